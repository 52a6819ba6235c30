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

// Takes the flags out of `words`, and returns the rest.
absl::StatusOr<std::vector<std::string>> ParseFlags(std::span<const std::string> words,
                                                    Invocation& call) {
  CLI::App app;
  app.allow_extras();
  std::vector<std::pair<const Option*, const CLI::Option*>> flags;
  for (const Option& option : call.command->options) {
    if (!option.IsFlag()) continue;
    const std::string names = option.alias.empty() ? option.name : option.alias + "," + option.name;
    CLI::Option* flag = option.value.empty() && option.choices.empty()
                            ? app.add_flag(names)->disable_flag_override()
                            : app.add_option(names)->type_name(option.value);
    flags.emplace_back(&option, flag->take_all());
  }
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::CallForHelp&) {
    call.wish = Invocation::Wish::kHelp;
    return std::vector<std::string>();
  } catch (const CLI::ArgumentMismatch& error) {
    const std::string_view text = error.what();
    if (!text.starts_with('-')) {
      return UsageError(call, Cat("--", text.substr(0, text.find(' ')), " takes no value"));
    }
    return UsageError(call, Cat(text.substr(0, text.find(':')), " needs a value"));
  } catch (const CLI::ParseError& error) {
    return UsageError(call, error.what());
  }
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
      if (call.wish != Invocation::Wish::kRun) return call;
      std::string help = Help(*call.command, call.path);
      help.pop_back();
      return absl::InvalidArgumentError(Cat("a command is missing.\n\n", help));
    }
    const std::string& word = words.front();
    if (word == "help" || word == "--help" || word == "-h") {
      call.wish = Invocation::Wish::kHelp;
    } else if (word == "--version" || word == "version") {
      call.wish = Invocation::Wish::kVersion;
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
  if (call.wish != Invocation::Wish::kRun) return call;
  IFCREV_ASSIGN_OR_RETURN(const std::vector<std::string> rest, ParseFlags(words, call));
  if (call.wish != Invocation::Wish::kRun) return call;
  IFCREV_RETURN_IF_ERROR(AssignPositionals(rest, call));
  InferFormat(call);
  return call;
}

}  // namespace ifcrev::cli
