// What the history commands print about versions and about a log's health.
#pragma once

#include <span>
#include <string>

#include "ifcrev/history.h"

namespace ifcrev::history {

// Oldest first.
std::string VersionsAsText(std::span<const VersionInfo> versions, bool color);
std::string VersionsAsJson(std::span<const VersionInfo> versions);

// `log` is the log's name.
std::string AdditionAsText(const std::string& log, const Addition& addition, bool color);
std::string AdditionAsJson(const Addition& addition);

std::string VerificationAsText(const std::string& log, std::size_t versions,
                               const Verification& verification);
std::string VerificationAsJson(std::size_t versions, const Verification& verification);

}  // namespace ifcrev::history
