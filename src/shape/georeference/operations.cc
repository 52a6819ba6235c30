#include "shape/georeference/operations.h"

#include <array>
#include <tuple>

#include "absl/functional/function_ref.h"
#include "absl/strings/ascii.h"
#include "model/parts.h"
#include "model/properties.h"
#include "step/hash.h"

namespace ifcrev::shape {
namespace {

constexpr std::array<const char*, 7> kCrsTexts = {"Name",          "Description",   "GeodeticDatum",
                                                  "VerticalDatum", "MapProjection", "MapZone",
                                                  "PrimeMeridian"};
constexpr std::array<const char*, 3> kMapOffsets = {"Eastings", "Northings", "OrthogonalHeight"};

// The value of an attribute of IfcMapConversion, or of the property that stands for it.
using NamedNumber = absl::FunctionRef<step::Parameter(std::string_view)>;

double NumberOr(step::Parameter value, double otherwise) {
  return value ? value.real(kUnknown) : otherwise;
}

// The schema's default is the project's unit. Exporters that leave the unit out also write metres,
// and then the Scale converts to them, give or take the distortion of the projection.
model::Scale UnstatedMapUnit(const model::Scale& project_unit, double scale) {
  constexpr double kMostDistortion = 0.01;
  const bool to_metres = std::abs(scale / project_unit.factor - 1) < kMostDistortion;
  return to_metres ? model::Scale{.symbol = "m"} : project_unit;
}

CoordinateOperation ReadConversion(const model::CanonicalModel& model, NamedNumber value,
                                   const std::optional<model::Scale>& stated_unit) {
  const model::Scale& project_unit = model.units().length();
  CoordinateOperation operation{.scale = NumberOr(value("Scale"), 1)};
  const model::Scale unit = stated_unit.value_or(UnstatedMapUnit(project_unit, operation.scale));
  for (int axis = 0; axis < 3; ++axis)
    operation.offset[axis] = NumberOr(value(kMapOffsets.at(axis)), 0) * unit.factor;
  const Vec3 x_axis(NumberOr(value("XAxisAbscissa"), 0), NumberOr(value("XAxisOrdinate"), 0), 0);
  if (x_axis != Vec3(0)) operation.x_axis = x_axis;
  operation.ground_scale = operation.scale * unit.factor / project_unit.factor;
  operation.factors = {NumberOr(value("FactorX"), 1), NumberOr(value("FactorY"), 1),
                       NumberOr(value("FactorZ"), 1)};
  operation.map_unit = unit.symbol;
  return operation;
}

CoordinateOperation ReadRigidOperation(const model::CanonicalModel& model,
                                       step::Instance instance) {
  const step::Instance crs = instance.Follow("TargetCRS");
  const auto unit = [&](step::Symbol attribute, const model::Scale& otherwise) {
    return crs.Follow(attribute) ? model::ScaleOfUnit(crs.Follow(attribute)) : otherwise;
  };
  const step::Parameter first = instance["FirstCoordinate"];
  const bool angular = first.type() != nullptr ? first.type()->name == "IfcPlaneAngleMeasure"
                                               : crs.IsA("IfcGeographicCRS");
  const model::Scale length = unit("HeightUnit", unit("MapUnit", model.units().length()));
  const model::Scale level = angular ? unit("AngleUnit", model.units().angle()) : length;
  return {.rigid = true,
          .angular = angular,
          .offset = {NumberOr(first, 0) * level.factor,
                     NumberOr(instance["SecondCoordinate"], 0) * level.factor,
                     NumberOr(instance["Height"], 0) * length.factor},
          .map_unit = length.symbol};
}

CoordinateOperation ReadOperation(const model::CanonicalModel& model, step::Instance instance) {
  const step::Instance unit = instance.Follow("TargetCRS").Follow("MapUnit");
  CoordinateOperation operation =
      instance.IsA("IfcRigidOperation")
          ? ReadRigidOperation(model, instance)
          : ReadConversion(
                model, [&](std::string_view name) { return instance[step::Symbol(name)]; },
                unit ? std::optional(model::ScaleOfUnit(unit)) : std::nullopt);
  operation.instance = instance;
  return operation;
}

std::map<std::string, std::string> CrsTexts(step::Instance operation) {
  const step::Instance crs = operation.Follow("TargetCRS");
  std::map<std::string, std::string> texts;
  for (const std::string_view name : kCrsTexts) texts.emplace(name, crs[step::Symbol(name)].text());
  if (crs) {
    for (const step::Instance part : crs.inverse_resources())
      texts["WellKnownText"] += part["WellKnownText"].text();
  }
  std::erase_if(texts, [](const auto& entry) { return entry.second.empty(); });
  return texts;
}

void ReadInstances(const model::CanonicalModel& model, Georeference& result) {
  const std::vector<step::Instance>& all = model.parts().georeference;
  const auto rank = [&](step::Instance operation) {
    const step::Instance source = operation.Follow("SourceCRS");
    return std::tuple(source == result.context, source.IsA("IfcRepresentationContext"),
                      operation.hash());
  };
  const step::Instance chosen =
      *std::max_element(all.begin(), all.end(),
                        [&](step::Instance a, step::Instance b) { return rank(a) < rank(b); });
  const CoordinateOperation operation = ReadOperation(model, chosen);
  result.operation = operation;
  result.crs = CrsTexts(chosen);
  for (const step::Instance other : all) {
    result.hash += other.hash();
    if (other == chosen) continue;
    if (!ReadOperation(model, other).SameNumbers(operation) || CrsTexts(other) != result.crs)
      result.other_operations.push_back(other);
  }
}

// The unit that a property's text names: "METRE", "mm", "US survey foot".
std::optional<model::Scale> NamedLengthUnit(const std::string& text) {
  std::string name = absl::AsciiStrToLower(text);
  std::erase_if(name, [](char letter) { return !absl::ascii_isalpha(letter); });
  const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
  const auto unit = [](double factor, const char* symbol) {
    return model::Scale{.factor = factor, .symbol = symbol};
  };
  if (name == "mm" || has("millimet")) return unit(1e-3, "mm");
  if (name == "cm" || has("centimet")) return unit(1e-2, "cm");
  if (name == "km" || has("kilomet")) return unit(1e3, "km");
  if (name == "m" || name.starts_with("met")) return unit(1, "m");
  if (name != "ft" && name != "ftus" && name != "usft" && !has("foot") && !has("feet")) return {};
  return has("us") || has("survey") ? unit(1200.0 / 3937, "US survey foot") : unit(0.3048, "ft");
}

// The single values of the sets that stand for the instances in IFC2X3.
class GeoreferenceSets {
 public:
  GeoreferenceSets(const model::CanonicalModel& model, Georeference& result) : result_(result) {
    for (const model::ObjectId owner : {model.ObjectOf(model.parts().project), result.site}) {
      if (owner == model::kNoObject) continue;
      std::vector<step::Instance> sets = model::PropertySets(model, owner);
      std::erase_if(sets, [](step::Instance set) {
        return !absl::AsciiStrToLower(set["Name"].text()).starts_with("epset_");
      });
      for (const model::Property& property : model::PropertiesOf(sets)) {
        by_name_[absl::AsciiStrToLower(property.set + "." + property.name)].push_back(
            property.instance);
      }
    }
  }

