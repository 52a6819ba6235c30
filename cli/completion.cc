// ifcrev completion: scripts for the shells, made from the table of commands.
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/status.h"
#include "base/strings.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/help.h"

namespace ifcrev::cli {
namespace {

// The words that a command takes other than flags and file names, between spaces.
std::string FixedWords(const Command& command) {
  std::vector<std::string> words;
  for (const Command* inner : Listed(command)) words.push_back(inner->name);
  for (const Option& option : command.options) {
    if (!option.IsFlag()) words.insert(words.end(), option.choices.begin(), option.choices.end());
  }
  return absl::StrJoin(words, " ");
}

std::string BashCompletion(const Command& root) {
  std::string groups;
  std::string cases;
  ForEachCommand(root, root.name, [&](const Command& command, const std::string& path) {
    if (!command.subcommands.empty()) Append(groups, groups.empty() ? "'" : " | '", path, "'");
    std::string flags;
    for (const Option& option : command.options) {
      if (!option.IsFlag()) continue;
      Append(flags, option.name, " ");
      if (option.choices.empty()) continue;
      Append(cases, "    '", path, ":", option.name, "') words='",
             absl::StrJoin(option.choices, " "), "' ;;\n");
    }
    Append(cases, "    '", path, ":'*) words='", FixedWords(command), "' flags='", flags,
           "--help' ;;\n");
  });
  return Cat(R"sh(_ifcrev() {
  local path=ifcrev word words='' flags='' current=$2 previous=$3
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $path in )sh",
             groups, R"sh() path+=" $word" ;; esac
  done
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  case $path:$previous in
)sh",
             cases, R"sh(  esac
  [[ $current == -* ]] && words=$flags
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _ifcrev ifcrev
)sh");
}

std::string ZshText(const std::string& text) {
  return absl::StrReplaceAll(
      text, {{"'", "'\\''"}, {"\\", "\\\\"}, {"[", "\\["}, {"]", "\\]"}, {":", "\\:"}});
}

std::string ZshSpecifications(const Option& option) {
  std::string action = Cat("(", absl::StrJoin(option.choices, " "), ")");
  if (option.choices.empty()) action = !option.IsFlag() || option.value == "FILE" ? "_files" : " ";
  const char* repeats = option.count == Option::Count::kAny ? "*" : "";
  if (!option.IsFlag()) return Cat(" \\\n    '", repeats, ":", option.name, ":", action, "'");
  std::string out;
  const bool takes_value = !option.value.empty();
  for (const std::string& name : {option.name, option.alias}) {
    if (name.empty()) continue;
    Append(out, " \\\n    '", repeats, name, takes_value && name == option.name ? "=" : "", "[",
           ZshText(option.help), "]",
           takes_value ? Cat(":", ZshText(option.value), ":", action) : "", "'");
  }
  return out;
}

std::string ZshCompletion(const Command& root) {
  std::string out = "#compdef ifcrev\n";
  ForEachCommand(root, root.name, [&](const Command& command, const std::string& path) {
    const std::string function = "_" + absl::StrReplaceAll(path, {{" ", "_"}});
    Append(out, "\n", function, "() {\n");
    if (command.subcommands.empty()) {
      out += "  _arguments -S '--help[Show the help]'";
      for (const Option& option : command.options) out += ZshSpecifications(option);
    } else {
      out += "  local -a choices=(\n";
      for (const Command* inner : Listed(command)) {
        Append(out, "    '", inner->name, ":", ZshText(inner->summary), "'\n");
      }
      Append(out, "  )\n  if (( CURRENT == 2 )); then\n    _describe command choices\n",
             "  elif (( $+functions[", function, "_$words[2]] )); then\n",
             "    shift words\n    (( CURRENT-- ))\n    ", function, "_$words[1]\n  fi");
    }
    out += "\n}\n";
  });
  return out +
         "\nif [[ $funcstack[1] == _ifcrev ]]; then _ifcrev; else compdef _ifcrev ifcrev; fi\n";
}

std::string FishText(const std::string& text) {
  return Cat("'", absl::StrReplaceAll(text, {{"'", "\\'"}, {"\\", "\\\\"}}), "'");
}

std::string FishFlag(const Option& option) {
  std::string out = Cat(" -l ", option.name.substr(2), " -d ", FishText(option.help));
  if (!option.alias.empty()) Append(out, " -s ", option.alias.substr(1));
  if (!option.value.empty()) out += option.value == "FILE" ? " -r" : " -x";
  if (!option.choices.empty()) Append(out, " -a ", FishText(absl::StrJoin(option.choices, " ")));
  return out;
}

std::string FishCompletion(const Command& root) {
  std::string out = R"sh(function __ifcrev_words_match
    set -l words (commandline -opc)
    string match -q -- $argv[1] (string join ' ' -- ifcrev $words[2..-1])
end
complete -c ifcrev -s h -l help -d 'Show the help'
)sh";
  ForEachCommand(root, root.name, [&](const Command& command, const std::string& path) {
    const std::string start = Cat("complete -c ifcrev -n \"__ifcrev_words_match '", path,
                                  command.subcommands.empty() ? "*" : "", "'\"");
    for (const Command* inner : Listed(command)) {
      Append(out, start, " -f -a ", inner->name, " -d ", FishText(inner->summary), "\n");
    }
    for (const Option& option : command.options) {
      if (option.IsFlag()) {
        Append(out, start, FishFlag(option), "\n");
      } else if (!option.choices.empty()) {
        Append(out, start, " -f -a ", FishText(absl::StrJoin(option.choices, " ")), "\n");
      }
    }
  });
  return out;
}

absl::StatusOr<Outcome> RunCompletion(const Arguments& arguments) {
  const std::string shell = arguments.Get("SHELL");
  const auto script =
      shell == "bash" ? BashCompletion : (shell == "zsh" ? ZshCompletion : FishCompletion);
  IFCREV_RETURN_IF_ERROR(Emit(arguments, script(RootCommand())));
  return Outcome::kDone;
}

}  // namespace

Command CompletionCommand() {
  return {
      .name = "completion",
      .summary = "Print the script that makes a shell complete these commands",
      .options = {{.name = "SHELL",
                   .help = "The shell",
                   .choices = {"bash", "zsh", "fish"},
                   .count = Option::Count::kRequired},
                  OutputFlag()},
      .examples = {"source <(ifcrev completion bash)",
                   "ifcrev completion fish -o ~/.config/fish/completions/ifcrev.fish"},
      .run = RunCompletion,
  };
}

}  // namespace ifcrev::cli
