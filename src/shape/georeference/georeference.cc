#include "shape/georeference/georeference.h"

#include <array>
#include <bit>
#include <tuple>

#include "model/parts.h"
#include "shape/evaluator.h"
#include "shape/georeference/operations.h"
#include "step/hash.h"

namespace ifcrev::shape {
namespace {

// The context of the 3D model, rather than that of a plan.
step::Instance ModelContext(const model::CanonicalModel& model) {
  const std::vector<step::Instance> listed =
      model.parts().project.FollowAll("RepresentationContexts");
  const auto rank = [&](step::Instance context) {
    return std::tuple(context["ContextType"].text() == "Model",
                      context["CoordinateSpaceDimension"].integer() == 3,
                      std::find(listed.begin(), listed.end(), context) != listed.end(),
                      model.ContentHash(context, [](std::size_t) { return true; }));
  };
  step::Instance best;
  for (const step::Instance context : model.parts().contexts) {
    if (!context.IsA("IfcGeometricRepresentationContext") ||
        context.IsA("IfcGeometricRepresentationSubContext")) {
      continue;
    }
    if (!best || rank(context) > rank(best)) best = context;
  }
  return best;
}

// Of several, the first by name, as GlobalIds may be new in each export.
model::ObjectId OutermostSite(const model::CanonicalModel& model) {
  const auto rank = [&](model::ObjectId site) {
    const model::ObjectId whole = model.object(site).parent;
    return std::tuple(whole != model::kNoObject && !model.instance(whole).IsA("IfcProject"),
                      !model.instance(site)["RefLatitude"], model.instance(site)["Name"].text(),
                      site);
  };
  model::ObjectId best = model::kNoObject;
  for (const model::ObjectId object : model.in_file_order()) {
    if (!model.instance(object).IsA("IfcSite")) continue;
    if (best == model::kNoObject || rank(object) < rank(best)) best = object;
  }
  return best;
}

void ReadContext(GeometryReader& reader, Georeference& result) {
  const step::Instance world = result.context.Follow("WorldCoordinateSystem");
  const step::Instance north = result.context.Follow("TrueNorth");
  result.world = reader.Axes(world);
  result.north = reader.Direction(north, kAxisY);
  result.hash += step::Mix(world.hash(), north.hash());
}

void ReadSite(Evaluator& evaluator, Georeference& result) {
  const step::Instance site = evaluator.model().instance(result.site);
  if (const Position position = evaluator.placements().Locate(result.site); position.known())
    result.site_frame = position.frame;
  result.latitude = CompoundAngle(site["RefLatitude"]);
  result.longitude = CompoundAngle(site["RefLongitude"]);
  if (site["RefElevation"]) result.elevation = evaluator.reader().Length(site, "RefElevation");
  for (const std::optional<double>& number : {result.latitude, result.longitude, result.elevation})
    result.hash = step::Mix(result.hash, std::bit_cast<std::uint64_t>(number.value_or(kInfinity)));
}

}  // namespace

bool CoordinateOperation::SameNumbers(const CoordinateOperation& other) const {
  return std::tie(angular, offset, x_axis, ground_scale, factors) ==
         std::tie(other.angular, other.offset, other.x_axis, other.ground_scale, other.factors);
}

std::optional<double> CompoundAngle(step::Parameter value) {
  if (!value) return std::nullopt;
  constexpr std::array<double, 4> kInOneDegree = {1, 60, 3600, 3600e6};
  if (value.size() == 0 || value.size() > kInOneDegree.size()) return kUnknown;
  // All parts should have one sign. Some exporters give it to the first alone.
  double degrees = 0;
  std::size_t place = 0;
  for (const step::Parameter part : value) {
    const double amount = part.real(kUnknown) / kInOneDegree.at(place++);
    degrees += degrees < 0 ? -std::abs(amount) : amount;
  }
  return degrees * kPi / 180;
}

Georeference ReadGeoreference(const model::CanonicalModel& model) {
  Evaluator evaluator(model);
  Georeference result{.context = ModelContext(model), .site = OutermostSite(model)};
  ReadOperations(model, result);
  ReadContext(evaluator.reader(), result);
  if (result.site != model::kNoObject) ReadSite(evaluator, result);
  if (result.operation || result.world != Transform())
    result.hash = step::Mix(result.hash, model.units().hash());
  return result;
}

}  // namespace ifcrev::shape
