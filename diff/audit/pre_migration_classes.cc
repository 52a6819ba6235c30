#include <algorithm>
#include <optional>

#include "audit/class_words.h"
#include "audit/pre_migration.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "text/list_text.h"

namespace ifcrev::audit {
namespace {

Note TargetNote(Severity severity, std::string_view code, std::string_view attribute,
                std::string message, std::string remedy) {
  return {Topic::kTarget,         severity,           code,
          std::string(attribute), std::move(message), std::move(remedy)};
}

std::optional<Note> FateOfClass(const schema::Entity& own, const schema::Schema& target) {
  const schema::Entity* there = schema::Counterpart(own, target);
  if (there == nullptr) {
    return TargetNote(Severity::kError, code::kEntityRemoved, "",
                      Cat(own.name, " is not in ", target.name(), "."),
                      SuccessorAdvice(own, target));
  }
  if (there->abstract && !own.abstract) {
    const bool advised = !schema::ReplacementOf(own, target).successors.empty();
    return TargetNote(Severity::kError, code::kEntityAbstract, "",
                      Cat(there->name, " is abstract in ", target.name(), "."),
                      advised ? SuccessorAdvice(own, target) : "Use one of its subtypes.");
  }
  if (there->name != own.name) {
    return TargetNote(Severity::kWarning, code::kEntityRenamed, "",
                      Cat(own.name, " is called ", there->name, " in ", target.name(), "."),
                      Cat("Write ", there->name, "."));
  }
  if (!schema::IsDeprecated(own.name, target)) return std::nullopt;
  return TargetNote(Severity::kWarning, code::kEntityDeprecated, "",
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
class AttributeForecast {
 public:
  AttributeForecast(const validate::ClassMap& classes, const validate::MappedClass& mapped,
                    FindingBook& book)
      : classes_(classes),
        mapped_(mapped),
        layout_(*mapped.layout),
        wanted_(schema::AllAttributes(*mapped.entity)),
        target_(Cat(mapped.entity->name == layout_.name ? "" : Cat(mapped.entity->name, " of "),
                    classes.schema().name())),
        book_(book) {}

  void Run() {
    for (std::size_t slot = 0; slot < mapped_.slots.size(); ++slot) {
      if (layout_.slots[slot].declared == nullptr) continue;
      if (const std::optional<Note> note = FateOfValue(slot)) Add(*note, InstancesWithValue(slot));
    }
    for (std::size_t position = 0; position < wanted_.size(); ++position) CheckSupplied(position);
    if (!noted_ && wanted_.size() != layout_.slots.size()) {
      Add(TargetNote(
              Severity::kInfo, code::kAttributeMoved, "",
              Cat(layout_.name, " has ", Counted(wanted_.size(), "attribute"), " in ", target_,
                  ", not ", layout_.slots.size(), ", though no value moves."),
              "Write that many, with $ for new ones: changing only the header is not enough."),
          mapped_.instances);
    }
  }

 private:
  void Add(Note note, const std::vector<step::Index>& instances) {
    noted_ = noted_ || !instances.empty();
    book_.Add(std::move(note), instances);
  }

  std::vector<step::Index> InstancesWithValue(std::size_t slot) const {
    std::vector<step::Index> instances = mapped_.instances;
    std::erase_if(instances, [&](step::Index index) {
      return !classes_.table()[index][layout_.slots[slot].symbol];
    });
    return instances;
  }

  std::optional<Note> FateOfValue(std::size_t slot) const {
    const std::string& name = layout_.slots[slot].name;
    const std::string subject = Cat(layout_.name, ".", name);
    const schema::Attribute* there = mapped_.slots[slot].attribute;
    if (there == nullptr) {
      const std::string_view home = schema::NewHome(*layout_.basis, name, classes_.schema());
      if (!home.empty()) {
        return TargetNote(Severity::kWarning, code::kAttributeMoved, name,
                          Cat(subject, " is kept elsewhere in ", target_, "."),
                          Cat("Move it to ", home, "."));
      }
      return TargetNote(Severity::kWarning, code::kAttributeRemoved, name,
                        Cat(subject, " has a value, but no place in ", target_, "."),
                        "If the value matters, keep it in a property.");
    }
    const std::size_t position = std::find(wanted_.begin(), wanted_.end(), there) - wanted_.begin();
    if (position != slot) {
      return TargetNote(
          Severity::kWarning, code::kAttributeMoved, name,
          Cat(subject, " moves from position ", slot + 1, " to ", position + 1,
              there->name == name ? "" : Cat(", as ", there->name, ","), " in ", target_, "."),
          "Write the value at its new position.");
    }
    if (there->name == name) return std::nullopt;
    return TargetNote(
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
    Add(TargetNote(Severity::kError, code::kAttributeRequired, attribute.name,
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
  FindingBook& book_;
  bool noted_ = false;
};

}  // namespace

void ForecastClasses(const validate::ClassMap& classes, FindingBook& book) {
  for (const validate::MappedClass& mapped : classes.classes()) {
    const schema::Entity* own = validate::OwnEntity(*mapped.layout);
    if (mapped.instances.empty()) continue;
    if (own == nullptr) {
      if (mapped.entity != nullptr) continue;
      book.Add(TargetNote(Severity::kError, code::kEntityRemoved, "",
                          Cat(mapped.layout->name, " is not in ", classes.schema().name(), "."),
                          "Use a class that it has."),
               mapped.instances);
      continue;
    }
    if (const std::optional<Note> note = FateOfClass(*own, classes.schema()))
      book.Add(*note, mapped.instances);
    if (!mapped.slots.empty()) AttributeForecast(classes, mapped, book).Run();
  }
}

}  // namespace ifcrev::audit
