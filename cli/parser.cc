#include "cli/parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "base/status.h"
#include "base/strings.h"
#include "cli/help.h"
#include "ifcrev/report.h"
#include "text/suggest.h"

namespace ifcrev::cli {
namespace {

absl::Status UsageError(const Invocation& call, std::string_view problem) {
  return absl::InvalidArgumentError(Cat(problem, "\nusage: ", Synopsis(*call.command, call.path),
                                        "\nSee '", call.path, " --help'."));
}

absl::Status UnknownCommand(const Invocation& call, const std::string& word) {
  std::vector<std::string_view> names;
  std::string deeper;
  for (const Command* command : Listed(*call.command)) {
    names.push_back(command->name);
    for (const Command* inner : Listed(*command)) {
      if (inner->name != word) continue;
      Append(deeper, deeper.empty() ? "; did you mean \"" : " or \"", command->name, " ", word,
             "\"");
    }
  }
  const std::string hint = deeper.empty() ? text::DidYouMean(word, names) : deeper + "?";
  return UsageError(call, Cat("there is no command \"", word, "\"", hint));
}

absl::Status UnknownFlag(const Invocation& call, const std::string& word) {
  const std::string flag = word.substr(0, word.find('='));
  std::vector<std::string_view> names = {"--help"};
  for (const Option& option : call.command->options) {
    if (option.IsFlag()) names.push_back(option.name);
  }
  std::string hint = text::DidYouMean(flag, names);
  for (const Option& option : call.command->options) {
    for (const std::string& choice : option.choices) {
      if (flag == "--" + choice) hint = Cat("; did you mean \"", option.name, " ", choice, "\"?");
    }
  }
  return UsageError(call, Cat("there is no flag \"", flag, "\"", hint));
}

// Choices match in any letter case, and are stored as the table spells them.
absl::Status Accept(const Option& option, const std::string& value, Invocation& call) {
  if (option.choices.empty()) {
    call.arguments.Add(option.name, value);
    return absl::OkStatus();
  }
  for (const std::string& choice : option.choices) {
    if (!absl::EqualsIgnoreCase(choice, value)) continue;
    call.arguments.Add(option.name, choice);
    return absl::OkStatus();
  }
  return UsageError(call,
                    Cat(option.name, " cannot be \"", value, "\"",
                        text::DidYouMean(value, {option.choices.begin(), option.choices.end()})));
}

bool IsSwitch(const Option& flag) { return flag.value.empty() && flag.choices.empty(); }

// A flag takes whatever word follows it, so only the last word can be a flag that lacks its value:
// "--output", "--output=", or short flags that end in "o".
absl::Status MissingValue(const Invocation& call, const std::string& last_word) {
  const std::string flag = last_word.starts_with("--") ? last_word.substr(0, last_word.find('='))
                                                       : std::string{'-', last_word.back()};
  const std::vector<Option>& options = call.command->options;
  const auto aliased = std::find_if(options.begin(), options.end(),
                                    [&](const Option& option) { return option.alias == flag; });
  return UsageError(call, Cat(aliased == options.end() ? flag : aliased->name, " needs a value"));
}

// Fails if a switch was given a value, as in --strict=no. One that stands alone has the value
// "true".
absl::Status CheckSwitches(const CLI::App& app, const Invocation& call) {
  for (const CLI::Option* flag : app.parse_order()) {
    if (flag == app.get_help_ptr() || flag->get_items_expected_max() > 0) continue;
    for (const std::string& value : flag->results()) {
      if (value != "true") return UsageError(call, Cat(flag->get_name(), " takes no value"));
    }
  }
  return absl::OkStatus();
}

// Takes the flags out of `words`, and returns the rest.
absl::StatusOr<std::vector<std::string>> ParseFlags(std::span<const std::string> words,
                                                    Invocation& call) {
  CLI::App app;
  app.allow_extras();
  std::vector<std::pair<const Option*, const CLI::Option*>> flags;
  for (const Option& option : call.command->options) {
    if (!option.IsFlag()) continue;
    const std::string names = option.alias.empty() ? option.name : option.alias + "," + option.name;
    CLI::Option* flag =
        IsSwitch(option) ? app.add_flag(names) : app.add_option(names)->type_name(option.value);
    flags.emplace_back(&option, flag->take_all());
  }
  absl::Status parsed;
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::CallForHelp&) {
    call.action = Invocation::Action::kHelp;
  } catch (const CLI::ArgumentMismatch&) {
    parsed = MissingValue(call, words.back());
  } catch (const CLI::ParseError& error) {
    parsed = UsageError(call, error.what());
  }
  IFCREV_RETURN_IF_ERROR(CheckSwitches(app, call));
  IFCREV_RETURN_IF_ERROR(parsed);
  if (call.action == Invocation::Action::kHelp) return std::vector<std::string>();
  for (const auto& [option, flag] : flags) {
    for (const std::string& value : flag->results()) {
      IFCREV_RETURN_IF_ERROR(Accept(*option, value, call));
    }
  }
  return app.remaining();
}

absl::Status AssignPositionals(const std::vector<std::string>& words, Invocation& call) {
  const std::vector<Option>& options = call.command->options;
  auto next = options.begin();
  bool literal = false;
  for (const std::string& word : words) {
    if (!literal && word.size() > 1 && word.front() == '-') {
      if (word != "--") return UnknownFlag(call, word);
      literal = true;
      continue;
    }
    next = std::find_if_not(next, options.end(), std::mem_fn(&Option::IsFlag));
    if (next == options.end())
      return UsageError(call, Cat("\"", word, "\" is one argument too many"));
    IFCREV_RETURN_IF_ERROR(Accept(*next, word, call));
    if (next->count != Option::Count::kAny) ++next;
  }
  for (const Option& option : options) {
    if (option.count == Option::Count::kRequired && !call.arguments.Has(option.name)) {
      return UsageError(call, Cat(option.name, " is missing"));
    }
  }
  return absl::OkStatus();
}

// Lets the extension of --output stand for --format, if it names one that the command writes.
void InferFormat(Invocation& call) {
  if (call.arguments.Has("--format") || !call.arguments.Has("--output")) return;
  const std::string output = call.arguments.Get("--output");
  for (const Option& option : call.command->options) {
    if (option.name != "--format") continue;
    for (const std::string& format : option.choices) {
      if (HasExtensionOf(output, format)) call.arguments.Add(option.name, format);
    }
  }
}

}  // namespace

