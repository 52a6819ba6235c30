#include <algorithm>
#include <optional>

#include "audit/class_advice.h"
#include "audit/pre_migration.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "text/list_text.h"

namespace ifcrev::audit {
namespace {

FindingDraft TargetDraft(Severity severity, std::string_view code, std::string_view attribute,
                         std::string message, std::string remedy) {
  return {Topic::kTarget,         severity,           code,
          std::string(attribute), std::move(message), std::move(remedy)};
}

std::optional<FindingDraft> CheckClass(const schema::Entity& own, const schema::Schema& target) {
  const schema::Entity* there = schema::Counterpart(own, target);
  if (there == nullptr) {
    return TargetDraft(Severity::kError, code::kEntityRemoved, "",
                       Cat(own.name, " is not in ", target.name(), "."),
                       SuccessorAdvice(own, target));
  }
  if (there->abstract && !own.abstract) {
    const bool advised = !schema::ReplacementOf(own, target).successors.empty();
    return TargetDraft(Severity::kError, code::kEntityAbstract, "",
                       Cat(there->name, " is abstract in ", target.name(), "."),
                       advised ? SuccessorAdvice(own, target) : "Use one of its subtypes.");
  }
  if (there->name != own.name) {
    return TargetDraft(Severity::kWarning, code::kEntityRenamed, "",
                       Cat(own.name, " is called ", there->name, " in ", target.name(), "."),
                       Cat("Write ", there->name, "."));
  }
  if (!schema::IsDeprecated(own.name, target)) return std::nullopt;
  return TargetDraft(Severity::kWarning, code::kEntityDeprecated, "",
                     Cat(own.name, " is deprecated in ", target.name(), "."),
                     SuccessorAdvice(own, target));
}

std::string ValueAdvice(const schema::TypeUse& use) {
  constexpr std::size_t kMostLiterals = 12;
  const schema::Type* type = use.levels.empty() ? use.type : nullptr;
  if (type == nullptr || type->kind != schema::Type::Kind::kEnumeration ||
      type->items.size() > kMostLiterals) {
    return Cat("Give it a value of ", schema::TypeText(use), ".");
  }
  return Cat("Choose one of ",
             text::Listed(std::vector<std::string>(type->items.begin(), type->items.end())), ".");
}

// Compares the attributes that one class has in the file with those it will have.
class TargetAttributeChecker {
 public:
  TargetAttributeChecker(const validate::ClassMap& classes, const validate::MappedClass& mapped,
                         FindingCollector& collector)
      : classes_(classes),
        mapped_(mapped),
        layout_(*mapped.layout),
        wanted_(schema::AllAttributes(*mapped.entity)),
        target_(Cat(mapped.entity->name == layout_.name ? "" : Cat(mapped.entity->name, " of "),
                    classes.schema().name())),
        collector_(collector) {}

  void Run() {
    for (std::size_t slot = 0; slot < mapped_.slots.size(); ++slot) {
      if (layout_.slots[slot].declared == nullptr) continue;
      if (const std::optional<FindingDraft> draft = CheckValue(slot))
        Add(*draft, InstancesWithValue(slot));
    }
    for (std::size_t position = 0; position < wanted_.size(); ++position) CheckSupplied(position);
    if (!added_any_ && wanted_.size() != layout_.slots.size()) {
      Add(TargetDraft(
              Severity::kInfo, code::kAttributeMoved, "",
              Cat(layout_.name, " has ", Counted(wanted_.size(), "attribute"), " in ", target_,
                  ", not ", layout_.slots.size(), ", though no value moves."),
              "Write that many, with $ for new ones: changing only the header is not enough."),
          mapped_.instances);
    }
  }

 private:
  void Add(FindingDraft draft, const std::vector<step::Index>& instances) {
    added_any_ = added_any_ || !instances.empty();
    collector_.Add(std::move(draft), instances);
  }

  std::vector<step::Index> InstancesWithValue(std::size_t slot) const {
    std::vector<step::Index> instances = mapped_.instances;
    std::erase_if(instances, [&](step::Index index) {
      return !classes_.table()[index][layout_.slots[slot].symbol];
    });
    return instances;
  }

  std::optional<FindingDraft> CheckValue(std::size_t slot) const {
    const std::string& name = layout_.slots[slot].name;
    const std::string subject = Cat(layout_.name, ".", name);
    const schema::Attribute* there = mapped_.slots[slot].attribute;
    if (there == nullptr) {
      const std::string_view new_place = schema::NewHome(*layout_.basis, name, classes_.schema());
      if (!new_place.empty()) {
        return TargetDraft(Severity::kWarning, code::kAttributeMoved, name,
                           Cat(subject, " is kept elsewhere in ", target_, "."),
                           Cat("Move it to ", new_place, "."));
      }
      return TargetDraft(Severity::kWarning, code::kAttributeRemoved, name,
                         Cat(subject, " has a value, but no place in ", target_, "."),
                         "If the value matters, keep it in a property.");
    }
    const std::size_t position = std::find(wanted_.begin(), wanted_.end(), there) - wanted_.begin();
    if (position != slot) {
      return TargetDraft(
          Severity::kWarning, code::kAttributeMoved, name,
          Cat(subject, " moves from position ", slot + 1, " to ", position + 1,
              there->name == name ? "" : Cat(", as ", there->name, ","), " in ", target_, "."),
          "Write the value at its new position.");
    }
    if (there->name == name) return std::nullopt;
    return TargetDraft(
        Severity::kInfo, code::kAttributeMoved, name,
        Cat(subject, " is called ", there->name, " in ", target_, ", at the same position."),
        "Update queries and scripts that read it by name.");
  }

  void CheckSupplied(std::size_t position) {
    const schema::Attribute& attribute = *wanted_[position];
    if (attribute.optional || schema::IsDerived(*mapped_.entity, attribute) ||
        std::any_of(
            mapped_.slots.begin(), mapped_.slots.end(),
            [&](const validate::MappedSlot& slot) { return slot.attribute == &attribute; })) {
      return;
    }
    Add(TargetDraft(Severity::kError, code::kAttributeRequired, attribute.name,
                    Cat(layout_.name, " has no ", attribute.name, ", which ", target_,
                        " requires at position ", position + 1, "."),
                    ValueAdvice(attribute.type)),
        mapped_.instances);
  }

  const validate::ClassMap& classes_;
  const validate::MappedClass& mapped_;
  const step::Layout& layout_;
  const std::vector<const schema::Attribute*> wanted_;
  const std::string target_;
  FindingCollector& collector_;
  bool added_any_ = false;
};

}  // namespace

void CheckClassesInTarget(const validate::ClassMap& classes, FindingCollector& collector) {
  for (const validate::MappedClass& mapped : classes.classes()) {
    const schema::Entity* own = validate::OwnEntity(*mapped.layout);
    if (mapped.instances.empty()) continue;
    if (own == nullptr) {
      if (mapped.entity != nullptr) continue;
      collector.Add(
          TargetDraft(Severity::kError, code::kEntityRemoved, "",
                      Cat(mapped.layout->name, " is not in ", classes.schema().name(), "."),
                      "Use a class that it has."),
          mapped.instances);
      continue;
    }
    if (const std::optional<FindingDraft> draft = CheckClass(*own, classes.schema()))
      collector.Add(*draft, mapped.instances);
    if (!mapped.slots.empty()) TargetAttributeChecker(classes, mapped, collector).Run();
  }
}

}  // namespace ifcrev::audit
