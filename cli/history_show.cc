// ifcrev history show
#include <algorithm>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "cli/history_commands.h"
#include "cli/progress.h"
#include "cli/render.h"
#include "platform/parallel.h"

namespace ifcrev::cli {
namespace {

// Version 0 is the empty model before the first.
struct VersionRange {
  std::uint64_t from = 0;
  std::uint64_t to = 0;
};

absl::StatusOr<std::pair<Model, Model>> LoadRange(const Arguments& arguments, const History& log,
                                                  VersionRange range) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  ShowProgress(Cat("unpacking versions ", range.from, " and ", range.to));
  absl::StatusOr<Model> old_model;
  absl::StatusOr<Model> new_model;
  platform::ParallelFor(
      options.threads, range.from == 0 ? 1 : 2, [&](std::size_t is_old, unsigned) {
        (is_old ? old_model : new_model) = log.LoadModel(is_old ? range.from : range.to, options);
      });
  IFCREV_RETURN_IF_ERROR(new_model.status());
  if (range.from == 0) old_model = Model::Empty(log.NameOf(0), *new_model);
  IFCREV_RETURN_IF_ERROR(old_model.status());
  return std::pair(*std::move(old_model), *std::move(new_model));
}

// Stored change sets cannot be summed: steps within the tolerance may add up to a change.
absl::StatusOr<Outcome> ShowCompared(const Arguments& arguments, const History& log,
                                     VersionRange range) {
  IFCREV_ASSIGN_OR_RETURN(const DiffOptions options, DiffOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const auto models, LoadRange(arguments, log, range));
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, Diff(models.first, models.second, options));
  return RenderAndEmit(arguments, std::move(changes), {models.first}, {models.second},
                       options.tolerance);
}

absl::StatusOr<Outcome> ShowStored(const Arguments& arguments, const History& log,
                                   VersionRange range) {
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, log.Changes(range.to));
  changes.old_model.name = log.NameOf(range.from);
  changes.new_model.name = log.NameOf(range.to);
  if (RenderUsesModels(arguments)) {
    const auto models = LoadRange(arguments, log, range);
    if (models.ok())
      return RenderAndEmit(arguments, std::move(changes), {models->first}, {models->second});
    Warn({Cat("the report goes without the models: ", models.status().message())});
  }
  return RenderAndEmit(arguments, std::move(changes));
}

bool AsksToCompareAnew(const Arguments& arguments) {
  const std::vector<Option> flags = CompareFlags();
  return std::any_of(flags.begin(), flags.end(),
                     [&](const Option& flag) { return arguments.Has(flag.name); });
}

absl::StatusOr<Outcome> RunHistoryShow(const Arguments& arguments) {
  IFCREV_RETURN_IF_ERROR(CheckRenderFlags(arguments));
  IFCREV_ASSIGN_OR_RETURN(const History log, OpenLog(arguments));
  const std::string which = arguments.Get("N[..M]");
  const std::size_t dots = which.find("..");
  IFCREV_ASSIGN_OR_RETURN(const std::uint64_t first, VersionNumber(log, which.substr(0, dots)));
  if (dots != std::string::npos) {
    IFCREV_ASSIGN_OR_RETURN(const std::uint64_t last, VersionNumber(log, which.substr(dots + 2)));
    return ShowCompared(arguments, log, {first, last});
  }
  IFCREV_ASSIGN_OR_RETURN(const VersionInfo version, log.Version(first));
  const VersionRange range = {version.described ? version.since : first - 1, first};
  return AsksToCompareAnew(arguments) && version.unreadable.empty()
             ? ShowCompared(arguments, log, range)
             : ShowStored(arguments, log, range);
}

}  // namespace

Command HistoryShowCommand() {
  std::vector<Option> read_flags = ReadFlags();
  // A version is read as it was when it was added.
  std::erase_if(read_flags, [](const Option& flag) {
    return flag.name == "--encoding" || flag.name == "--lenient";
  });
  return {
      .name = "show",
      .summary = "Say what a version changed, or the net change between two versions",
      .description =
          "N alone shows the change set that was stored with version N. N..M, or a flag that says "
          "how to compare, unpacks the two versions and compares them now.",
      .options =
          Join({{LogArgument(),
                 {.name = "N[..M]",
                  .help = "A version's number or latest, or two of them; 0 is the empty model",
                  .count = Option::Count::kRequired}},
                RenderFlags(),
                CompareFlags(),
                std::move(read_flags)}),
      .examples = {"ifcrev history show project.ifclog 4",
                   "ifcrev history show project.ifclog 2..latest -o changes.html"},
      .run = RunHistoryShow,
  };
}

}  // namespace ifcrev::cli
