#include "cli/load_and_diff.h"

#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "cli/progress.h"
#include "ifcrev/delivery.h"
#include "platform/paths.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Delivery> OpenDelivery(const Arguments& arguments, const std::string& folder) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  ShowProgress("reading " + folder);
  return Delivery::Read(folder, options);
}

absl::StatusOr<Compared> CompareFolders(const Arguments& arguments, const DiffOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(const Delivery before, OpenDelivery(arguments, arguments.Get("OLD")));
  IFCREV_ASSIGN_OR_RETURN(const Delivery after, OpenDelivery(arguments, arguments.Get("NEW")));
  if (before.files.empty() && after.files.empty()) {
    return absl::NotFoundError(
        Cat("neither ", before.name, " nor ", after.name,
            " holds a model; their names must end in .ifc, .ifcxml or .ifczip"));
  }
  ShowProgress("comparing");
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, Diff(before, after, options));
  return Compared{std::move(changes), before.models(), after.models(), options.tolerance};
}

}  // namespace

std::vector<Option> OldAndNewArguments() {
  std::vector<Option> options = {ModelArgument("OLD", "The earlier version"),
                                 ModelArgument("NEW", "The later version")};
  for (Option& option : options) option.help += "; or a folder of models";
  return options;
}

absl::StatusOr<Compared> CompareOldAndNew(const Arguments& arguments, bool with_totals) {
  IFCREV_ASSIGN_OR_RETURN(DiffOptions options, DiffOptionsFrom(arguments));
  options.measure_volumes = with_totals;
  const bool old_is_folder = platform::IsFolder(arguments.Get("OLD"));
  const bool new_is_folder = platform::IsFolder(arguments.Get("NEW"));
  if (old_is_folder && new_is_folder) return CompareFolders(arguments, options);
  if (old_is_folder || new_is_folder) {
    return absl::InvalidArgumentError(Cat(
        arguments.Get(old_is_folder ? "OLD" : "NEW"), " is a folder and ",
        arguments.Get(old_is_folder ? "NEW" : "OLD"), " is not; give two models or two folders"));
  }
  IFCREV_ASSIGN_OR_RETURN(const auto models, OpenOldAndNew(arguments));
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, Diff(models.first, models.second, options));
  return Compared{std::move(changes), {models.first}, {models.second}, options.tolerance};
}

}  // namespace ifcrev::cli
