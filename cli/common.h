// Flags and steps that mean the same in every command.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/command.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"
#include "ifcrev/report.h"

namespace ifcrev::cli {

// Joins groups of options into one command's list.
std::vector<Option> Join(std::vector<std::vector<Option>> groups);

// A whole number above 0. K, M, G or T after it multiplies it by a power of 1024.
std::optional<std::uint64_t> ParseQuantity(std::string_view text);

// --encoding, --lenient, --limit, --threads.
std::vector<Option> ReadFlags();
absl::StatusOr<ReadOptions> ReadOptionsFrom(const Arguments& arguments);

// --strict, --tolerance, --config. The options include what .ifcrev.toml says.
std::vector<Option> CompareFlags();
absl::StatusOr<DiffOptions> DiffOptionsFrom(const Arguments& arguments);
absl::StatusOr<unsigned> ThreadsFrom(const Arguments& arguments);

// --output alone.
Option OutputFlag();
// --format with these choices, the first being the default; --output; --color.
std::vector<Option> OutputFlags(std::vector<std::string> formats);
// --format, or else that of its choices which the extension of --output says, or else "text".
std::string FormatFrom(const Arguments& arguments);
bool ColorFrom(const Arguments& arguments);
// Those two, as the options of a report.
ReportOptions FormatAndColorFrom(const Arguments& arguments);
// Writes the result to --output, atomically, or to standard output.
absl::Status Emit(const Arguments& arguments, std::string_view content);
// The last step of a command: emits what was rendered, or passes on the failure to render it.
absl::StatusOr<Outcome> EmitRendered(const Arguments& arguments,
                                     const absl::StatusOr<std::string>& rendered);

// Prints to standard error, with control characters made visible.
void Warn(const std::vector<std::string>& warnings);

// A required positional argument that is a model. `role` says which: "The earlier version".
Option ModelArgument(std::string name, std::string_view role);

// Opens a model argument: a file, "-", REV:path or LOG@N. It prints no warnings. The model is kept
// until the process ends, which is faster than taking it apart.
absl::StatusOr<Model> OpenModel(const Arguments& arguments, const std::string& argument);
// Opens the arguments OLD and NEW at the same time.
absl::StatusOr<std::pair<Model, Model>> OpenOldAndNew(const Arguments& arguments);
// Keeps a model that was read in another way until the process ends.
void KeepUntilExit(const Model& model);

}  // namespace ifcrev::cli
