#include "ifcrev/delivery.h"

#include <algorithm>
#include <iterator>
#include <set>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/hash128.h"
#include "base/status.h"
#include "base/strings.h"
#include "delivery/file_pairs.h"
#include "delivery/moved_objects.h"
#include "engine/affected.h"
#include "engine/status_counts.h"
#include "engine/totals.h"
#include "input/extensions.h"
#include "platform/folder.h"

namespace ifcrev {
namespace {

// Measures are shown in the units of the file with the most objects.
ModelInfo InfoOfAll(const Delivery& delivery) {
  ModelInfo all{.name = delivery.name};
  std::set<std::string> schemas;
  std::multiset<std::string> digests;
  std::int64_t most = -1;
  for (const Delivery::File& file : delivery.files) {
    const ModelInfo& info = file.model.info();
    schemas.insert(info.schema);
    digests.insert(info.digest);
    all.objects += info.objects;
    if (info.objects > most) all.units = info.units;
    most = std::max(most, info.objects);
  }
  all.schema = absl::StrJoin(schemas, ", ");
  all.digest = Hash128::Of(absl::StrJoin(digests, " ")).Hex();
  return all;
}

std::optional<ModelInfo> InfoOfFile(const Delivery::File* file) {
  if (file == nullptr) return std::nullopt;
  ModelInfo info = file->model.info();
  info.name = file->name;
  return info;
}

absl::StatusOr<ChangeSet> DiffFiles(const delivery::PairedFiles& pair, const DiffOptions& options) {
  if (pair.old_file != nullptr && pair.new_file != nullptr) {
    return Diff(pair.old_file->model, pair.new_file->model, options);
  }
  const Model& only = (pair.old_file != nullptr ? pair.old_file : pair.new_file)->model;
  const Model none = Model::Empty("", only);
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, pair.old_file != nullptr ? Diff(only, none, options)
                                                                      : Diff(none, only, options));
  // The list of files says that it came or went, with its contexts and its header.
  changes.model.clear();
  changes.warnings = only.warnings();
  return changes;
}

template <typename Item>
void MoveAll(std::vector<Item>& from, std::vector<Item>& to) {
  std::move(from.begin(), from.end(), std::back_inserter(to));
}

void Merge(const delivery::PairedFiles& pair, ChangeSet part, ChangeSet& all) {
  all.files.push_back({InfoOfFile(pair.old_file), InfoOfFile(pair.new_file), part.summary});
  all.summary.unchanged += part.summary.unchanged;
  for (ObjectChange& object : part.objects) {
    object.file = (object.status == ObjectStatus::kRemoved ? pair.old_file : pair.new_file)->name;
  }
  for (Change& change : part.model) change.file = pair.new_file->name;
  for (AffectedObject& affected : part.affected) affected.file = pair.new_file->name;
  MoveAll(part.affected, all.affected);
  MoveAll(part.model, all.model);
  MoveAll(part.objects, all.objects);
  MoveAll(part.reidentified, all.reidentified);
  MoveAll(part.regrouped, all.regrouped);
  MoveAll(part.warnings, all.warnings);
  for (const auto& [reason, count] : part.ignored) all.ignored[reason] += count;
  all.remeshed_gap = std::max(all.remeshed_gap, part.remeshed_gap);
}

}  // namespace

absl::StatusOr<Delivery> Delivery::Read(const std::string& folder, const ReadOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(std::vector<std::string> names, platform::FilesUnder(folder));
  Delivery delivery{.name = folder};
  for (std::string& name : names) {
    if (!input::HasModelExtension(name)) continue;
    const std::string path = Cat(folder, folder.ends_with('/') ? "" : "/", name);
    IFCREV_ASSIGN_OR_RETURN(Model model, Model::Read(path, options));
    delivery.files.push_back({std::move(name), std::move(model)});
  }
  return delivery;
}

std::vector<Model> Delivery::models() const {
  std::vector<Model> models;
  models.reserve(files.size());
  for (const File& file : files) models.push_back(file.model);
  return models;
}

absl::StatusOr<ChangeSet> Diff(const Delivery& old_delivery, const Delivery& new_delivery,
                               const DiffOptions& options) {
  ChangeSet all{.old_model = InfoOfAll(old_delivery), .new_model = InfoOfAll(new_delivery)};
  DiffOptions for_files = options;
  for_files.measure_volumes = false;  // only the totals of all files are kept
  for (const delivery::PairedFiles& pair : delivery::PairFiles(old_delivery, new_delivery)) {
    IFCREV_ASSIGN_OR_RETURN(ChangeSet part, DiffFiles(pair, for_files));
    Merge(pair, std::move(part), all);
  }
  IFCREV_RETURN_IF_ERROR(delivery::JoinMovedObjects(old_delivery, new_delivery, for_files, all));
  std::sort(all.regrouped.begin(), all.regrouped.end());
  std::stable_sort(all.objects.begin(), all.objects.end(),
                   [](const auto& a, const auto& b) { return a.object.id < b.object.id; });
  engine::Recount(all);
  engine::LocateAffected(all, new_delivery.models(), options.threads);
  all.totals = engine::TotalsOf(all, old_delivery.models(), new_delivery.models(), options);
  return all;
}

}  // namespace ifcrev