  // The project's before the site's, if it has a value that `fits`. It counts as read, and so do
  // those that repeat it.
  step::Instance Take(std::string_view set, std::string_view name,
                      absl::FunctionRef<bool(step::Parameter::Kind)> fits) {
    const auto found =
        by_name_.find(absl::AsciiStrToLower(std::string(set) + "." + std::string(name)));
    if (found == by_name_.end()) return {};
    const step::Instance first = found->second.front();
    if (!fits(first["NominalValue"].inner().kind())) return {};
    for (const step::Instance property : found->second) {
      if (property.hash() != first.hash()) continue;
      result_.properties.push_back(property);
      result_.hash += property.hash();
    }
    return first;
  }

 private:
  Georeference& result_;
  std::map<std::string, std::vector<step::Instance>> by_name_;
};

void ReadSets(const model::CanonicalModel& model, Georeference& result) {
  using Kind = step::Parameter::Kind;
  constexpr std::string_view kCrsSet = "ePSet_ProjectedCRS";
  const auto is_text = [](Kind kind) { return kind == Kind::kString; };
  const auto is_number = [](Kind kind) { return kind == Kind::kReal || kind == Kind::kInteger; };
  GeoreferenceSets sets(model, result);
  for (const char* name : kCrsTexts) {
    std::string text = sets.Take(kCrsSet, name, is_text)["NominalValue"].text();
    if (!text.empty()) result.crs.emplace(name, std::move(text));
  }
  std::map<std::string_view, step::Instance> numbers;
  for (const char* name : {"Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa",
                           "XAxisOrdinate", "Scale", "FactorX", "FactorY", "FactorZ"}) {
    if (const step::Instance property = sets.Take("ePSet_MapConversion", name, is_number))
      numbers.emplace(name, property);
  }
  if (numbers.empty()) return;
  const std::string unit_name = sets.Take(kCrsSet, "MapUnit", is_text)["NominalValue"].text();
  const std::optional<model::Scale> unit = NamedLengthUnit(unit_name);
  if (!unit && !unit_name.empty()) result.crs.emplace("MapUnit", unit_name);
  CoordinateOperation operation = ReadConversion(
      model, [&](std::string_view name) { return numbers[name]["NominalValue"]; }, unit);
  for (int axis = 0; axis < 3; ++axis) {
    const step::Instance property = numbers[kMapOffsets.at(axis)];
    if (const step::Instance own = property.Follow("Unit"))
      operation.offset[axis] = property["NominalValue"].real() * model::ScaleOfUnit(own).factor;
  }
  result.operation = std::move(operation);
}

}  // namespace

void ReadOperations(const model::CanonicalModel& model, Georeference& georeference) {
  if (model.parts().georeference.empty()) return ReadSets(model, georeference);
  ReadInstances(model, georeference);
}

}  // namespace ifcrev::shape
