#include <array>
#include <map>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/blob.h"
#include "history/git/textconv.h"
#include "ifcrev/canon.h"
#include "ifcrev/git_driver.h"
#include "model/canonical_model.h"
#include "platform/parallel.h"
#include "platform/process.h"
#include "platform/terminal.h"
#include "report/ansi.h"
#include "text/printable.h"

namespace ifcrev {
namespace {

constexpr std::string_view kLinkMode = "120000";

std::string SideName(const GitDriverCall::Side& side, std::string_view prefix) {
  return Cat(prefix, side.path.starts_with('/') ? "" : "/", side.path);
}

absl::StatusOr<Model> LoadVersion(const memory::Bytes& stored, const std::string& name,
                                  const ReadOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(memory::Bytes bytes,
                          history::FollowLfsPointer(history::Git(), stored, name));
  return model::CanonicalModel::Load(name, std::move(bytes), options);
}

bool MeansNo(const std::string& value) {
  return value == "never" || value == "false" || value == "no" || value == "off" || value == "0";
}

}  // namespace

absl::StatusOr<GitDriverCall> GitDriverCall::Parse(const std::vector<std::string>& words) {
  if (words.size() == 1) {
    return GitDriverCall{.before = {words[0]}, .after = {words[0]}, .unmerged = true};
  }
  if (words.size() < 7 || words.size() > 9) {
    return absl::InvalidArgumentError(Cat("git gives a diff driver 1, 7, 8 or 9 arguments, not ",
                                          words.size(),
                                          "; to compare two files, use 'ifcrev diff'"));
  }
  GitDriverCall call = {.before = {words[0], words[1], words[3]},
                        .after = {words[words.size() > 7 ? 7 : 0], words[4], words[6]},
                        .metadata = words.size() > 8 ? words[8] : ""};
  // With --no-index, git gives an absent side no name either.
  if (call.before.absent()) call.before.path = call.after.path;
  if (call.after.absent()) call.after.path = call.before.path;
  return call;
}

bool GitWantsColor() {
  const std::string listed =
      history::Git().Output({"config", "--get-regexp", R"(^color\.(diff|ui|pager)$)"}).value_or("");
  std::map<std::string, std::string> settings;
  for (const absl::string_view line : absl::StrSplit(listed, '\n')) {
    const std::pair<std::string, std::string> setting = absl::StrSplit(line, ' ');
    settings[setting.first] = absl::AsciiStrToLower(setting.second);
  }
  const std::string when = settings[settings.contains("color.diff") ? "color.diff" : "color.ui"];
  if (when == "always") return true;
  if (MeansNo(when) || !platform::Environment("NO_COLOR").empty()) return false;
  const bool paged = !platform::Environment("GIT_PAGER_IN_USE").empty() &&
                     !MeansNo(settings["color.pager"]) && platform::Environment("TERM") != "dumb";
  return paged || platform::IsTerminal(platform::Stream::kOutput);
}

std::string GitDriverHeading(const GitDriverCall& call, bool color) {
  std::vector<std::string> lines = {
      Cat("diff --ifcrev ", SideName(call.before, "a"), " ", SideName(call.after, "b"))};
  if (call.before.absent()) {
    lines.emplace_back("new file");
  } else if (call.after.absent()) {
    lines.emplace_back("deleted file");
  } else if (call.before.mode != call.after.mode) {
    lines.push_back("old mode " + call.before.mode);
    lines.push_back("new mode " + call.after.mode);
  }
  // Git spells other scripts in octal, so only the kind of event is taken from it.
  for (const char* event : {"rename", "copy"}) {
    if (call.metadata.find(Cat("\n", event, " from ")) == std::string::npos) continue;
    lines.push_back(Cat(event, " from ", call.before.path));
    lines.push_back(Cat(event, " to ", call.after.path));
  }
  std::string out;
  for (const std::string& line : lines) {
    Append(out, report::StyledIf(color, text::Printable(line), report::kBold), "\n");
  }
  return out;
}

absl::StatusOr<std::string> GitDriverBody(const GitDriverCall& call, const ReadOptions& read,
                                          const DiffOptions& diff, const ReportOptions& report,
                                          std::vector<std::string>& warnings) {
  if (call.unmerged) {
    const std::string path = text::Printable(call.before.path);
    return Cat("unmerged; to compare ours with theirs: ifcrev diff :2:", path, " :3:", path, "\n");
  }
  const std::array<const GitDriverCall::Side*, 2> sides = {&call.before, &call.after};
  const std::array<std::string, 2> names = {SideName(call.before, "a"), SideName(call.after, "b")};
  std::array<memory::Bytes, 2> bytes;
  std::string links;
  for (std::size_t side = 0; side < sides.size(); ++side) {
    IFCREV_ASSIGN_OR_RETURN(bytes[side], memory::Bytes::Read(sides[side]->file, read.limits));
    if (sides[side]->mode != kLinkMode) continue;
    Append(links, text::Printable(Cat(names[side], " is a link to ", bytes[side].view())), "\n");
  }
  if (!links.empty()) return links;
  if (bytes[0].view() == bytes[1].view()) return std::string();

  std::array<absl::StatusOr<Model>, 2> loaded;
  platform::ParallelFor(read.threads, sides.size(), [&](std::size_t side, unsigned) {
    if (!sides[side]->absent()) loaded[side] = LoadVersion(bytes[side], names[side], read);
  });
  for (std::size_t side = 0; side < sides.size(); ++side) {
    if (!sides[side]->absent()) IFCREV_RETURN_IF_ERROR(loaded[side].status());
  }
  if (call.before.absent()) loaded[0] = Model::Empty(call.before.file, *loaded[1]);
  if (call.after.absent()) loaded[1] = Model::Empty(call.after.file, *loaded[0]);
  IFCREV_ASSIGN_OR_RETURN(const ChangeSet changes, Diff(*loaded[0], *loaded[1], diff));
  warnings.insert(warnings.end(), changes.warnings.begin(), changes.warnings.end());
  return Render(changes, report);
}

std::string GitFailureLine(const absl::Status& failure) {
  return Cat("ifcrev: ", text::Printable(ToStd(failure.message())), "\n");
}

std::string GitTextconv(const std::string& file, const std::string& cache_key,
                        const ReadOptions& read) {
  const absl::StatusOr<memory::Bytes> bytes = memory::Bytes::Read(file, read.limits);
  // The file's name is a temporary one, and must not get into the text.
  const absl::StatusOr<Model> model =
      bytes.ok() ? LoadVersion(*bytes, "this version", read) : bytes.status();
  const bool transient_failure = !bytes.ok() || absl::IsUnavailable(model.status());
  if (!cache_key.empty() && (transient_failure || !history::IsKeyOfThisRelease(cache_key))) {
    history::RenewCacheKey(cache_key);
  }
  return model.ok() ? CanonicalText(Canonicalize(*model, read.threads))
                    : GitFailureLine(model.status());
}

}  // namespace ifcrev
