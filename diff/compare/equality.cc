#include "compare/equality.h"

#include <algorithm>
#include <array>

#include "compare/geometric_values.h"
#include "compare/reencoding.h"

namespace ifcrev::compare {
namespace {

// Remembering a pair costs about as much as comparing this many.
constexpr std::uint64_t kVisitsWorthRemembering = 6;

bool IsPresentation(step::Instance inverse_resource) {
  return inverse_resource.IsA("IfcStyledItem") ||
         inverse_resource.IsA("IfcPresentationLayerAssignment") ||
         inverse_resource.IsA("IfcIndexedColourMap") ||
         inverse_resource.IsA("IfcTextureCoordinate") || inverse_resource.IsA("IfcShapeAspect") ||
         inverse_resource.IsA("IfcMaterialDefinitionRepresentation");
}

}  // namespace

Decoded::Decoded(step::Instance instance) : instance(instance) {
  const std::size_t count = instance.layout().slots.size();
  // Stepping past the last value would scan it for nothing, and it is often a long list.
  for (auto value = instance.parameters().begin(); value != step::Parameter::Iterator(); ++value) {
    values.push_back(*value);
    if (values.size() == count) break;
  }
}

std::vector<step::Instance> ContentInverseResources(step::Instance instance) {
  std::vector<step::Instance> inverse_resources = instance.inverse_resources();
  std::erase_if(inverse_resources, IsPresentation);
  return inverse_resources;
}

std::string_view Equality::reason() const {
  constexpr std::array kReasons = {
      reason::kSameValue, reason::kSameAlignment, reason::kSchemaEncoding, reason::kValueType,
      reason::kTolerance, reason::kUnits,         reason::kSchemaOnly};
  return kReasons[static_cast<std::size_t>(reason_)];
}

template <typename Compare>
bool Equality::RunWithDeferred(Compare compare) {
  if (depth_ > 0) return compare();
  ++depth_;
  bool equal = compare();
  while (equal && !deferred_.empty()) {
    const Key key = deferred_.back();
    deferred_.pop_back();
    equal = SameContent(comparison_.old_model.table()[key.first],
                        comparison_.new_model.table()[key.second]);
  }
  --depth_;
  if (assumed_.empty()) return equal;
  if (!equal) {
    for (const Key& key : provisional_) known_.erase(key);
  }
  deferred_.clear();
  assumed_.clear();
  provisional_.clear();
  return equal;
}

bool Equality::Instances(step::Instance a, step::Instance b) {
  return RunWithDeferred([&] { return SameInstances(a, b); });
}

bool Equality::Values(const AttributePair& attribute, step::Parameter a, step::Parameter b,
                      int level) {
  return RunWithDeferred([&] { return SameValues(attribute, a, b, level); });
}

bool Equality::UnrelatedValues(step::Instance old_owner, const step::Slot& old_slot,
                               step::Parameter a, step::Instance new_owner,
                               const step::Slot& new_slot, step::Parameter b) {
  const LayoutPair layouts = {.own_units = true};
  const SlotPair slots = {{.slot = &old_slot}, {.slot = &new_slot}};
  return Values({old_owner, new_owner, layouts, slots}, a, b);
}

bool Equality::SameInstances(step::Instance a, step::Instance b) {
  if (!a || !b) return !a && !b;
  const step::Role role = b.layout().role;
  if (role == step::Role::kObject || a.layout().role == step::Role::kObject) {
    const model::ObjectId before = comparison_.old_model.ObjectOf(a);
    const model::ObjectId after = comparison_.new_model.ObjectOf(b);
    return before != model::kNoObject && after != model::kNoObject &&
           comparison_.matching.Same(before, after);
  }
  if (comparison_.old_model.Hash(a) == comparison_.new_model.Hash(b)) return true;
  // Which context a resource is in matters only for shapes, whose comparer looks at it.
  if (role == step::Role::kContext && a.layout().role == role)
    return RecordReason(IgnoreReason::kSameValue);
  if (role == step::Role::kRelationship) return SameRelationships(a, b);

  const Key key = {a.index(), b.index()};
  const bool is_leaf = a.references().empty();
  if (const auto known = is_leaf ? known_.end() : known_.find(key); known != known_.end()) {
    return known->second.first && RecordReason(known->second.second);
  }
  if (depth_ > kDeepestWalk) {
    if (assumed_.insert(key).second) deferred_.push_back(key);
    return true;
  }
  const std::uint64_t visits_before = visits_++;
  const IgnoreReason outer = std::exchange(reason_, IgnoreReason::kSameValue);
  ++depth_;
  const bool equal = SameContent(a, b);
  --depth_;
  const IgnoreReason inner = std::exchange(reason_, outer);
  if (visits_ - visits_before >= kVisitsWorthRemembering) {
    known_.try_emplace(key, equal, inner);
    if (equal && !assumed_.empty()) provisional_.push_back(key);
  }
  return equal && RecordReason(inner);
}

// One relationship that another refers to is known by its ends. Its data is compared on its own.
bool Equality::SameRelationships(step::Instance a, step::Instance b) {
  if (a.class_name() != b.class_name()) return false;
  const auto same_end = [&](std::size_t old_slot, std::size_t new_slot) {
    if (old_slot == a.layout().slots.size() || new_slot == b.layout().slots.size()) return true;
    const step::Instance before = a.Follow(a.layout().slots[old_slot].symbol);
    const step::Instance after = b.Follow(b.layout().slots[new_slot].symbol);
    return after.layout().role == step::Role::kRelationship || SameInstances(before, after);
  };
  return same_end(a.layout().relating, b.layout().relating) &&
         same_end(a.layout().related, b.layout().related);
}

bool Equality::SameContent(step::Instance a, step::Instance b) {
  if (const std::optional<bool> same = alignments_.SameCurves(a, b))
    return *same && RecordReason(IgnoreReason::kSameAlignment);
  if (const std::optional<bool> same = alignments_.SameStations(a, b))
    return *same && SameInstances(a.Follow("BasisCurve"), b.Follow("BasisCurve"));
  const LayoutPair& layouts = pairs_.Of(a, b);
  if (!layouts.same_class) return false;
  if (b.IsA("IfcDirection"))
    return SameDirection(a, b, comparison_.tolerance) && RecordReason(IgnoreReason::kTolerance);
  // The length of a line's vector only scales the parameters on it: see ComparableScale.
  if (b.IsA("IfcLine")) {
    return SameInstances(a.Follow("Pnt"), b.Follow("Pnt")) &&
           SameInstances(a.Follow("Dir").Follow("Orientation"),
                         b.Follow("Dir").Follow("Orientation"));
  }
  const Decoded before(a);
  const Decoded after(b);
  for (const SlotPair& slots : layouts.slots) {
    if (!SameValues({a, b, layouts, slots}, before[slots.old_side], after[slots.new_side], 0))
      return false;
  }
  Members<step::Instance> inverse_resources = {ContentInverseResources(a),
                                               ContentInverseResources(b)};
  if (!inverse_resources.empty()) RemoveEqual(inverse_resources);
  return inverse_resources.empty() ||
         (comparison_.crosses_schemas() && SameNamedValues(*this, inverse_resources));
}

}  // namespace ifcrev::compare
