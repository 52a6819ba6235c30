#include "engine/takeoff.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_join.h"
#include "model/materials.h"
#include "model/properties.h"
#include "model/relationships.h"

namespace ifcrev::engine {
namespace {

bool IsBaseSet(step::Instance set) {
  const std::string name = model::SetName(set);
  return name.starts_with("Qto_") || name.ends_with("BaseQuantities");
}

// Widths, heights and the like have no meaningful sum.
bool AddsUp(step::Instance quantity, std::string_view name) {
  if (!quantity.IsA("IfcPhysicalSimpleQuantity") || name.empty()) return false;
  return !quantity.IsA("IfcQuantityLength") || name.ends_with("Length");
}

std::vector<std::string> MaterialNamesIn(step::Instance definition) {
  std::vector<std::string> names;
  for (const step::Instance material : model::MaterialsIn(definition)) {
    std::string name = material["Name"].text();
    names.push_back(name.empty() ? "(no name)" : std::move(name));
  }
  return names;
}

}  // namespace

std::vector<Amount> AmountsOf(const model::CanonicalModel& model, model::ObjectId object) {
  std::vector<step::Instance> sets = model::PropertySets(model, object);
  std::erase_if(sets, [](step::Instance set) { return !set.IsA("IfcElementQuantity"); });
  // Some exporters add hundreds of quantities of their own to the standard ones.
  if (sets.size() > 1 && std::any_of(sets.begin(), sets.end(), IsBaseSet)) {
    std::erase_if(sets, [](step::Instance set) { return !IsBaseSet(set); });
  }
  std::vector<Amount> amounts;
  for (const step::Instance set : sets) {
    for (const step::Instance quantity : set.FollowAll("Quantities")) {
      std::string name = quantity["Name"].text();
      if (!AddsUp(quantity, name)) continue;
      model::Measured measured = model::ValueOf(model, {.quantity = true, .instance = quantity});
      const std::int64_t* integer = measured.value.integer();
      const double* real = measured.value.real();
      if (integer == nullptr && (real == nullptr || !std::isfinite(*real))) continue;
      amounts.push_back({std::move(name), std::move(measured.unit),
                         real != nullptr ? *real : static_cast<double>(*integer)});
    }
  }
  // Of two values with one name the smaller stays, whatever their order in the file.
  std::sort(amounts.begin(), amounts.end(), [](const Amount& a, const Amount& b) {
    return std::tie(a.quantity, a.unit, a.value) < std::tie(b.quantity, b.unit, b.value);
  });
  const auto same = [](const Amount& a, const Amount& b) { return a.quantity == b.quantity; };
  amounts.erase(std::unique(amounts.begin(), amounts.end(), same), amounts.end());
  return amounts;
}

std::string MaterialNames::Of(model::ObjectId object) {
  if (!model_.instance(object).IsA("IfcProduct")) return "";
  std::vector<std::string> names;
  for (const step::Instance material : model::EffectiveMaterials(model_, object)) {
    const auto [known, is_new] = names_.try_emplace(material.index());
    if (is_new) known->second = MaterialNamesIn(material);
    names.insert(names.end(), known->second.begin(), known->second.end());
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return absl::StrJoin(names, " + ");
}

}  // namespace ifcrev::engine
