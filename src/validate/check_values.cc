#include "base/strings.h"
#include "schema/queries.h"
#include "step/errors.h"
#include "validate/checks.h"
#include "validate/type_check.h"

namespace ifcrev::validate {
namespace {

Fault FaultOf(const step::Layout& layout, const step::Slot& slot, const Mismatch& mismatch) {
  return {.kind = mismatch.kind,
          .severity = mismatch.severity,
          .attribute = slot.name,
          .detail = mismatch.detail,
          .message = Cat(layout.name, ".", slot.name, " ", mismatch.complaint, "."),
          .remedy = mismatch.remedy};
}

void CheckNumber(step::Instance instance, FaultLog& log) {
  if (instance.table().Find(instance.number()) == instance) return;
  log.Add(instance.index(),
          {.kind = FaultKind::kRepeatedNumber,
           .message = Cat(instance.class_name(), " has the number of an earlier instance."),
           .remedy = "Renumber it, and check what refers to that number."});
}

void CheckReadable(step::Instance instance, FaultLog& log) {
  for (const step::Reference& reference : instance.references()) {
    const step::Instance value = instance.table()[reference.target];
    if (!value.is_unreadable()) continue;
    const std::string text = step::Excerpt(value.unreadable_text());
    log.Add(instance.index(), FaultOf(instance.layout(), instance.layout().slots[reference.slot],
                                      {FaultKind::kUnreadable, Severity::kError, text,
                                       Cat("has the unreadable value \"", text, "\""),
                                       "Correct it in the file, or export the model again."}));
  }
}

void CheckInstance(const ClassMap& classes, step::Index index, TypeChecker& checker,
                   FaultLog& log) {
  const MappedClass& mapped = classes.Of(index);
  const std::string_view schema = classes.schema().name();
  std::size_t position = 0;
  for (const step::Parameter value : classes.table()[index].parameters()) {
    if (position == mapped.slots.size()) return;
    const step::Slot& slot = mapped.layout->slots[position];
    const auto [attribute, derived] = mapped.slots[position++];
    const auto add = [&](const Mismatch& it) { log.Add(index, FaultOf(*mapped.layout, slot, it)); };
    if (attribute == nullptr) continue;
    const step::Parameter::Kind kind = value.kind();
    if (kind == step::Parameter::Kind::kUnreadable) continue;
    if (derived) {
      if (kind == step::Parameter::Kind::kDerived) continue;
      add({FaultKind::kWrongType, Severity::kError, "derived",
           Cat("is written, but ", schema, " derives it"), "Write * in its place."});
    } else if (kind != step::Parameter::Kind::kNull) {
      for (const Mismatch& mismatch : checker.Check(value, attribute->type)) add(mismatch);
    } else if (!attribute->optional) {
      add({FaultKind::kMissingValue, Severity::kError, "",
           Cat("is unset, but ", schema, " requires it"),
           Cat("Give it a value of ", schema::TypeText(attribute->type), ".")});
    }
  }
}

}  // namespace

void CheckValues(const ClassMap& classes, step::Index begin, step::Index end, FaultLog& log) {
  TypeChecker checker(classes);
  for (step::Index index = begin; index < end; ++index) {
    if (!classes.Of(index).wanted) continue;
    CheckNumber(classes.table()[index], log);
    CheckReadable(classes.table()[index], log);
    CheckInstance(classes, index, checker, log);
  }
}

}  // namespace ifcrev::validate
