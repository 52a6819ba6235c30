#include "report/html/scene_objects.h"

#include <algorithm>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "base/strings.h"
#include "model/relationships.h"
#include "report/html/drawable.h"
#include "shape/body.h"
#include "shape/shape_queries.h"

namespace ifcrev::report::html {
namespace {

void SortUnique(std::vector<int>& positions) {
  std::sort(positions.begin(), positions.end());
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
}

std::string NameOrClass(const ObjectRef& object) {
  return object.name.value_or("").empty() ? object.ifc_class : *object.name;
}

}  // namespace

SceneObjects::SceneObjects(const Page& page, const ReportOptions& options)
    : page_(page), new_models_(options.new_models.size()) {
  for (const auto* version : {&options.new_models, &options.old_models}) {
    for (const Model& each : *version) models_.push_back(&model::CanonicalModel::Of(each));
  }
  for (const Entry& entry : page.entries) AddEntryObjects(entry);
  SortUnique(listed_);
}

std::vector<ModelObject> SceneObjects::Find(std::string_view id) const {
  std::vector<ModelObject> found;
  if (id.empty()) return found;
  for (std::size_t index = 0; index < models_.size(); ++index) {
    const model::CanonicalModel& model = *models_[index];
    const std::string_view wanted = IsOld(index) ? page_.old_ids.OldOf(id) : id;
    for (model::ObjectId object = model.Find(wanted);
         object < model.objects().size() && model.object(object).id == wanted; ++object) {
      found.push_back({index, object});
    }
  }
  return found;
}

int SceneObjects::Add(const ModelObject& in_model) {
  const model::CanonicalModel& model = *models_[in_model.model];
  std::vector<ModelObject> to_add;
  int position = kNone;
  for (ModelObject next = in_model; next.object != model::kNoObject && position == kNone;
       next.object = model.object(next.object).parent) {
    const auto known = by_id_.find(NewId(next));
    if (known != by_id_.end()) position = known->second;
    if (position == kNone) to_add.push_back(next);
  }
  for (auto next = to_add.rbegin(); next != to_add.rend(); ++next) {
    const step::Instance instance = model.instance(next->object);
    const int parent = std::exchange(position, static_cast<int>(objects_.size()));
    int level = parent == kNone ? kNone : objects_[parent].level;
    const bool is_part = instance.IsA("IfcFacilityPart") || instance.IsA("IfcBridgePart");
    if (instance.IsA("IfcBuildingStorey") || (is_part && level == kNone)) level = position;
    objects_.push_back({model.Ref(next->object), parent, level, IsNonPhysical(instance), *next});
    objects_.back().object.id = NewId(*next);
    if (!NewId(*next).empty()) by_id_.emplace(NewId(*next), position);
  }
  return position;
}

SceneObjects::Levels SceneObjects::SortLevels() const {
  std::vector<shape::ShapeQueries> shape_queries;
  shape_queries.reserve(models_.size());
  for (const model::CanonicalModel* model : models_) shape_queries.emplace_back(*model);
  std::vector<std::tuple<double, std::string, int>> levels;
  std::vector<absl::flat_hash_set<int>> owners(models_.size());
  for (int index = 0; index < static_cast<int>(objects_.size()); ++index) {
    const SceneObject& level = objects_[index];
    if (level.level != index) continue;
    const auto pose = shape_queries[level.first.model].WorldPose(level.first.object);
    levels.emplace_back(pose ? pose->origin[2] : 0, NameOrClass(level.object), index);
    owners[level.first.model].insert(level.parent);
  }
  // A model with several buildings or bridges names each level after its owner.
  for (auto& [height, name, index] : levels) {
    const SceneObject& level = objects_[index];
    if (owners[level.first.model].size() == 1 || level.parent == kNone) continue;
    name = Cat(NameOrClass(objects_[level.parent].object), " / ", name);
  }
  std::sort(levels.begin(), levels.end());

  Levels sorted;
  absl::flat_hash_map<std::string, int> by_name;
  for (const auto& [height, name, index] : levels) {
    const auto [found, is_new] = by_name.try_emplace(name, sorted.names.size());
    if (is_new) sorted.names.push_back(name);
    sorted.positions.emplace(index, found->second);
  }
  return sorted;
}

std::string_view SceneObjects::NewId(const ModelObject& in_model) const {
  const std::string_view id = models_[in_model.model]->object(in_model.object).id;
  return IsOld(in_model.model) ? page_.old_ids.NewOf(id) : id;
}

void SceneObjects::AddEntryObjects(const Entry& entry) {
  EntryObjects& entry_objects = by_entry_.emplace_back();
  const auto add = [&](const std::vector<std::string>& ids, std::vector<int>& positions) {
    for (const std::string& id : ids) {
      const std::vector<ModelObject> found = Find(id);
      if (found.empty()) continue;
      positions.push_back(Add(found.front()));
      AddParts(found.front(), entry_objects.affects);
    }
  };
  add(entry.objects, entry_objects.objects);
  add(entry.affects, entry_objects.affects);
  if (std::count(entry.kinds.begin(), entry.kinds.end(), KindName(ChangeKind::kGeometry)) > 0) {
    reshaped_.insert(entry_objects.objects.begin(), entry_objects.objects.end());
  }
  for (std::vector<int>* positions : {&entry_objects.objects, &entry_objects.affects}) {
    SortUnique(*positions);
    listed_.insert(listed_.end(), positions->begin(), positions->end());
  }
}

// An element without a body, such as a stair or a curtain wall, is seen through its parts.
void SceneObjects::AddParts(const ModelObject& whole, std::vector<int>& parts) {
  const model::CanonicalModel& model = *models_[whole.model];
  std::vector<model::ObjectId> wholes = {whole.object};
  absl::flat_hash_set<model::ObjectId> seen = {model::kNoObject};
  while (!wholes.empty()) {
    const model::ObjectId next = wholes.back();
    wholes.pop_back();
    const step::Instance instance = model.instance(next);
    if (!instance.IsA("IfcElement") || shape::Body(instance).exists()) continue;
    for (const step::Instance part : model::Linked(model, next, "IfcRelAggregates", false)) {
      const model::ObjectId object = model.ObjectOf(part);
      if (!seen.insert(object).second) continue;
      parts.push_back(Add({whole.model, object}));
      wholes.push_back(object);
    }
  }
}

}  // namespace ifcrev::report::html
