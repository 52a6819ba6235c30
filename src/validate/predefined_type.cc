#include "base/strings.h"
#include "validate/object_rules.h"

namespace ifcrev::validate {
namespace {

const schema::Rule* UserDefinedRule(const schema::Entity& entity) {
  for (const schema::Entity* owner = &entity; owner != nullptr; owner = owner->supertype) {
    for (const schema::Rule& rule : owner->rules) {
      if (!rule.user_defined_label.empty()) return &rule;
    }
  }
  return nullptr;
}

// Empty where it says nothing.
std::string PredefinedTypeOf(step::Instance object) {
  std::string literal = object["PredefinedType"].literal();
  return literal == "NOTDEFINED" ? std::string() : literal;
}

}  // namespace

void ObjectRules::CheckPredefinedType(model::ObjectId object, const schema::Entity& entity) {
  const step::Instance instance = model_.instance(object);
  const std::string own = PredefinedTypeOf(instance);
  if (own.empty()) return;

  const schema::Rule* rule = own == "USERDEFINED" ? UserDefinedRule(entity) : nullptr;
  if (rule != nullptr) {
    const std::string_view label = rule->user_defined_label;
    const step::Symbol symbol(label);
    if (instance.layout().Find(symbol) < instance.layout().slots.size() && !instance[symbol]) {
      faults_.push_back(
          {.kind = FaultKind::kUnlabelled,
           .rule = std::string(rule->name),
           .attribute = "PredefinedType",
           .detail = std::string(label),
           .message = Cat(ClassOf(object), " has PredefinedType USERDEFINED and no ", label, "."),
           .remedy = Cat("Say in ", label, " what it is, or choose another PredefinedType.")});
    }
  }

  // The agreement came with IFC4, as did the inverse IsTypedBy and IfcContext.
  const model::ObjectId type = model_.object(object).type;
  if (type == model::kNoObject || schema_.FindEntity("IfcContext") == nullptr) return;
  const std::string inherited = PredefinedTypeOf(model_.instance(type));
  if (inherited.empty()) return;
  const std::string_view verb = inherited == own ? "repeats" : "contradicts";
  faults_.push_back(
      {.kind = FaultKind::kTypeOverridden,
       .severity = Severity::kWarning,
       .rule = "PredefinedTypeFromType",
       .attribute = "PredefinedType",
       .detail = std::string(verb),
       .message = Cat(ClassOf(object), " sets a PredefinedType that ", verb, " its type's."),
       .remedy = "Leave it unset on the occurrence: the type's holds."});
}

}  // namespace ifcrev::validate
