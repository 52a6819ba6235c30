#include <algorithm>

#include "absl/strings/ascii.h"
#include "audit/explain.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "validate/class_map.h"

namespace ifcrev::audit {
namespace {

std::string_view TextIn(const Value& value) {
  return value.text() != nullptr ? std::string_view(*value.text()) : "";
}

std::string UpperAlphanumerics(std::string_view text) {
  std::string letters;
  for (const char c : text) {
    if (absl::ascii_isalnum(c)) letters += absl::ascii_toupper(c);
  }
  return letters;
}

// The enumerations of which an attribute takes a literal, directly or through a select.
std::vector<const schema::Type*> EnumerationsOf(const schema::Attribute* attribute,
                                                const schema::Schema& schema) {
  if (attribute == nullptr || attribute->type.type == nullptr) return {};
  const schema::Type& type = *attribute->type.type;
  std::vector<const schema::Type*> types = {&type};
  if (type.kind == schema::Type::Kind::kSelect) {
    for (const std::string_view member : type.items) types.push_back(schema.FindType(member));
  }
  std::erase_if(types, [](const schema::Type* it) {
    return it == nullptr || it->kind != schema::Type::Kind::kEnumeration;
  });
  return types;
}

// One attribute of an object in one of the two schemas.
struct AttributeSide {
  AttributeSide(step::Instance object, step::Instance other, const schema::Schema& schema,
                const std::string& name, const Value& its_value)
      : value(its_value) {
    const schema::Entity* entity = validate::OwnEntity(object.layout());
    const schema::Entity* other_entity = validate::OwnEntity(other.layout());
    if (entity == nullptr) return;
    declared =
        schema::Counterpart(other_entity != nullptr ? *other_entity : *entity, name, *entity);
    enumerations = EnumerationsOf(declared, schema);
  }

  // How this side writes a literal of the other. Empty if it cannot.
  std::string_view Spelling(std::string_view literal) const {
    for (const schema::Type* enumeration : enumerations) {
      const std::string_view spelling = schema::Counterpart(literal, *enumeration);
      if (!spelling.empty()) return spelling;
    }
    return {};
  }
  bool CanHold(const Value& other) const {
    return declared != nullptr && (enumerations.empty() || !Spelling(TextIn(other)).empty());
  }
  bool SaysNothing() const {
    return value.is_null() || value == Value("") ||
           (!enumerations.empty() && TextIn(value) == "NOTDEFINED");
  }

  const Value& value;
  const schema::Attribute* declared = nullptr;
  std::vector<const schema::Type*> enumerations;
};

bool IsLabel(std::string_view attribute) {
  return schema::Lists("ObjectType ElementType ProcessType ResourceType", attribute);
}

// Whether the class, PredefinedType or user-defined type of an object says what `text` does.
bool Conveys(step::Instance object, std::string_view text) {
  const std::string wanted = UpperAlphanumerics(text);
  const std::string class_name = UpperAlphanumerics(object.class_name());
  for (const std::string& said : {class_name, object["PredefinedType"].literal(),
                                  object["ObjectType"].text(), object["ElementType"].text()}) {
    if (!wanted.empty() && UpperAlphanumerics(said) == wanted) return true;
  }
  return class_name == Cat("IFC", wanted) || class_name == Cat("IFC", wanted, "TYPE");
}

// Why the schemas explain a change in how an object says what it is; empty if they do not.
std::string_view TypingReason(const MigratedObject& object, const Change& change,
                              const AttributeSide& before, const AttributeSide& after) {
  if (IsLabel(change.name)) {
    if (after.SaysNothing() && Conveys(object.after, TextIn(before.value))) {
      return "gave way to a class or PredefinedType that says the same";
    }
    if (before.SaysNothing() && Conveys(object.before, TextIn(after.value))) {
      return "now says what the class or PredefinedType did";
    }
  }
  if (change.name != "PredefinedType") return {};
  const bool reclassed = object.before.class_name() != object.class_name();
  if (TextIn(before.value) == "USERDEFINED" && (reclassed || !before.CanHold(after.value)) &&
      (!after.value.is_null() || reclassed)) {
    return "need no longer be USERDEFINED";
  }
  if (reclassed && IsProxy(object.before.class_name()) && !after.CanHold(before.value)) {
    return "follows its class, which is no longer a proxy";
  }
  if (!before.SaysNothing() && !after.SaysNothing() && after.CanHold(before.value) &&
      after.CanHold(after.value) && !before.CanHold(after.value)) {
    return "took a literal that the old schema did not offer";
  }
  if (!after.CanHold(before.value) && Conveys(object.after, TextIn(before.value))) {
    return "has no such literal, and the class or user-defined type says it instead";
  }
  return {};
}

FindingDraft LostValue(const MigratedObject& object, const std::string& name, const Value& value,
                       const AttributeSide& after, std::string detail) {
  const schema::Schema& target = object.pair.new_schema();
  const std::string lost = Cat(object.class_name(), " lost its ", name);
  const bool fits = after.CanHold(value);
  if (fits && !schema::IsDeprecated(*after.declared, target)) {
    return Lost(true, name, lost, Cat("Restore it: ", target.name(), " has a place for the value."),
                std::move(detail));
  }
  const schema::Entity* entity = validate::OwnEntity(object.before.layout());
  const std::string_view new_place =
      entity == nullptr ? "" : schema::NewHome(*entity, name, target);
  return Lost(false, name,
              Cat(lost, fits ? ", which is deprecated in " : ", which that class cannot hold in ",
                  target.name()),
              new_place.empty() ? "If the value matters, keep it in a property."
                                : Cat("Check that it went to ", new_place, "."),
              std::move(detail));
}

}  // namespace

FindingDraft ExplainAttribute(const MigratedObject& object, const Change& change,
                              std::string detail) {
  const MigratedPair& pair = object.pair;
  const AttributeSide before(object.before, object.after, pair.old_schema(), change.name,
                             change.old_value);
  const AttributeSide after(object.after, object.before, pair.new_schema(), change.name,
                            change.new_value);
  const std::string subject = Cat(object.class_name(), ".", change.name);
  const std::string_view target = pair.new_schema().name();
  const auto explained = [&](std::string_view why) {
    return Migrated(change.name, Cat(subject, " ", why), std::move(detail));
  };
  if (&pair.old_schema() != &pair.new_schema()) {
    if (before.SaysNothing() && after.SaysNothing())
      return explained("says nothing in either model");
    if (const std::string_view why = TypingReason(object, change, before, after); !why.empty())
      return explained(why);
    if (before.SaysNothing() && after.declared != nullptr && !before.CanHold(after.value)) {
      return explained(Cat("has a value that ", object.before.class_name(), " could not hold in ",
                           pair.old_schema().name()));
    }
    if (before.value.is_null() && after.declared != nullptr && !after.declared->optional) {
      return explained(Cat("is required in ", target));
    }
    if (!after.value.is_null() && after.Spelling(TextIn(before.value)) == TextIn(after.value) &&
        !after.enumerations.empty()) {
      return explained(Cat("is spelt otherwise in ", target));
    }
  }
  const bool replaced =
      !after.SaysNothing() && (after.enumerations.empty() || after.CanHold(before.value));
  if (before.SaysNothing() || replaced) {
    return Unexplained(change.name, Cat(subject, " changed"), std::move(detail));
  }
  return LostValue(object, change.name, before.value, after, std::move(detail));
}

}  // namespace ifcrev::audit
