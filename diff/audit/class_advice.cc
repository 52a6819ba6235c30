#include "audit/class_advice.h"

#include "base/strings.h"
#include "schema/renames.h"

namespace ifcrev::audit {

std::string Alternatives(std::span<const schema::Entity* const> entities) {
  constexpr std::size_t kMostShown = 14;
  std::string text;
  for (std::size_t i = 0; i < entities.size(); ++i) {
    if (i == kMostShown) return Cat(text, " or ", Counted(entities.size() - i, "other"));
    if (i > 0) text += i + 1 == entities.size() ? " or " : ", ";
    text += entities[i]->name;
  }
  return text;
}

std::string SuccessorAdvice(const schema::Entity& entity, const schema::Schema& target) {
  const schema::Replacement replacement = schema::ReplacementOf(entity, target);
  if (replacement.successors.empty()) {
    if (!replacement.advice.empty()) return std::string(replacement.advice);
    return "No class takes its place: keep what matters of it in properties or other classes.";
  }
  const std::string successors = Alternatives(replacement.successors);
  if (replacement.generalizes) {
    return Cat("Use the more general ", successors,
               entity.IsA("IfcObject") ? ", and say in ObjectType what it is." : ".");
  }
  return Cat("Use ", successors, ".", replacement.advice.empty() ? "" : " ", replacement.advice);
}

}  // namespace ifcrev::audit
