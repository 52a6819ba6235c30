#include "shape/directrix.h"

#include "shape/curves.h"
#include "shape/derived_paths.h"
#include "shape/path_parts.h"

namespace ifcrev::shape {
namespace {

// From IFC4X3 on, either end may be a distance along the curve.
bool IsDistance(step::Parameter end) {
  return end.type() != nullptr && end.type()->name != "IfcParameterValue";
}

std::optional<Path> ReadBetweenDistances(GeometryReader& reader, step::Instance solid,
                                         Budget& budget) {
  const step::Instance curve = solid.Follow("Directrix");
  const double from = reader.Length(solid, "StartParam", 0);
  const double to = reader.Length(solid, "EndParam", kInfinity);
  if (curve.IsA("IfcLine")) {
    const double pace = reader.Length(curve.Follow("Dir"), "Magnitude");
    return ReadCurveBetween(reader, curve, from / pace, to / pace, budget);
  }
  const std::optional<Path> whole = ReadCurve(reader, curve, budget);
  if (!whole) return std::nullopt;
  const Path measured = ByDistance(*whole);
  const auto distance = [&](step::Parameter end, double otherwise) {
    if (!end || IsDistance(end)) return otherwise;
    return SpanOf(ByDistance(PartOf(*whole, 0, end.real())));
  };
  return PartOf(measured, distance(solid["StartParam"], from), distance(solid["EndParam"], to));
}

}  // namespace

bool HasUnitRange(step::Instance solid) {
  return solid["StartParam"].real(kUnknown) == 0 && solid["EndParam"].real(kUnknown) == 1 &&
         !IsDistance(solid["EndParam"]);
}

std::optional<Directrix> ReadDirectrix(GeometryReader& reader, step::Instance solid,
                                       Budget& budget) {
  const step::Instance curve = solid.Follow("Directrix");
  const step::Parameter start = solid["StartParam"];
  const step::Parameter end = solid["EndParam"];
  if (!curve || solid["CrossSections"] || solid["StartDistance"] || solid["EndDistance"]) return {};
  const bool unit_range = HasUnitRange(solid) && curve.IsA("IfcBoundedCurve");
  std::optional<Path> path;
  if (unit_range || (!start && !end)) {
    path = ReadCurve(reader, curve, budget);
  } else if (IsDistance(start) || IsDistance(end)) {
    path = ReadBetweenDistances(reader, solid, budget);
  } else {
    path = ReadCurveBetween(reader, curve, start.real(kUnknown), end.real(kUnknown), budget);
  }
  if (!path) return std::nullopt;
  Directrix directrix{.unit_range = unit_range && SpanOf(*path) > 1 + 1e-9};
  const double radius = reader.Length(solid, "FilletRadius", 0);
  directrix.path = radius > 0 ? Filleted(*path, radius) : *std::move(path);
  if (!IsKnown(directrix.path)) return std::nullopt;
  return directrix;
}

}  // namespace ifcrev::shape
