#include "shape/alignment/alignments.h"

#include "shape/alignment/curve_segment.h"

namespace ifcrev::shape {
namespace {

constexpr Transform kNoFrame{.origin = Vec3(kUnknown)};

// Each level doubles the work of finding a frame. This also ends cycles.
bool NestsTooDeep(step::Instance offset_curve) {
  constexpr int kMostLevels = 4;
  for (int level = 0; level < kMostLevels; ++level)
    offset_curve = offset_curve.Follow("BasisCurve");
  return offset_curve.IsA("IfcOffsetCurve");
}

}  // namespace

Station ReadStation(GeometryReader& reader, step::Instance position) {
  const step::Instance expression = DistanceExpressionOf(position);
  const Vec3 offset(reader.Length(expression, "OffsetLongitudinal", 0),
                    reader.Length(expression, "OffsetLateral", 0),
                    reader.Length(expression, "OffsetVertical", 0));
  const auto axis = [&](step::Symbol attribute) {
    const step::Instance direction = position.Follow(attribute);
    return direction ? std::optional(reader.Direction(direction)) : std::nullopt;
  };
  return {expression.layout().miscounted ? kUnknown : reader.Length(expression, "DistanceAlong"),
          offset, expression.IsA("IfcDistanceExpression"), axis("Axis"), axis("RefDirection")};
}

std::vector<Station> ReadSectionStations(GeometryReader& reader, step::Instance solid) {
  std::vector<Station> stations;
  for (const step::Parameter position : solid["CrossSectionPositions"]) {
    const step::Instance instance = position.instance();
    stations.push_back(instance ? ReadStation(reader, instance)
                                : Station{position.real(kUnknown) * reader.metres_per_unit()});
  }
  return stations;
}

std::unique_ptr<Alignment> Alignments::ReadOffsetCurve(step::Instance curve) {
  const step::Instance basis_curve = curve.Follow("BasisCurve");
  const Alignment* basis = NestsTooDeep(curve) ? nullptr : Of(basis_curve);
  if (basis == nullptr) return nullptr;
  std::vector<Station> offsets;
  for (const step::Instance position : curve.FollowAll("OffsetValues"))
    offsets.push_back(StationOf(position, basis_curve));
  if (!curve.IsA("IfcOffsetCurveByDistances")) {
    offsets.push_back({.distance = basis->start(),
                       .offset = {0, reader_.Length(curve, "Distance"), 0},
                       .z_axis = reader_.Direction(curve.Follow("RefDirection"), kAxisZ)});
  }
  const auto known = [](const Station& s) { return IsKnown(s.distance) && IsKnown(s.offset); };
  if (offsets.empty() || !std::all_of(offsets.begin(), offsets.end(), known)) return nullptr;
  std::stable_sort(offsets.begin(), offsets.end(),
                   [](const Station& a, const Station& b) { return a.distance < b.distance; });
  return std::make_unique<Alignment>(*basis, std::move(offsets));
}

std::unique_ptr<Alignment> Alignments::Read(step::Instance curve, step::Instance cant) {
  if (curve.IsA("IfcOffsetCurve") || curve.IsA("IfcOffsetCurve2D") || curve.IsA("IfcOffsetCurve3D"))
    return cant ? nullptr : ReadOffsetCurve(curve);
  if (IsCurveOfAlignment(curve) || curve.Follow("Horizontal") || cant) {
    std::optional<AlignmentGeometry> geometry = ReadAlignmentGeometry(reader_, curve, cant);
    return geometry ? std::make_unique<Alignment>(*std::move(geometry)) : nullptr;
  }
  std::optional<Path> path = ReadLinesAndArcs(reader_, curve);
  return path ? std::make_unique<Alignment>(*std::move(path)) : nullptr;
}

const Alignment* Alignments::Of(step::Instance curve, step::Instance cant) {
  if (!curve || curve.holds_unreadable() || (cant && cant.holds_unreadable())) return nullptr;
  const std::pair key(curve.index(), cant.index());
  if (const auto [entry, added] = known_.try_emplace(key); !added) return entry->second.get();
  std::unique_ptr<Alignment> alignment = Read(curve, cant);  // which may add other curves
  return (known_[key] = std::move(alignment)).get();
}

Station Alignments::StationOf(step::Instance position, step::Instance curve) {
  Station station = ReadStation(reader_, position);
  const step::Instance expression = DistanceExpressionOf(position);
  const step::Parameter distance = expression["DistanceAlong"];
  const bool in_plan = expression["AlongHorizontal"].boolean(true);
  if (!IsKnown(station.distance) || (in_plan && !IsParameterValue(distance))) return station;
  if (!curve) curve = expression.Follow("BasisCurve");
  if (const Alignment* alignment = Of(curve)) {
    station.distance =
        in_plan ? alignment->DistanceAtParameter(distance.real(), reader_.metres_per_unit())
                : alignment->DistanceAtSlopeLength(station.distance);
  }
  return station;
}

Transform Alignments::FrameOf(step::Instance position, step::Instance curve,
                              std::optional<double> distance) {
  const step::Instance expression = DistanceExpressionOf(position);
  if (const step::Instance basis = expression.Follow("BasisCurve")) curve = basis;
  const Alignment* alignment = Of(curve);
  if (alignment == nullptr || !expression || expression.layout().miscounted) return kNoFrame;
  Station station = StationOf(position, curve);
  if (distance) station.distance = *distance;
  return alignment->FrameAt(station);
}

Transform Alignments::FrameOfPlacement(step::Instance placement) {
  const step::Instance curve = CurveOfLinearPlacement(placement);
  const Alignment* alignment = Of(curve, placement.Follow("Inclinating"));
  if (alignment == nullptr) return kNoFrame;
  const step::Instance relative = placement.Follow("RelativePlacement");
  Station station = StationOf(relative ? relative : placement, curve);
  station.distance = alignment->Snapped(station.distance);
  if (relative) return alignment->FrameAt(station);
  const step::Instance orientation = placement.Follow("Orientation");
  const Vec3 y = reader_.Direction(orientation.Follow("LateralAxisDirection"), kAxisY);
  const Vec3 z = reader_.Direction(orientation.Follow("VerticalAxisDirection"), kAxisZ);
  return alignment->FrameAt(station) * Transform::FromAxes(Vec3(0), z, glm::cross(y, z));
}

step::Instance DistanceExpressionOf(step::Instance position) {
  for (const step::Symbol inward :
       {step::Symbol("Distance"), {"RelativePlacement"}, {"Location"}}) {
    if (const step::Instance inner = position.Follow(inward)) position = inner;
  }
  return position["DistanceAlong"] ? position : step::Instance();
}

// Before IFC4X3 a linear placement names its curve itself, in IFC4X1 as its PlacementRelTo.
step::Instance CurveOfLinearPlacement(step::Instance placement) {
  const step::Instance point = placement.Follow("RelativePlacement").Follow("Location");
  if (const step::Instance curve = point.Follow("BasisCurve")) return curve;
  if (const step::Instance curve = placement.Follow("PlacementMeasuredAlong")) return curve;
  const step::Instance relative_to = placement.Follow("PlacementRelTo");
  return relative_to.IsA("IfcCurve") ? relative_to : step::Instance();
}

step::Instance CurveBelow(step::Instance curve) {
  if (curve.IsA("IfcOffsetCurve")) return curve.Follow("BasisCurve");
  return curve.IsA("IfcLinearAxisWithInclination") ? curve.Follow("Directrix")
                                                   : curve.Follow("BaseCurve");
}

}  // namespace ifcrev::shape
