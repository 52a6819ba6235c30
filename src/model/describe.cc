#include "model/describe.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/strings.h"
#include "step/attribute_roles.h"
#include "step/large_integer.h"

namespace ifcrev::model {
namespace {

using Kind = step::Parameter::Kind;

// How much of a resource a description holds.
constexpr int kDeepestDescription = 5;
constexpr int kDeepestList = 16;
constexpr std::size_t kLongestDescribedList = 100;
constexpr int kMostDescribedInstances = 200;

// A product of the file's number and a factor is off in its last bits: 0.30000000000000004.
double Tidy(double number) {
  constexpr int kDigits = 15;
  char text[32];
  const char* end =
      std::to_chars(text, text + sizeof text, number, std::chars_format::general, kDigits).ptr;
  std::from_chars(text, end, number);
  return number;
}

// Whether the type holds whole numbers. Files write "2" for a real and "2." for an integer.
bool HoldsIntegers(const schema::TypeUse& use) {
  const bool defined = use.type != nullptr && use.type->kind == schema::Type::Kind::kDefined;
  return defined ? HoldsIntegers(use.type->underlying) : use.primitive != schema::Primitive::kReal;
}

class InverseResource {
 public:
  explicit InverseResource(const CanonicalModel& model) : model_(model) {}

  Measured Attribute(step::Instance owner, const step::Slot& slot, step::Parameter value) {
    const bool integers = slot.declared == nullptr || HoldsIntegers(slot.declared->type);
    return Member({owner, slot, ScaleOf(model_, owner, slot), integers}, value, 0);
  }

  Value Instance(step::Instance instance) {
    if (!instance) return {};
    if (instance.is_unreadable()) return Value::Record{{"unreadable", instance.unreadable_text()}};
    if (const ObjectId object = model_.ObjectOf(instance); object != kNoObject)
      return ToValue(model_.Ref(object));
    Value::Record record = {{"class", instance.class_name()}};
    const bool in_full = depth_ < kDeepestDescription && described_++ < kMostDescribedInstances &&
                         (depth_ == 0 || instance.layout().role != step::Role::kContext);
    ++depth_;
    auto slot = instance.layout().slots.begin();
    for (const step::Parameter value : instance.parameters()) {
      const bool shown = slot->role == step::AttributeRole::kValue &&
                         !IsUnitSlot(instance, *slot) &&
                         (in_full || slot->symbol == "Name" || slot->symbol == "ContextIdentifier");
      if (Value described = shown && value ? Attribute(instance, *slot, value).Nested() : Value();
          !described.is_null()) {
        record.push_back({slot->name, std::move(described)});
      }
      ++slot;
    }
    --depth_;
    return record;
  }

 private:
  struct Setting {
    step::Instance owner;
    const step::Slot& slot;
    Scale scale;
    bool integers;
  };

  Measured Member(const Setting& setting, step::Parameter value, int level) {
    if (level > kDeepestList) return {"..."};
    switch (value.kind()) {
      case Kind::kInteger:
      case Kind::kReal:
        return Number(setting, value);
      case Kind::kString:
      case Kind::kBinary:
        return {value.text()};
      case Kind::kLiteral:
        return {Literal(value)};
      case Kind::kReference:
        return {depth_ > kDeepestDescription ? Value() : Instance(value.instance())};
      case Kind::kUnreadable:
        return {Instance(value.instance())};
      case Kind::kList:
        return List(setting, value, level);
      case Kind::kTyped: {
        const bool integers = value.type() == nullptr || HoldsIntegers(value.type()->underlying);
        return Member({setting.owner, setting.slot,
                       ScaleOf(model_, setting.owner, setting.slot, value), integers},
                      value.inner(), level + 1);
      }
      default:
        return {};
    }
  }

  static Value Literal(step::Parameter value) {
    std::string literal = value.literal();
    if (literal == "T" || literal == "F") return literal == "T";
    return literal == "U" ? "UNKNOWN" : literal;
  }

  static Measured Number(const Setting& setting, step::Parameter value) {
    const Scale& scale = setting.scale;
    const double number = value.real();
    if (scale.factor != 1 || scale.offset != 0) return {Tidy(scale.ToSi(number)), scale.si};
    if (std::string digits = step::LargeIntegerDigits(value.spelling());
        !digits.empty() && scale.si.empty()) {
      std::int64_t integer = 0;
      const bool fits =
          std::from_chars(digits.data(), digits.data() + digits.size(), integer).ec == std::errc();
      return {fits ? Value(integer) : Value(std::move(digits))};
    }
    const bool whole =
        setting.integers && number == std::floor(number) && std::abs(number) < 0x1p62;
    return {whole ? Value(value.integer()) : Value(number + 0.0), scale.si};
  }

  Measured List(const Setting& setting, step::Parameter list, int level) {
    std::vector<step::Parameter> values;
    for (const step::Parameter value : list) values.push_back(value);
    const bool unordered =
        (setting.slot.unordered >> level & 1) != 0 && !step::IsUnorderedList(setting.slot);
    // Which members are described in full must not depend on the order in which a SET is written.
    if (unordered) {
      std::stable_sort(values.begin(), values.end(), [](step::Parameter a, step::Parameter b) {
        return a.instance().hash() < b.instance().hash();
      });
    }
    std::vector<Measured> members;
    for (std::size_t i = 0; i < std::min(values.size(), kLongestDescribedList); ++i)
      members.push_back(Member(setting, values[i], level + 1));
    const bool one_unit = std::all_of(members.begin(), members.end(), [&](const Measured& m) {
      return m.unit == members.front().unit;
    });
    Value::List described;
    for (Measured& member : members)
      described.push_back(one_unit ? std::move(member.value) : member.Nested());
    if (unordered) SortValues(described);
    if (values.size() > members.size())
      described.emplace_back(Cat("and ", values.size() - members.size(), " more"));
    return {std::move(described), one_unit && !members.empty() ? members.front().unit : ""};
  }

  const CanonicalModel& model_;
  int depth_ = 0;
  int described_ = 0;
};

}  // namespace

Value Measured::Nested() const {
  return unit.empty() ? value : Value::Record{{"value", value}, {"unit", unit}};
}

Measured Describe(const CanonicalModel& model, step::Instance owner, const step::Slot& slot,
                  step::Parameter value) {
  return InverseResource(model).Attribute(owner, slot, value);
}

Measured Describe(const CanonicalModel& model, step::Instance owner, step::Symbol attribute) {
  const std::size_t position = owner.layout().Find(attribute);
  if (position == owner.layout().slots.size()) return {};
  return Describe(model, owner, owner.layout().slots[position], owner[attribute]);
}

Value Describe(const CanonicalModel& model, step::Instance instance) {
  return InverseResource(model).Instance(instance);
}

Value ToValue(const ObjectRef& object) {
  return Value::Record{{"id", object.id},
                       {"class", object.ifc_class},
                       {"name", object.name ? Value(*object.name) : Value()}};
}

}  // namespace ifcrev::model
