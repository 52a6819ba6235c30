// ifcrev manual: the man page, made from the table of commands.
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/status.h"
#include "base/strings.h"
#include "cli/commands.h"
#include "cli/help.h"
#include "platform/output.h"

namespace ifcrev::cli {
namespace {

// One line of text that roff takes for text, and whose dashes and quotes can be pasted in a shell.
std::string RoffLine(absl::string_view text) {
  return Cat("\\&", absl::StrReplaceAll(text, {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}}), "\n");
}

void AppendRoffText(const std::string& text, std::string& out) {
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty())) {
    Append(out, line.front() == ' ' ? ".br\n" : ".PP\n", RoffLine(line));
  }
}

void AppendRoffExamples(const Command& command, std::string& out) {
  out += ".PP\n.RS\n.EX\n";
  for (const std::string& example : command.examples) out += RoffLine(example);
  out += ".EE\n.RE\n";
}

void AppendRoffCommand(const Command& command, const std::string& path, std::string& out) {
  Append(out, ".SS\n", RoffLine(Synopsis(command, path)));
  AppendRoffText(Cat(command.summary, ".\n", command.description), out);
  for (const Option& option : command.options) {
    Append(out, ".TP\n.B ", RoffLine(OptionLabel(option)), RoffLine(OptionHelp(option)));
  }
  if (command.subcommands.empty()) AppendRoffExamples(command, out);
}

absl::StatusOr<Outcome> RunManual(const Arguments& arguments) {
  const Command root = RootCommand();
  std::string out =
      Cat(".TH IFCREV 1 \"\" \"ifcrev " IFCREV_VERSION "\"\n.nr HY 0\n.nh\n.ad l\n.SH NAME\n",
          root.name, " \\- ", root.summary, "\n.SH SYNOPSIS\n.nf\n");
  ForEachCommand(root, root.name, [&](const Command& command, const std::string& path) {
    if (command.subcommands.empty()) out += RoffLine(Synopsis(command, path));
  });
  out += ".fi\n.SH DESCRIPTION\n";
  AppendRoffText(root.description, out);
  AppendRoffExamples(root, out);
  out += ".SH COMMANDS\n";
  ForEachCommand(root, root.name, [&](const Command& command, const std::string& path) {
    if (&command != &root) AppendRoffCommand(command, path, out);
  });
  out +=
      ".SH ENVIRONMENT\n.TP\n.B NO_COLOR\n"
      "If set and not empty, output has no colour unless \\-\\-color asks for it.\n"
      ".SH FILES\n.TP\n.I .ifcrev.toml\nTolerances, and what to ignore.\n"
      ".SH SEE ALSO\n.BR git (1),\n.BR gitattributes (5)\n";
  IFCREV_RETURN_IF_ERROR(platform::WriteOutput(arguments.Get("FILE"), out));
  return Outcome::kDone;
}

}  // namespace

Command ManualCommand() {
  return {
      .name = "manual",
      .summary = "Write the man page",
      .options = {{.name = "FILE", .help = "Where to write it; standard output by default"}},
      .examples = {"ifcrev manual | man -l -"},
      .run = RunManual,
      .hidden = true,
  };
}

}  // namespace ifcrev::cli
