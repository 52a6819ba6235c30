#include "compare/equality.h"

#include <algorithm>
#include <array>

#include "absl/strings/match.h"
#include "base/strings.h"
#include "compare/entered_numbers.h"
#include "compare/geometric_values.h"
#include "compare/numbers.h"
#include "compare/reencoding.h"
#include "compare/time_text.h"
#include "model/describe.h"
#include "schema/renames.h"
#include "step/attribute_roles.h"

namespace ifcrev::compare {
namespace {

using ValueKind = step::Parameter::Kind;

constexpr int kDeepestWalk = 120;
// Remembering a pair costs about as much as comparing this many.
constexpr std::uint64_t kVisitsWorthRemembering = 6;

bool IsNumber(ValueKind kind) { return kind == ValueKind::kInteger || kind == ValueKind::kReal; }

bool IsPresentation(step::Instance inverse_resource) {
  return inverse_resource.IsA("IfcStyledItem") ||
         inverse_resource.IsA("IfcPresentationLayerAssignment") ||
         inverse_resource.IsA("IfcIndexedColourMap") ||
         inverse_resource.IsA("IfcTextureCoordinate") || inverse_resource.IsA("IfcShapeAspect") ||
         inverse_resource.IsA("IfcMaterialDefinitionRepresentation");
}

// Whether `new_literal` is how the new schema spells `old_literal`.
bool IsRespelt(const AttributePair& attribute, const std::string& old_literal,
               const std::string& new_literal) {
  const schema::Attribute* declared = attribute.slots.new_side.slot->declared;
  return declared != nullptr && declared->type.type != nullptr &&
         schema::Counterpart(old_literal, *declared->type.type) == new_literal;
}

// Whether these are the components of two sums or two products of applied values.
bool AreCommutingOperands(const AttributePair& attribute) {
  if (attribute.slots.slot().symbol != "Components") return false;
  const std::string operation = attribute.new_owner["ArithmeticOperator"].literal();
  return operation == "ADD" || operation == "MULTIPLY";
}

// For values of one type: a time in another spelling, or an angle in degrees, minutes and seconds
// with or without its millionths.
bool SameInOtherSpelling(step::Parameter a, step::Parameter b) {
  if (a.inner().kind() == ValueKind::kString) return SameTime(a.type(), a, b);
  if (!absl::EqualsIgnoreCase(ToAbsl(a.type_name()), "IfcCompoundPlaneAngleMeasure")) return false;
  const auto parts = [](step::Parameter angle) {
    std::vector<double> numbers;
    angle.AppendReals(numbers);
    if (numbers.size() == 3) numbers.push_back(0);
    return numbers;
  };
  return !parts(a).empty() && parts(a) == parts(b);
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

bool Equality::SameValues(const AttributePair& attribute, step::Parameter a, step::Parameter b,
                          int level) {
  const ValueKind kind_a = a.kind();
  const ValueKind kind_b = b.kind();
  // The same damage in both versions is no change, and the reader has warned of it.
  if (kind_a == ValueKind::kUnreadable || kind_b == ValueKind::kUnreadable)
    return kind_a == kind_b && a.text() == b.text();
  if (kind_a <= ValueKind::kDerived || kind_b <= ValueKind::kDerived)
    return SameAsUnset(attribute, a, b);
  if ((kind_a == ValueKind::kTyped && b.instance().IsA("IfcMeasureWithUnit")) ||
      (kind_b == ValueKind::kTyped && a.instance().IsA("IfcMeasureWithUnit")))
    return SameAsMeasureWithUnit(attribute, a, b);
  if (kind_a == ValueKind::kTyped || kind_b == ValueKind::kTyped)
    return SameTyped(attribute, a, b, level);
  if (IsNumber(kind_a) && IsNumber(kind_b)) {
    if (attribute.slots.parameter) return SameTyped(attribute, a, b, level);
    if (!attribute.layouts.own_units)
      return SameNumbers(attribute, a, attribute.slots.old_side.scale, b,
                         attribute.slots.new_side.scale);
    return SameNumbers(
        attribute, a,
        model::ScaleOf(comparison_.old_model, attribute.old_owner, *attribute.slots.old_side.slot),
        b,
        model::ScaleOf(comparison_.new_model, attribute.new_owner, *attribute.slots.new_side.slot));
  }
  if (kind_a == ValueKind::kList && kind_b == ValueKind::kList)
    return SameLists(attribute, a, b, level);
  if (kind_a == ValueKind::kReference && kind_b == ValueKind::kReference)
    return SameInstances(a.instance(), b.instance());
  return SameAtoms(attribute, a, b);
}

bool Equality::SameAsUnset(const AttributePair& attribute, step::Parameter a, step::Parameter b) {
  if (!a && !b) return true;
  const step::Slot& slot = *(a ? attribute.slots.old_side : attribute.slots.new_side).slot;
  const step::Parameter value = a ? a : b;
  if (value.kind() == ValueKind::kReference && !value.instance()) return true;
  // It restates the classes of the related objects, and later schemas drop it.
  if (slot.symbol == "RelatedObjectsType" && !comparison_.strict)
    return RecordReason(IgnoreReason::kSameValue);
  if (attribute.slots.old_side.slot == nullptr || attribute.slots.new_side.slot == nullptr) {
    // An attribute that one class lacks is as good as undefined there. Exporters also fill in
    // the labels that later schemas gave materials, with nothing that the user said.
    const bool filled_in = !a && comparison_.crosses_schemas() &&
                           attribute.new_owner.class_name().starts_with("IfcMaterial") &&
                           value.kind() == ValueKind::kString;
    if (filled_in || value.literal() == "NOTDEFINED")
      return RecordReencoding(!value.text().empty());
  }
  return !comparison_.strict &&
         SaysNothing(a ? attribute.old_owner : attribute.new_owner, slot, value,
                     comparison_.tolerance) &&
         RecordReason(IgnoreReason::kSameValue);
}

bool Equality::SameTyped(const AttributePair& attribute, step::Parameter a, step::Parameter b,
                         int level) {
  const bool retyped = a.type_name() != b.type_name() &&
                       !absl::EqualsIgnoreCase(ToAbsl(a.type_name()), ToAbsl(b.type_name()));
  if (retyped && comparison_.strict && !comparison_.crosses_schemas()) return false;
  bool equal = false;
  if (IsNumber(a.inner().kind()) && IsNumber(b.inner().kind())) {
    const auto scale = [&](const model::CanonicalModel& model, step::Instance owner,
                           const SlotSide& side, step::Parameter value) {
      return ComparableScale(model, owner, *side.slot, value);
    };
    equal = SameNumbers(
        attribute, a,
        scale(comparison_.old_model, attribute.old_owner, attribute.slots.old_side, a), b,
        scale(comparison_.new_model, attribute.new_owner, attribute.slots.new_side, b));
  } else if (!comparison_.strict && !retyped && SameInOtherSpelling(a, b)) {
    equal = true;
  } else if (level < kDeepestWalk) {
    equal = SameValues(attribute, a.inner(), b.inner(), level + 1);
  }
  return equal && (!retyped || RecordReason(IgnoreReason::kValueType));
}

// One is a measure in the project's unit, and the other an IfcMeasureWithUnit.
bool Equality::SameAsMeasureWithUnit(const AttributePair& attribute, step::Parameter a,
                                     step::Parameter b) {
  const step::Instance measure = a.instance() ? a.instance() : b.instance();
  const std::size_t position = measure.layout().Find("ValueComponent");
  const step::Parameter value = measure["ValueComponent"];
  if (!IsNumber(value.inner().kind())) return false;
  const step::Slot& slot = measure.layout().slots[position];
  return a.instance() ? UnrelatedValues(measure, slot, value, attribute.new_owner,
                                        *attribute.slots.new_side.slot, b)
                      : UnrelatedValues(attribute.old_owner, *attribute.slots.old_side.slot, a,
                                        measure, slot, value);
}

bool Equality::SameAtoms(const AttributePair& attribute, step::Parameter a, step::Parameter b) {
  if (a.kind() == ValueKind::kLiteral && b.kind() == ValueKind::kLiteral) {
    const std::string before = a.literal();
    const std::string after = b.literal();
    return before == after ||
           (comparison_.crosses_schemas() && IsRespelt(attribute, before, after) &&
            RecordReason(IgnoreReason::kSchemaEncoding));
  }
  const auto is_text = [](step::Parameter value) {
    return value.kind() == ValueKind::kString || value.kind() == ValueKind::kBinary;
  };
  const schema::Attribute* declared = attribute.slots.slot().declared;
  const schema::Type* type = declared != nullptr ? declared->type.type : nullptr;
  if (a.kind() == b.kind())
    return is_text(a) && (a.text() == b.text() || (!comparison_.strict && SameTime(type, a, b)));
  // Dates became text, and so did some enumerations, such as the currencies.
  const std::string word = a.text() + a.literal() + DateText(a.instance());
  return comparison_.crosses_schemas() && !word.empty() &&
         word == b.text() + b.literal() + DateText(b.instance()) &&
         RecordReason(IgnoreReason::kSchemaEncoding);
}

bool Equality::SameNumbers(const AttributePair& attribute, step::Parameter a,
                           const model::Scale& scale_a, step::Parameter b,
                           const model::Scale& scale_b) {
  if (!AreConvertible(scale_a, scale_b)) return false;
  const bool same_unit = scale_a.ConvertsLike(scale_b);
  // Counts, indices and time stamps are exact.
  if (scale_a.si.empty() && scale_b.si.empty() && a.inner().kind() == ValueKind::kInteger &&
      b.inner().kind() == ValueKind::kInteger) {
    return a.integer() == b.integer();
  }
  const double before = scale_a.ToSi(a.real());
  const double after = scale_b.ToSi(b.real());
  if (same_unit && a.real() == b.real()) return !scale_b.si.empty() || !AreOtherWholeNumbers(a, b);
  if (!SameNumber(before, after, scale_b.factor != 1 ? scale_b : scale_a,
                  attribute.layouts.geometry, comparison_.tolerance))
    return false;
  const bool places_geometry =
      attribute.layouts.geometry && (scale_b.si == "m" || scale_b.si == "rad");
  if (!places_geometry && DifferAsEntered({a, scale_a}, {b, scale_b}, comparison_.tolerance))
    return false;
  return RecordReason(same_unit ? IgnoreReason::kTolerance : IgnoreReason::kUnits);
}

bool Equality::SameLists(const AttributePair& attribute, step::Parameter a, step::Parameter b,
                         int level) {
  if (level >= kDeepestWalk) return a.spelling() == b.spelling();

  if (level == 0 &&
      (step::IsUnorderedList(attribute.slots.slot()) || AreCommutingOperands(attribute)))
    return SameInAnyOrder(attribute, a, b);
  if (attribute.slots.IsUnordered(level)) {
    Members<step::Parameter> sides;
    for (const step::Parameter member : a) sides.old_members.push_back(member);
    for (const step::Parameter member : b) sides.new_members.push_back(member);
    RemoveEqual(attribute, level + 1, sides);
    return sides.empty();
  }
  auto before = a.begin();
  auto after = b.begin();
  for (; before != a.end() && after != b.end(); ++before, ++after) {
    if (!SameValues(attribute, *before, *after, level + 1)) return false;
  }
  // Degrees, minutes and seconds may leave out millionths that are zero.
  if (const step::Symbol name = attribute.slots.slot().symbol;
      name == "RefLatitude" || name == "RefLongitude") {
    while (before != a.end() && (*before).real(1) == 0) ++before;
    while (after != b.end() && (*after).real(1) == 0) ++after;
  }
  return before == a.end() && after == b.end();
}

}  // namespace ifcrev::compare
