#include "shape/tessellation/simple_solids.h"

#include "shape/curves.h"
#include "shape/tessellation/sections.h"

namespace ifcrev::shape {
namespace {

// About the z axis of `axis`.
Transform RotationAbout(const Transform& axis, double angle) {
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  const glm::dmat3 about_z(Vec3(cos, sin, 0), Vec3(-sin, cos, 0), kAxisZ);
  const glm::dmat3 linear = axis.linear * about_z * glm::transpose(axis.linear);
  return {linear, axis.origin - linear * axis.origin};
}

absl::StatusOr<Tessellation> Revolve(const ProfileBlend& blend, const Transform& axis, double angle,
                                     bool solid, const Fineness& fineness) {
  const auto section = [&](double t) {
    const Transform turned = RotationAbout(axis, t * angle);
    return blend.At(t, turned, turned);
  };
  const int steps = static_cast<int>(std::max(std::ceil(std::abs(angle) / (kPi / 2) - 1e-6), 1.0));
  return Loft({{.rings = &blend.rings, .section = section, .steps = steps}}, solid, fineness);
}

// From the item's profile to its EndSweptArea, or to itself if it has none.
absl::StatusOr<ProfileBlend> ReadBlend(GeometryReader& reader, step::Instance item,
                                       const Fineness& fineness) {
  std::vector<step::Instance> profiles = {
      item.Follow(item.IsA("IfcSweptSurface") ? step::Symbol("SweptCurve") : "SweptArea")};
  if (const step::Instance end = item.Follow("EndSweptArea")) profiles.push_back(end);
  const auto divided = DivideProfiles(reader, profiles, fineness);
  if (!divided.ok()) return divided.status();
  return Blend(divided->front(), divided->back());
}

}  // namespace

absl::StatusOr<Tessellation> TessellateRevolution(GeometryReader& reader, step::Instance item,
                                                  const Fineness& fineness) {
  const bool surface = item.IsA("IfcSurfaceOfRevolution");
  const step::Instance axis = item.Follow(surface ? step::Symbol("AxisPosition") : "Axis");
  double angle = surface ? 2 * kPi : reader.Angle(item, "Angle");
  if (std::abs(std::abs(angle) - 2 * kPi) < kRoundedTurn) angle = std::copysign(2 * kPi, angle);
  if (!axis || !(std::abs(angle) <= 2 * kPi)) {
    return absl::UnimplementedError("it has no axis, or turns by more than 360 degrees");
  }
  const absl::StatusOr<ProfileBlend> blend = ReadBlend(reader, item, fineness);
  if (!blend.ok()) return blend.status();
  return Revolve(*blend, reader.Axes(axis), angle, !surface && blend->rings.front().closed(),
                 fineness);
}

absl::StatusOr<Tessellation> TessellateTaper(GeometryReader& reader, step::Instance item,
                                             const Fineness& fineness) {
  const absl::StatusOr<ProfileBlend> blend = ReadBlend(reader, item, fineness);
  if (!blend.ok()) return blend.status();
  const Transform top{.origin = reader.Direction(item.Follow("ExtrudedDirection")) *
                                reader.Length(item, "Depth")};
  return Loft({{&blend->rings, [&](double t) { return blend->At(t, {}, top); }}},
              blend->rings.front().closed(), fineness);
}

absl::StatusOr<Tessellation> TessellatePrimitive(GeometryReader& reader, step::Instance item,
                                                 const Fineness& fineness) {
  const double radius = reader.Length(item, "Radius", reader.Length(item, "BottomRadius"));
  Vec3 apex = kAxisZ * reader.Length(item, "Height");
  Path path;
  if (item.IsA("IfcSphere")) {
    for (const double start : {0.0, kPi / 2}) {
      path.push_back(Edge::Arc(Vec3(0), kAxisZ * radius, kAxisX * radius, start, kPi / 2));
    }
  } else if (item.IsA("IfcRightCircularCone")) {
    path = {Edge::Arc(Vec3(0), kAxisX * radius, kAxisY * radius, 0, 2 * kPi)};
  } else {
    const double x = reader.Length(item, "XLength");
    const double y = reader.Length(item, "YLength");
    path = BoxOutline(x, y).front().path;
    apex += Vec3(x / 2, y / 2, 0);
  }
  const absl::StatusOr<DividedProfile> base = DivideProfile({{path}}, fineness);
  if (!base.ok()) return base.status();
  const Section points = SectionOf(base->rings);
  if (item.IsA("IfcSphere")) {
    return Revolve({base->rings, points, points}, {}, 2 * kPi, true, fineness);
  }
  const ProfileBlend blend{base->rings, points, Section(points.size(), apex)};
  return Loft({{&blend.rings, [&](double t) { return blend.At(t, {}, {}); }}}, true, fineness);
}

absl::StatusOr<Tessellation> TessellateArea(GeometryReader& reader, step::Instance item,
                                            const Fineness& fineness) {
  std::vector<step::Instance> curves = item.FollowAll("InnerBoundaries");
  curves.insert(curves.begin(), item.Follow("OuterBoundary"));
  Budget budget(reader.model().table());
  Outline outline;
  for (const step::Instance curve : curves) {
    std::optional<Path> path = ReadCurve(reader, curve, budget);
    if (!path) return absl::UnimplementedError("its boundary cannot be evaluated");
    Close(*path);
    outline.push_back({*std::move(path), !outline.empty()});
  }
  const absl::StatusOr<DividedProfile> area = DivideProfile(outline, fineness);
  if (!area.ok()) return area.status();
  const Transform plane = reader.Axes(item.Follow("BasisSurface").Follow("Position"));
  if (!plane.known() || !area->closed()) return absl::UnimplementedError("it encloses no area");
  Tessellation result{.solid = false};
  double outline_sag = 0;
  for (const Chords& ring : area->rings) {
    if (!ring.closed()) continue;
    for (std::size_t i = 0; i < ring.points.size(); ++i) {
      result.mesh.corners.push_back(result.mesh.points.size());
      result.mesh.points.push_back(plane(ring.points[i]));
      outline_sag = std::max(outline_sag, ring.sag[i]);
    }
    result.mesh.EndLoop();
  }
  result.EndFace(0, outline_sag);
  return result;
}

}  // namespace ifcrev::shape
