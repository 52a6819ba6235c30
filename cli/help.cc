#include "cli/help.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/strings.h"

namespace ifcrev::cli {
namespace {

constexpr std::size_t kHelpWidth = 80;

using HelpRows = std::vector<std::pair<std::string, std::string>>;

// Appends `text`, folded at spaces, to a line that already holds `indent` columns. A line of the
// text that starts with a space is laid out by its author, and stays as it is.
void AppendFolded(const std::string& text, std::size_t indent, std::string& out) {
  const std::string line_break = "\n" + std::string(indent, ' ');
  std::string_view separator;
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    out += std::exchange(separator, line_break);
    if (ToStd(line).starts_with(' ')) {
      Append(out, line);
      continue;
    }
    std::size_t column = indent;
    for (const absl::string_view word : absl::StrSplit(line, ' ')) {
      if (column > indent) {
        const bool fits = column + 1 + word.size() <= kHelpWidth;
        out += fits ? " " : line_break;
        column = fits ? column + 1 : indent;
      }
      Append(out, word);
      column += word.size();
    }
  }
  out += '\n';
}

void AppendHelpRows(std::string_view title, const HelpRows& rows, std::string& out) {
  if (rows.empty()) return;
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, row.first.size() + 2);
  Append(out, "\n", title, ":\n");
  for (const auto& [label, text] : rows) {
    Append(out, "  ", label, std::string(width - label.size(), ' '));
    AppendFolded(text, width + 2, out);
  }
}

}  // namespace

std::vector<const Command*> Listed(const Command& command) {
  std::vector<const Command*> listed;
  for (const Command& inner : command.subcommands) {
    if (!inner.hidden) listed.push_back(&inner);
  }
  return listed;
}

void ForEachCommand(const Command& command, const std::string& path,
                    const std::function<void(const Command&, const std::string&)>& visit) {
  visit(command, path);
  for (const Command* inner : Listed(command)) {
    ForEachCommand(*inner, Cat(path, " ", inner->name), visit);
  }
}

std::string Synopsis(const Command& command, std::string_view path) {
  std::string positionals(path);
  if (!command.subcommands.empty()) return positionals + " COMMAND ...";
  std::string required;
  bool optional_flags = false;
  for (const Option& option : command.options) {
    const bool needed = option.count == Option::Count::kRequired;
    if (!option.IsFlag()) {
      const char* closing = option.count == Option::Count::kAny ? "...]" : "]";
      positionals += needed ? Cat(" ", option.name) : Cat(" [", option.name, closing);
    } else if (needed) {
      Append(required, " ", option.alias.empty() ? option.name : option.alias, " ", option.value);
    } else {
      optional_flags = true;
    }
  }
  return Cat(positionals, required, optional_flags ? " [FLAGS]" : "");
}

std::string OptionLabel(const Option& option) {
  return Cat(option.alias, option.alias.empty() ? "" : ", ", option.name,
             option.value.empty() ? "" : " ", option.value);
}

std::string OptionHelp(const Option& option) {
  if (option.choices.empty()) return option.help;
  return Cat(option.help, " [", absl::StrJoin(option.choices, ", "), "]");
}

std::string Help(const Command& command, std::string_view path) {
  std::string out;
  AppendFolded(command.summary + ".", 0, out);
  Append(out, "\nUsage: ", Synopsis(command, path), "\n");
  if (!command.description.empty()) AppendFolded("\n" + command.description, 0, out);

  HelpRows commands;
  for (const Command* inner : Listed(command)) commands.emplace_back(inner->name, inner->summary);
  HelpRows positionals;
  HelpRows flags;
  for (const Option& option : command.options) {
    (option.IsFlag() ? flags : positionals).emplace_back(OptionLabel(option), OptionHelp(option));
  }
  flags.emplace_back("-h, --help", "Show this help");
  if (path == command.name) flags.emplace_back("--version", "Show the version");
  AppendHelpRows("Commands", commands, out);
  AppendHelpRows("Arguments", positionals, out);
  AppendHelpRows("Flags", flags, out);

  if (!command.examples.empty()) out += "\nExamples:\n";
  for (const std::string& example : command.examples) Append(out, "  ", example, "\n");
  if (!commands.empty()) Append(out, "\n'", path, " COMMAND --help' tells more.\n");
  return out;
}

}  // namespace ifcrev::cli