absl::StatusOr<Invocation> Parse(const Command& root, std::span<const std::string> words) {
  Invocation call = {.command = &root, .path = root.name};
  for (; !call.command->subcommands.empty(); words = words.subspan(1)) {
    if (words.empty()) {
      if (call.action != Invocation::Action::kRun) return call;
      std::string help = Help(*call.command, call.path);
      help.pop_back();
      return absl::InvalidArgumentError(Cat("a command is missing.\n\n", help));
    }
    const std::string& word = words.front();
    if (word == "help" || word == "--help" || word == "-h") {
      call.action = Invocation::Action::kHelp;
    } else if (word == "--version" || word == "version") {
      call.action = Invocation::Action::kVersion;
    } else if (word.starts_with('-')) {
      return UsageError(call, Cat("a command must come before \"", word, "\""));
    } else {
      const std::vector<Command>& commands = call.command->subcommands;
      const auto found = std::find_if(commands.begin(), commands.end(),
                                      [&](const Command& command) { return command.name == word; });
      if (found == commands.end()) return UnknownCommand(call, word);
      call.command = &*found;
      Append(call.path, " ", word);
    }
  }
  if (call.action != Invocation::Action::kRun) return call;
  IFCREV_ASSIGN_OR_RETURN(const std::vector<std::string> rest, ParseFlags(words, call));
  if (call.action != Invocation::Action::kRun) return call;
  IFCREV_RETURN_IF_ERROR(AssignPositionals(rest, call));
  InferFormat(call);
  return call;
}

}  // namespace ifcrev::cli
