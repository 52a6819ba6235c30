#include "model/materials.h"

#include <array>

namespace ifcrev::model {
namespace {

// A layer set's usage leads to its materials in three steps.
constexpr int kStepsToMaterial = 3;

void AppendMaterials(step::Instance definition, int steps, std::vector<step::Instance>& materials) {
  constexpr std::array<step::Symbol, 8> kParts = {
      "ForLayerSet",      "ForProfileSet",        "ForProfileEndSet", "MaterialLayers",
      "MaterialProfiles", "MaterialConstituents", "Materials",        "Material"};
  if (definition.IsA("IfcMaterial")) return materials.push_back(definition);
  if (steps == 0) return;
  for (const step::Symbol attribute : kParts) {
    for (const step::Instance part : definition.FollowAll(attribute))
      AppendMaterials(part, steps - 1, materials);
  }
}

}  // namespace

std::vector<step::Instance> MaterialsIn(step::Instance definition) {
  std::vector<step::Instance> materials;
  AppendMaterials(definition, kStepsToMaterial, materials);
  return materials;
}

}  // namespace ifcrev::model
