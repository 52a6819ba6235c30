#include <algorithm>
#include <array>
#include <map>

#include "absl/strings/ascii.h"
#include "audit/class_advice.h"
#include "audit/pre_migration.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"

namespace ifcrev::audit {
namespace {

// A class used for what a schema has no class for, and the supertype of the classes it replaces.
struct GeneralClass {
  std::string_view general;
  std::string_view supertype;
};
constexpr auto kGeneralClasses = std::to_array<GeneralClass>({
    {"IfcBuilding", "IfcFacility"},
    {"IfcBuildingStorey", "IfcFacilityPart"},
    {"IfcBuildingElementProxy", "IfcElement"},
    {"IfcCivilElement", "IfcElement"},
    {"IfcProxy", "IfcElement"},
});

// The classes that the target adds, of which instances of `own` may really be.
std::vector<const schema::Entity*> NewClassesFor(const schema::Entity& own,
                                                 const validate::ClassMap& classes) {
  const auto* const general_class =
      std::find_if(kGeneralClasses.begin(), kGeneralClasses.end(),
                   [&own](const GeneralClass& it) { return it.general == own.name; });
  const schema::Entity* there = schema::Counterpart(own, classes.schema());
  const std::string_view supertype = general_class != kGeneralClasses.end()
                                         ? general_class->supertype
                                     : there != nullptr ? there->name
                                                        : own.name;
  std::vector<const schema::Entity*> offered;
  for (const schema::Entity& entity : classes.schema().entities()) {
    if (entity.IsA(supertype) && schema::Counterpart(entity, classes.table().schema()) == nullptr &&
        schema::IsCurrent(entity, classes.schema())) {
      offered.push_back(&entity);
    }
  }
  // Nearest to the built elements first, as a proxy most often is one.
  std::stable_partition(offered.begin(), offered.end(), [](const schema::Entity* entity) {
    return entity->IsA("IfcBuiltElement") || entity->IsA("IfcBuildingElement");
  });
  return offered;
}

std::string Letters(std::string_view text) {
  std::string letters;
  for (const char c : text) {
    if (absl::ascii_isalpha(c)) letters += absl::ascii_tolower(c);
  }
  return letters;
}

// The word that says what a thing is comes last: a "rail bridge 2" is no rail.
std::string_view LastWord(std::string_view label) {
  while (!label.empty() && !absl::ascii_isalpha(label.back())) label.remove_suffix(1);
  return label.substr(label.find_last_of(" :-_") + 1);
}

// The offered class that the object's ObjectType or Name spells or ends in, if any.
const schema::Entity* Suggested(step::Instance object,
                                const std::map<std::string, const schema::Entity*>& by_word) {
  for (const std::string& label : {object["ObjectType"].text(), object["Name"].text()}) {
    for (std::string word : {Letters(label), Letters(LastWord(label))}) {
      if (word.starts_with("ifc")) word.erase(0, 3);
      if (const auto found = by_word.find(word); found != by_word.end()) return found->second;
    }
  }
  return nullptr;
}

}  // namespace

void SuggestClasses(const validate::ClassMap& classes, FindingCollector& collector) {
  const std::string_view target = classes.schema().name();
  for (const validate::MappedClass& mapped : classes.classes()) {
    const schema::Entity* own = mapped.layout->entity;
    if (own == nullptr || mapped.layout->role != step::Role::kObject || mapped.instances.empty())
      continue;
    const std::vector<const schema::Entity*> offered = NewClassesFor(*own, classes);
    if (offered.empty()) continue;
    std::map<std::string, const schema::Entity*> by_word;
    for (const schema::Entity* entity : offered)
      by_word[Letters(entity->name.substr(std::min<std::size_t>(3, entity->name.size())))] = entity;
    std::map<std::string_view, std::vector<step::Index>> by_suggestion;
    for (const step::Index index : mapped.instances) {
      const schema::Entity* suggested = Suggested(classes.table()[index], by_word);
      by_suggestion[suggested != nullptr ? suggested->name : ""].push_back(index);
    }
    for (const auto& [suggested, instances] : by_suggestion) {
      collector.Add({Topic::kOffered, Severity::kInfo, code::kMigrated, "",
                     suggested.empty() ? Cat("In ", target, ", what is now an ", own->name,
                                             " can also be an ", Alternatives(offered), ".")
                                       : Cat(own->name, " is named like an ", suggested, ", which ",
                                             target, " offers."),
                     "Change the class where that is what the object is."},
                    instances);
    }
  }
}

}  // namespace ifcrev::audit
