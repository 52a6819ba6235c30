// Knows a format by its first bytes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "absl/status/status.h"

namespace ifcrev::input {

enum class Format : std::uint8_t { kStep, kXml, kZip, kGzip, kZstd, kOther };

// `head` is the start of a file, or all of it. Text must leave ASCII as it is.
Format FormatOf(std::string_view head);

// Whether it starts an IFC model rather than any other STEP or XML file. It may be in UTF-16.
bool StartsModel(std::string_view head);

// The encoding in the XML declaration; empty if there is none.
std::string DeclaredEncoding(std::string_view head);

// Says what a file of Format::kOther is, and what to do.
absl::Status Refusal(std::string_view name, std::string_view head);

}  // namespace ifcrev::input
