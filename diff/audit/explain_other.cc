#include <algorithm>

#include "audit/explain.h"
#include "base/strings.h"
#include "schema/renames.h"
#include "step/columns.h"

namespace ifcrev::audit {
namespace {

std::size_t MembersIn(const Value& value) {
  if (value.list() != nullptr) return value.list()->size();
  return value.is_null() ? 0 : 1;
}

// Whether something is gone, rather than replaced.
bool IsLoss(const Change& change) {
  if (change.kind == ChangeKind::kSpatial) {
    const auto places = [](const Value& value) {
      const std::size_t containers = MembersIn(value["contained_in"]);
      return std::pair(containers > 0, containers + MembersIn(value["referenced_in"]));
    };
    return places(change.new_value) < places(change.old_value);
  }
  if (change.kind == ChangeKind::kRelationship)
    return MembersIn(change.new_value) < MembersIn(change.old_value);
  return MembersIn(change.new_value) == 0 && MembersIn(change.old_value) > 0;
}

std::string SubjectOf(const Change& change) {
  if (change.kind == ChangeKind::kSpatial) return "place in the spatial structure";
  if (change.kind == ChangeKind::kResource) return "other data";
  if (change.kind != ChangeKind::kRelationship) return std::string(KindName(change.kind));
  return Cat(change.relationship, change.role.empty() ? "" : Cat(" (", change.role, ")"));
}

bool HasCurrentAttribute(const schema::Schema& schema, std::string_view name) {
  for (const schema::Entity& entity : schema.entities()) {
    for (const schema::Attribute& attribute : entity.attributes) {
      if (attribute.name == name && !schema::IsDeprecated(attribute, schema)) return true;
    }
  }
  return false;
}

// Whether the path of a change ends in an attribute that the new schema drops or deprecates.
bool EndsInRetiredAttribute(const MigratedPair& pair, const Change& change) {
  if (change.path.empty() || &pair.old_schema() == &pair.new_schema()) return false;
  const std::string_view name = std::string_view(change.path).substr(change.path.rfind('.') + 1);
  const std::vector<const step::Layout*>& layouts = pair.old_model.table().columns().layouts;
  const bool is_attribute =
      std::any_of(layouts.begin(), layouts.end(), [name](const step::Layout* layout) {
        return layout->Find(step::Symbol(name)) < layout->slots.size();
      });
  return is_attribute && !HasCurrentAttribute(pair.new_schema(), name);
}

step::Instance ParentOf(const model::CanonicalModel& model, step::Instance object) {
  const model::ObjectId id = model.ObjectOf(object);
  const model::ObjectId parent = id == model::kNoObject ? id : model.object(id).parent;
  return parent == model::kNoObject ? model.table()[step::kNoIndex] : model.instance(parent);
}

// Whether the change is one half of a part becoming a content of its whole, or the reverse.
bool OnlyChangesParentRelationship(const MigratedObject& object, const Change& change) {
  const auto of_container = [](const Change& it) {
    return it.kind == ChangeKind::kSpatial &&
           MembersIn(it.old_value["referenced_in"]) == MembersIn(it.new_value["referenced_in"]);
  };
  const auto of_whole = [](const Change& it) {
    return it.relationship == "IfcRelAggregates" && it.path.empty();
  };
  if ((!of_container(change) && !of_whole(change)) ||
      std::none_of(object.changes.begin(), object.changes.end(), of_container) ||
      std::none_of(object.changes.begin(), object.changes.end(), of_whole)) {
    return false;
  }
  const step::Instance parent = ParentOf(object.pair.new_model, object.after);
  return parent && object.pair.OldObject(parent["GlobalId"].text()) ==
                       ParentOf(object.pair.old_model, object.before);
}

}  // namespace

FindingDraft ExplainLink(const MigratedObject& object, const Change& change, std::string detail) {
  if (!OnlyChangesParentRelationship(object, change))
    return ExplainOther(object.pair, object.class_name(), change, std::move(detail));
  // Only spatial elements contain, and they are never contained.
  const auto turned_spatial = [](step::Instance before, step::Instance after) {
    return before.IsA("IfcSpatialStructureElement") != after.IsA("IfcSpatialStructureElement");
  };
  const std::string message = Cat(
      object.class_name(), " went between being aggregated into and contained in the same parent");
  if (turned_spatial(object.before, object.after) ||
      turned_spatial(ParentOf(object.pair.old_model, object.before),
                     ParentOf(object.pair.new_model, object.after))) {
    return Migrated("", Cat(message, ", as a change of class requires."));
  }
  return Unexplained("", Cat(message, "."));
}

FindingDraft ExplainOther(const MigratedPair& pair, std::string_view owner, const Change& change,
                          std::string detail) {
  const std::string subject = SubjectOf(change);
  if (!IsLoss(change))
    return Unexplained(change.role, Cat(owner, " has a change of ", subject), std::move(detail));
  if (EndsInRetiredAttribute(pair, change)) {
    return Lost(false, change.role,
                Cat(owner, " lost a value of its ", subject, " that ", pair.new_schema().name(),
                    " drops or deprecates"),
                "Check that nothing depended on it.", std::move(detail));
  }
  return Lost(true, change.role, Cat(owner, " lost some or all of its ", subject),
              "Export it again, or confirm that it was meant to go.", std::move(detail));
}

}  // namespace ifcrev::audit
