// Decides whether two values of an attribute say the same.
#include "absl/strings/match.h"
#include "base/strings.h"
#include "compare/entered_numbers.h"
#include "compare/equality.h"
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

bool IsNumber(ValueKind kind) { return kind == ValueKind::kInteger || kind == ValueKind::kReal; }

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
