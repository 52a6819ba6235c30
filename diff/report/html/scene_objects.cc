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

void SortUnique(std::vector<int>& members) {
  std::sort(members.begin(), members.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
}

std::string NameOrClass(const ObjectRef& object) {
  return object.name.value_or("").empty() ? object.ifc_class : *object.name;
}

}  // namespace

Cast::Cast(const Page& page, const ReportOptions& options)
    : page_(page), new_models_(options.new_models.size()) {
  for (const auto* version : {&options.new_models, &options.old_models}) {
    for (const Model& each : *version) models_.push_back(&model::CanonicalModel::Of(each));
  }
  for (const auto& [new_id, old_id] : page.old_ids) new_ids_.emplace(old_id, new_id);
  for (const Entry& entry : page.entries) AddRoles(entry);
  SortUnique(listed_);
}

std::vector<Occurrence> Cast::Find(std::string_view id) const {
  std::vector<Occurrence> found;
  if (id.empty()) return found;
  const auto renamed = page_.old_ids.find(ToAbsl(id));
  for (std::size_t index = 0; index < models_.size(); ++index) {
    const model::CanonicalModel& model = *models_[index];
    const std::string_view wanted =
        IsOld(index) && renamed != page_.old_ids.end() ? renamed->second : id;
    for (model::ObjectId object = model.Find(wanted);
         object < model.objects().size() && model.object(object).id == wanted; ++object) {
      found.push_back({index, object});
    }
  }
  return found;
}

int Cast::Add(const Occurrence& occurrence) {
  const model::CanonicalModel& model = *models_[occurrence.model];
  std::vector<Occurrence> newcomers;
  int member = kNone;
  for (Occurrence next = occurrence; next.object != model::kNoObject && member == kNone;
       next.object = model.object(next.object).parent) {
    const auto known = by_id_.find(NewId(next));
    if (known != by_id_.end()) member = known->second;
    if (member == kNone) newcomers.push_back(next);
  }
  for (auto next = newcomers.rbegin(); next != newcomers.rend(); ++next) {
    const step::Instance instance = model.instance(next->object);
    const int parent = std::exchange(member, static_cast<int>(members_.size()));
    int level = parent == kNone ? kNone : members_[parent].level;
    const bool is_part = instance.IsA("IfcFacilityPart") || instance.IsA("IfcBridgePart");
    if (instance.IsA("IfcBuildingStorey") || (is_part && level == kNone)) level = member;
    members_.push_back({model.Ref(next->object), parent, level, IsNonPhysical(instance), *next});
    members_.back().object.id = NewId(*next);
    if (!NewId(*next).empty()) by_id_.emplace(NewId(*next), member);
  }
  return member;
}

Cast::Levels Cast::SortLevels() const {
  std::vector<shape::ShapeQueries> shape_queries_by_worker;
  shape_queries_by_worker.reserve(models_.size());
  for (const model::CanonicalModel* model : models_) shape_queries_by_worker.emplace_back(*model);
  std::vector<std::tuple<double, std::string, int>> levels;
  std::vector<absl::flat_hash_set<int>> owners(models_.size());
  for (int index = 0; index < static_cast<int>(members_.size()); ++index) {
    const Member& member = members_[index];
    if (member.level != index) continue;
    const auto pose = shape_queries_by_worker[member.first.model].WorldPose(member.first.object);
    levels.emplace_back(pose ? pose->origin[2] : 0, NameOrClass(member.object), index);
    owners[member.first.model].insert(member.parent);
  }
  // A model with several buildings or bridges names each level after its owner.
  for (auto& [height, name, index] : levels) {
    const Member& member = members_[index];
    if (owners[member.first.model].size() == 1 || member.parent == kNone) continue;
    name = Cat(NameOrClass(members_[member.parent].object), " / ", name);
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

std::string_view Cast::NewId(const Occurrence& occurrence) const {
  const std::string_view id = models_[occurrence.model]->object(occurrence.object).id;
  const auto renamed = IsOld(occurrence.model) ? new_ids_.find(id) : new_ids_.end();
  return renamed == new_ids_.end() ? id : renamed->second;
}

void Cast::AddRoles(const Entry& entry) {
  Roles& roles = roles_.emplace_back();
  const auto add = [&](const std::vector<std::string>& ids, std::vector<int>& members) {
    for (const std::string& id : ids) {
      const std::vector<Occurrence> found = Find(id);
      if (found.empty()) continue;
      members.push_back(Add(found.front()));
      AddParts(found.front(), roles.affects);
    }
  };
  add(entry.objects, roles.objects);
  add(entry.affects, roles.affects);
  for (std::vector<int>* members : {&roles.objects, &roles.affects}) {
    SortUnique(*members);
    listed_.insert(listed_.end(), members->begin(), members->end());
  }
}

// An element without a body, such as a stair or a curtain wall, is seen through its parts.
void Cast::AddParts(const Occurrence& whole, std::vector<int>& parts) {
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
