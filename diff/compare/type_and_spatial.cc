// The kinds `type` and `spatial`.
#include <algorithm>

#include "compare/facet_comparers.h"

namespace ifcrev::compare {
namespace {

using ObjectIds = std::vector<model::ObjectId>;

// The relating objects, sorted.
ObjectIds Relating(const model::CanonicalModel& model, model::ObjectId object, model::Facet facet,
                   step::Symbol relationship) {
  ObjectIds others;
  for (const model::Link& link : model.links(object)) {
    if (link.facet == facet && link.related && model.table()[link.relationship].IsA(relationship))
      others.push_back(link.other_object);
  }
  std::sort(others.begin(), others.end());
  others.erase(std::unique(others.begin(), others.end()), others.end());
  return others;
}

bool SameObjects(const match::Matching& matching, ObjectIds before, const ObjectIds& after) {
  for (model::ObjectId& object : before) object = matching.new_of[object];
  std::sort(before.begin(), before.end());
  return before == after;
}

Value::List Listed(const model::CanonicalModel& model, const ObjectIds& objects) {
  Value::List list;
  for (const model::ObjectId object : objects) list.push_back(model::ToValue(model.Ref(object)));
  return list;
}

// Only a flawed file gives an object several types.
Value TypeValue(const model::CanonicalModel& model, const ObjectIds& types) {
  Value::List list = Listed(model, types);
  if (list.size() > 1) return list;
  return list.empty() ? Value() : list.front();
}

struct SpatialLinks {
  SpatialLinks(const model::CanonicalModel& model, model::ObjectId object)
      : contained_in(
            Relating(model, object, model::Facet::kSpatial, "IfcRelContainedInSpatialStructure")),
        referenced_in(Relating(model, object, model::Facet::kSpatial,
                               "IfcRelReferencedInSpatialStructure")) {}

  Value Describe(const model::CanonicalModel& model) const {
    return Value::Record{{"contained_in", Listed(model, contained_in)},
                         {"referenced_in", Listed(model, referenced_in)}};
  }

  ObjectIds contained_in;
  ObjectIds referenced_in;
};

}  // namespace

void CompareType(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const ObjectIds before =
      Relating(comparison.old_model, pair.old_object, model::Facet::kType, "IfcRelationship");
  const ObjectIds after =
      Relating(comparison.new_model, pair.new_object, model::Facet::kType, "IfcRelationship");
  if (SameObjects(comparison.matching, before, after)) return;
  if (before.size() == 1 && after.size() == 1 &&
      comparison.matching.Same(before.front(), after.front())) {
    return findings.Ignore(reason::kDuplicateType);
  }
  findings.changes.push_back({.kind = ChangeKind::kType,
                              .old_value = TypeValue(comparison.old_model, before),
                              .new_value = TypeValue(comparison.new_model, after)});
}

void CompareSpatial(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const SpatialLinks before(comparison.old_model, pair.old_object);
  const SpatialLinks after(comparison.new_model, pair.new_object);
  if (SameObjects(comparison.matching, before.contained_in, after.contained_in) &&
      SameObjects(comparison.matching, before.referenced_in, after.referenced_in)) {
    return;
  }
  findings.changes.push_back({.kind = ChangeKind::kSpatial,
                              .old_value = before.Describe(comparison.old_model),
                              .new_value = after.Describe(comparison.new_model)});
}

}  // namespace ifcrev::compare
