#include "engine/object_finder.h"

#include <algorithm>

namespace ifcrev::engine {

ObjectFinder::ObjectFinder(const ChangeSet& changes, std::span<const Model> old_models,
                           std::span<const Model> new_models)
    : old_ids_(changes.reidentified) {
  const auto fill = [&](Side& side, std::span<const Model> models,
                        std::optional<ModelInfo> FilePair::*info) {
    for (const Model& model : models) {
      side.models.push_back(&model::CanonicalModel::Of(model));
      for (const FilePair& pair : changes.files) {
        const std::optional<ModelInfo>& file = pair.*info;
        if (file && file->digest == model.info().digest) {
          side.by_file.emplace(file->name, side.models.back());
        }
      }
    }
  };
  fill(old_, old_models, &FilePair::old_model);
  fill(new_, new_models, &FilePair::new_model);
  for (const FilePair& pair : changes.files) {
    if (pair.old_model && pair.new_model) {
      old_files_.emplace(pair.new_model->name, pair.old_model->name);
    }
  }
}

FoundObject ObjectFinder::Side::Find(std::string_view id, std::string_view file) const {
  if (const auto own = by_file.find(file); own != by_file.end()) {
    const model::ObjectId object = own->second->Find(id);
    if (object != model::kNoObject) return {own->second, object};
  }
  for (const model::CanonicalModel* model : models) {
    const model::ObjectId object = model->Find(id);
    if (object != model::kNoObject) return {model, object};
  }
  return {};
}

FoundObject ObjectFinder::Old(const ObjectChange& object) const {
  if (object.status == ObjectStatus::kAdded) return {};
  if (object.status == ObjectStatus::kRemoved) return old_.Find(object.object.id, object.file);
  const auto file = old_files_.find(object.file);
  return old_.Find(old_ids_.OldOf(object.object.id),
                   file != old_files_.end() ? file->second : std::string_view());
}

FoundObject ObjectFinder::New(const ObjectChange& object) const {
  return object.status == ObjectStatus::kRemoved ? FoundObject()
                                                 : new_.Find(object.object.id, object.file);
}

ObjectChange AsModified(const ObjectRef& object, const ObjectChange& cause) {
  return {.object = object, .file = cause.file};
}

void SortAffected(Change& change) {
  std::stable_sort(change.affects.begin(), change.affects.end(),
                   [](const ObjectRef& a, const ObjectRef& b) { return a.id < b.id; });
  change.affects.erase(std::unique(change.affects.begin(), change.affects.end()),
                       change.affects.end());
}

}  // namespace ifcrev::engine
