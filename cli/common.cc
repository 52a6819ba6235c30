#include "cli/common.h"

#include <array>
#include <iterator>
#include <limits>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "base/status.h"
#include "base/strings.h"
#include "cli/progress.h"
#include "ifcrev/config.h"
#include "ifcrev/model_argument.h"
#include "platform/output.h"
#include "platform/parallel.h"
#include "platform/process.h"
#include "platform/terminal.h"
#include "text/encoding.h"
#include "text/printable.h"
#include "text/suggest.h"

namespace ifcrev::cli {
namespace {

constexpr std::array<std::pair<std::string_view, std::uint64_t Limits::*>, 6> kLimitNames = {{
    {"nesting", &Limits::nesting},
    {"instances", &Limits::instances},
    {"unpacked-size", &Limits::unpacked_size},
    {"unpack-ratio", &Limits::unpack_ratio},
    {"mapped-items", &Limits::mapped_items},
    {"shape-work", &Limits::shape_work},
}};

absl::Status SetLimit(const std::string& setting, Limits& limits) {
  const std::size_t equals = setting.find('=');
  const std::string name = setting.substr(0, equals);
  std::vector<std::string_view> names;
  for (const auto& [known, member] : kLimitNames) {
    names.push_back(known);
    if (known != name) continue;
    const std::optional<std::uint64_t> value =
        equals == std::string::npos ? std::nullopt : ParseQuantity(setting.substr(equals + 1));
    if (!value) {
      return absl::InvalidArgumentError(Cat("--limit ", setting,
                                            ": give a whole number above 0, as in ", name,
                                            "=1000 or ", name, "=2G"));
    }
    limits.*member = *value;
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      Cat("--limit: there is no limit \"", name, "\"", text::DidYouMean(name, names)));
}

}  // namespace

absl::StatusOr<unsigned> ThreadsFrom(const Arguments& arguments) {
  constexpr unsigned kMostThreads = 1024;
  const std::string text = arguments.Get("--threads", "0");
  unsigned threads = 0;
  if (absl::SimpleAtoi(text, &threads) && threads <= kMostThreads) return threads;
  return absl::InvalidArgumentError(
      Cat("--threads takes a whole number from 0 to ", kMostThreads, ", not \"", text, "\""));
}

std::vector<Option> Join(std::vector<std::vector<Option>> groups) {
  std::vector<Option> options;
  for (std::vector<Option>& group : groups) {
    std::move(group.begin(), group.end(), std::back_inserter(options));
  }
  return options;
}

std::optional<std::uint64_t> ParseQuantity(std::string_view text) {
  constexpr std::string_view kPrefixes = "KMGT";
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  const std::string suffix = absl::AsciiStrToUpper(ToAbsl(text.substr(digits)));
  std::size_t shift = 0;
  if (!suffix.empty()) {
    const std::size_t prefix = kPrefixes.find(suffix.front());
    const std::string rest = suffix.substr(1);
    if (prefix == std::string_view::npos || !(rest.empty() || rest == "B" || rest == "IB"))
      return {};
    shift = 10 * (prefix + 1);
  }
  std::uint64_t number = 0;
  if (!absl::SimpleAtoi(ToAbsl(text.substr(0, digits)), &number) || number == 0 ||
      number > std::numeric_limits<std::uint64_t>::max() >> shift) {
    return {};
  }
  return number << shift;
}

std::vector<Option> ReadFlags() {
  return {
      {.name = "--encoding",
       .value = "NAME",
       .help = "The encoding of text that a file does not declare, such as shift_jis"},
      {.name = "--lenient", .help = "Read a file that is cut off, with a warning"},
      {.name = "--limit",
       .value = "NAME=VALUE",
       .help = "Change a bound on what a file may ask for: nesting, instances, unpacked-size, "
               "unpack-ratio, mapped-items or shape-work",
       .count = Option::Count::kAny},
      {.name = "--threads", .value = "N", .help = "Use N threads; by default one for each core"},
  };
}

absl::StatusOr<ReadOptions> ReadOptionsFrom(const Arguments& arguments) {
  ReadOptions options = {.encoding = arguments.Get("--encoding"),
                         .lenient = arguments.Has("--lenient")};
  if (!options.encoding.empty()) IFCREV_RETURN_IF_ERROR(text::CheckEncoding(options.encoding));
  IFCREV_ASSIGN_OR_RETURN(options.threads, ThreadsFrom(arguments));
  for (const std::string& setting : arguments.All("--limit")) {
    IFCREV_RETURN_IF_ERROR(SetLimit(setting, options.limits));
  }
  return options;
}

std::vector<Option> CompareFlags() {
  return {
      {.name = "--strict",
       .help = "No tolerance, no pairing across new GlobalIds, and list bookkeeping too"},
      {.name = "--tolerance",
       .value = "LENGTH",
       .help = "Lengths that differ by no more are equal; 0.1mm by default"},
      {.name = "--config",
       .value = "FILE",
       .help = "Take tolerances and what to ignore from FILE, not from the nearest .ifcrev.toml"},
  };
}

absl::StatusOr<DiffOptions> DiffOptionsFrom(const Arguments& arguments) {
  DiffOptions options;
  const std::string config = arguments.Has("--config") ? arguments.Get("--config") : FindConfig();
  if (!config.empty()) {
    std::vector<std::string> warnings;
    IFCREV_ASSIGN_OR_RETURN(options, ReadConfig(config, &warnings));
    Warn(warnings);
  }
  if (arguments.Has("--tolerance")) {
    const absl::StatusOr<double> length = ParseLength(arguments.Get("--tolerance"));
    if (!length.ok()) {
      return absl::InvalidArgumentError(Cat("--tolerance: ", length.status().message()));
    }
    options.tolerance.length = *length;
  }
  options.strict |= arguments.Has("--strict");
  IFCREV_ASSIGN_OR_RETURN(options.threads, ThreadsFrom(arguments));
  return options;
}

Option OutputFlag() {
  return {.name = "--output",
          .value = "FILE",
          .help = "Write to FILE, not to standard output",
          .alias = "-o"};
}

std::vector<Option> OutputFlags(std::vector<std::string> formats) {
  return {
      {.name = "--format",
       .value = "FORMAT",
       .help = Cat("By default what the name of --output says, or else ", formats.front()),
       .choices = std::move(formats)},
      OutputFlag(),
      {.name = "--color",
       .value = "WHEN",
       .help = "Use colour; by default on a terminal, unless NO_COLOR is set",
       .choices = {"auto", "always", "never"}},
  };
}

std::string FormatFrom(const Arguments& arguments) { return arguments.Get("--format", "text"); }

bool ColorFrom(const Arguments& arguments) {
  const std::string when = arguments.Get("--color", "auto");
  if (when != "auto") return when == "always";
  return arguments.Get("--output", "-") == "-" && platform::Environment("NO_COLOR").empty() &&
         platform::IsTerminal(platform::Stream::kOutput);
}

ReportOptions FormatAndColorFrom(const Arguments& arguments) {
  return {.format = FormatFrom(arguments), .color = ColorFrom(arguments)};
}

absl::Status Emit(const Arguments& arguments, std::string_view content) {
  HideProgress();
  return platform::WriteOutput(arguments.Get("--output"), content);
}

absl::StatusOr<Outcome> EmitRendered(const Arguments& arguments,
                                     const absl::StatusOr<std::string>& rendered) {
  IFCREV_RETURN_IF_ERROR(rendered.status());
  IFCREV_RETURN_IF_ERROR(Emit(arguments, *rendered));
  return Outcome::kDone;
}

void Warn(const std::vector<std::string>& warnings) {
  if (!warnings.empty()) HideProgress();
  for (const std::string& warning : warnings) {
    platform::WriteMessage(Cat("ifcrev: warning: ", text::Printable(warning), "\n"));
  }
}

Option ModelArgument(std::string name, std::string_view role) {
  return {.name = std::move(name),
          .help = Cat(role, ": a file, - for standard input, REV:path or LOG@N"),
          .count = Option::Count::kRequired};
}

void KeepUntilExit(const Model& model) {
  // Still reachable at exit, so no leak to a sanitizer.
  static auto* const kept = new std::vector<Model>();
  kept->push_back(model);
}

absl::StatusOr<Model> OpenModel(const Arguments& arguments, const std::string& argument) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  ShowProgress("reading " + argument);
  IFCREV_ASSIGN_OR_RETURN(Model model, OpenModelArgument(argument, options));
  KeepUntilExit(model);
  ShowProgress("working on " + argument);
  return model;
}

absl::StatusOr<std::pair<Model, Model>> OpenOldAndNew(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  const std::array<std::string, 2> names = {arguments.Get("OLD"), arguments.Get("NEW")};
  if (names[0] == "-" && names[1] == "-") {
    return absl::InvalidArgumentError("OLD and NEW cannot both be standard input");
  }
  ShowProgress(Cat("reading ", names[0], " and ", names[1]));
  std::array<absl::StatusOr<Model>, 2> models;
  platform::ParallelFor(options.threads, models.size(), [&](std::size_t side, unsigned) {
    models[side] = OpenModelArgument(names[side], options);
  });
  for (const absl::StatusOr<Model>& model : models) {
    IFCREV_RETURN_IF_ERROR(model.status());
    KeepUntilExit(*model);
  }
  ShowProgress("comparing");
  return std::pair(*models[0], *models[1]);
}

}  // namespace ifcrev::cli
