// Matches the words of a command line to the table of commands.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "cli/command.h"

namespace ifcrev::cli {

struct Invocation {
  enum class Action : std::uint8_t { kRun, kHelp, kVersion };

  Action action = Action::kRun;
  const Command* command = nullptr;  // in the tree that was given
  std::string path;                  // "ifcrev history add"
  Arguments arguments;
};

// `words` excludes the program's name. An error says what is wrong and what was probably meant.
absl::StatusOr<Invocation> Parse(const Command& root, std::span<const std::string> words);

}  // namespace ifcrev::cli
