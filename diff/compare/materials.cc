// The kind `material`, and the styles of materials.
#include <algorithm>
#include <array>
#include <map>

#include "compare/associations.h"
#include "compare/shape/style.h"
#include "model/materials.h"

namespace ifcrev::compare {
namespace {

using MaterialsByName = std::map<std::string, step::Instance>;

MaterialsByName MaterialsOf(const std::vector<step::Instance>& definitions) {
  MaterialsByName materials;
  for (const step::Instance definition : definitions) {
    for (const step::Instance material : model::MaterialsIn(definition)) {
      step::Instance& known = materials[material["Name"].text()];
      if (!known || material.hash() < known.hash()) known = material;
    }
  }
  return materials;
}

// Whether a set of constituents says more than a list of their materials does.
bool SaysMoreThanList(step::Instance set) {
  const std::vector<step::Instance> constituents = set.FollowAll("MaterialConstituents");
  return !(set["Name"].text() + set["Description"].text()).empty() ||
         std::any_of(constituents.begin(), constituents.end(), [](step::Instance part) {
           const std::string name = part["Name"].text();
           return (!name.empty() && name != part.Follow("Material")["Name"].text()) ||
                  part["Fraction"] ||
                  !(part["Description"].text() + part["Category"].text()).empty();
         });
}

// IFC4 writes as constituents what IFC2X3 could only list.
bool IsReencoded(const ComparerContext& context, const Members<step::Instance>& definitions,
                 const MaterialsByName& before, const MaterialsByName& after) {
  if (!context.comparison.crosses_schemas() || definitions.old_members.size() != 1 ||
      definitions.new_members.size() != 1)
    return false;
  const step::Instance a = definitions.old_members.front();
  const step::Instance b = definitions.new_members.front();
  const auto is_plain = [](step::Instance definition) {
    return definition.IsA("IfcMaterialList") || definition.IsA("IfcMaterial");
  };
  return ((is_plain(a) && b.IsA("IfcMaterialConstituentSet")) ||
          (is_plain(b) && a.IsA("IfcMaterialConstituentSet"))) &&
         std::equal(before.begin(), before.end(), after.begin(), after.end(),
                    [&](const auto& old, const auto& now) {
                      return context.structure.Equal(old.second, now.second);
                    }) &&
         context.structure.equality().RecordReencoding(SaysMoreThanList(is_plain(a) ? b : a));
}

std::vector<Change> MaterialChanges(const ComparerContext& context,
                                    Members<step::Instance> definitions) {
  const MaterialsByName before = MaterialsOf(definitions.old_members);
  const MaterialsByName after = MaterialsOf(definitions.new_members);
  context.structure.equality().RemoveEqual(definitions);
  std::vector<Change> changes;
  if (!IsReencoded(context, definitions, before, after))
    changes = ResourceChanges(context, ChangeKind::kMaterial, definitions);
  for (const auto& [name, material] : after) {
    const auto old = before.find(name);
    if (old == before.end() || context.comparison.old_model.Hash(old->second) ==
                                   context.comparison.new_model.Hash(material))
      continue;
    for (Change& change : context.styles.OfMaterials(old->second, material))
      changes.push_back(std::move(change));
  }
  return changes;
}

// The layer or profile set that the object's material is a usage of, if it is that of its type.
step::Instance UsageOfTypesSet(const model::CanonicalModel& model, model::ObjectId object) {
  const model::ObjectId type = model.object(object).type;
  const std::vector<step::Instance> own = Associated(model, object, model::Facet::kMaterial);
  if (type == model::kNoObject || own.size() != 1) return {};
  const std::vector<step::Instance> inherited = Associated(model, type, model::Facet::kMaterial);
  const step::Instance set = own.front().Follow(own.front().IsA("IfcMaterialLayerSetUsage")
                                                    ? step::Symbol("ForLayerSet")
                                                    : step::Symbol("ForProfileSet"));
  return set && inherited.size() == 1 && inherited.front().hash() == set.hash() ? own.front()
                                                                                : step::Instance();
}

// For an occurrence that uses its type's set, in both versions: a change to the set is the type's.
bool CompareUsage(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  static constexpr std::array<step::Symbol, 2> kSets = {"ForLayerSet", "ForProfileSet"};
  const Comparison& comparison = context.comparison;
  const step::Instance before = UsageOfTypesSet(comparison.old_model, pair.old_object);
  const step::Instance after = UsageOfTypesSet(comparison.new_model, pair.new_object);
  if (!before || !after || before.class_name() != after.class_name()) return false;
  const ObjectPair type = {comparison.old_model.object(pair.old_object).type,
                           comparison.new_model.object(pair.new_object).type};
  const bool retyped = !comparison.matching.Same(type.old_object, type.new_object);
  if (!retyped && comparison.matching.new_of[type.old_object] != type.new_object) return false;
  std::vector<Change> changes;
  for (Difference& difference :
       context.structure.Differences(before, after, after.layout().slots.size(), kSets)) {
    changes.push_back(std::move(difference).ToChange(ChangeKind::kMaterial));
  }
  const std::vector<Change> inherited =
      retyped ? std::vector<Change>()
              : MaterialChanges(
                    context,
                    {Associated(comparison.old_model, type.old_object, model::Facet::kMaterial),
                     Associated(comparison.new_model, type.new_object, model::Facet::kMaterial)});
  for (const Change& change : inherited)
    findings.inherited_changes.push_back(
        {.cause = type.new_object, .kind = change.kind, .path = change.path, .as_own = {change}});
  if (changes.empty() && inherited.empty() && !retyped)
    findings.Ignore(context.structure.ReasonForEqual());
  for (Change& change : changes) findings.changes.push_back(std::move(change));
  return true;
}

}  // namespace

void CompareMaterials(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  if (CompareUsage(context, pair, findings)) return;
  CompareAssociation(context, {model::Facet::kMaterial, MaterialChanges, true}, pair, findings);
}

}  // namespace ifcrev::compare
