#include "shape/tessellation/directrix_frames.h"

#include <memory>

#include "shape/curves.h"
#include "shape/directrix.h"
#include "shape/profiles.h"

namespace ifcrev::shape {
namespace {

// The direction that the section's x axis leans to, at a point with a tangent.
using Reference = std::function<Vec3(const Vec3& point, const Vec3& tangent)>;

int QuarterTurns(const Edge& edge) { return 1 + static_cast<int>(edge.sweep / (kPi / 2) - 1e-6); }

// After the smallest rotation that takes one unit vector to the other.
Vec3 TurnedWith(const Vec3& from, const Vec3& to, const Vec3& square_to_from) {
  const double cos = glm::dot(from, to);
  if (cos < -0.999999) return square_to_from;
  return square_to_from - (from + to) * (glm::dot(square_to_from, to) / (1 + cos));
}

// The normal of a swept curve is its tangent times the direction of the sweep.
Reference NormalOfExtrusion(GeometryReader& reader, step::Instance surface,
                            const Transform& place) {
  Budget budget(surface.table());
  const std::optional<Outline> outline = ReadProfile(reader, surface.Follow("SweptCurve"), budget);
  // Each frame searches all edges.
  constexpr std::size_t kMostEdges = 2000;
  if (!outline || EdgesOf(*outline).size() > kMostEdges) return nullptr;
  const Vec3 sweep = place.linear * reader.Direction(surface.Follow("ExtrudedDirection")) *
                     (reader.Length(surface, "Depth") < 0 ? -1.0 : 1.0);
  const glm::dmat3 flatten = glm::dmat3(1) - glm::outerProduct(sweep, sweep);
  const auto edges = std::make_shared<const Path>(EdgesOf(*outline, Transform{flatten} * place));
  return [=](const Vec3& point, const Vec3& tangent) {
    const Vec3 flat = flatten * point;
    const Vec3 course = flatten * tangent;
    Vec3 along(kUnknown);
    double least = kInfinity;
    for (const Edge& edge : *edges) {
      const double fraction = edge.Nearest(flat);
      const Vec3 own = glm::normalize(edge.Velocity(fraction));
      // At a corner, the edge that the directrix runs along wins.
      const double gap =
          glm::distance(edge.At(fraction), flat) + 1e-4 * glm::length(glm::cross(own, course));
      if (gap < least) {
        least = gap;
        along = own;
      }
    }
    // The directrix lies on the surface, and knows its own tangent best.
    if (glm::length(course) > 0.1) along = course * (glm::dot(course, along) < 0 ? -1.0 : 1.0);
    return glm::cross(along, sweep);
  };
}

// Null if the surface cannot be evaluated.
Reference ReferenceOf(GeometryReader& reader, step::Instance solid) {
  const step::Instance surface = solid.Follow("ReferenceSurface");
  const Transform place = reader.Axes(surface.Follow("Position"));
  const Vec3 axis = place.linear[2];
  if (solid.IsA("IfcSweptDiskSolid") || solid["FixedReference"] || surface.IsA("IfcPlane")) {
    return [fixed = reader.Direction(solid.Follow("FixedReference"), axis)](
               const Vec3&, const Vec3&) { return fixed; };
  }
  if (surface.IsA("IfcSurfaceOfLinearExtrusion")) return NormalOfExtrusion(reader, surface, place);
  if (!surface.IsA("IfcElementarySurface")) return nullptr;
  const bool sphere = surface.IsA("IfcSphericalSurface");
  const bool cylinder = surface.IsA("IfcCylindricalSurface");
  const double major = reader.Length(surface, "MajorRadius");
  return [=](const Vec3& point, const Vec3&) {
    const Vec3 offset = point - place.origin;
    const Vec3 radial = offset - axis * glm::dot(offset, axis);
    return sphere ? offset : cylinder ? radial : offset - glm::normalize(radial) * major;
  };
}

// Whether a reference surface that is a plane says how to turn the section all along the path.
bool RunsAlongPlane(const Path& path, const Vec3& normal) {
  return std::all_of(path.begin(), path.end(), [&](const Edge& edge) {
    const auto level = [&](double t) {
      return std::abs(glm::dot(glm::normalize(edge.Velocity(t)), normal)) < 1e-3;
    };
    return level(0) && level(0.3);
  });
}

std::vector<DirectrixPart> PartsAlongPath(Path path, step::Instance solid,
                                          const Reference& reference) {
  std::erase_if(path, [](const Edge& edge) { return Near(edge.from, edge.At(0.5), 1e-6); });
  if (path.empty()) return {};
  const Vec3 first_x = reference(path.front().from, glm::normalize(path.front().Velocity(0)));
  if (solid.IsA("IfcSweptDiskSolid") ||
      (solid.Follow("ReferenceSurface").IsA("IfcPlane") && !RunsAlongPlane(path, first_x))) {
    return UntwistedParts(path, first_x);
  }
  std::vector<DirectrixPart> parts;
  for (const Edge& edge : path) {
    const auto frame = [=](double t) {
      const Vec3 tangent = glm::normalize(edge.Velocity(t));
      return Transform::FromAxes(edge.At(t), tangent, reference(edge.At(t), tangent));
    };
    parts.push_back({frame, QuarterTurns(edge), edge.sag});
  }
  return parts;
}

// The angle by which cant has turned the frame of an alignment about its tangent.
double RollOf(const Transform& frame) { return std::atan2(frame.linear[1].z, frame.linear[2].z); }

// Along an alignment, a sweep's parameters are distances.
std::vector<DirectrixPart> PartsAlongAlignment(GeometryReader& reader, const Alignment& alignment,
                                               step::Instance solid, const Reference& reference) {
  const auto end = [&](step::Symbol attribute, double own) {
    const double given = HasUnitRange(solid) ? own : reader.Length(solid, attribute, own);
    return std::min(std::max(given, alignment.start()), alignment.end());
  };
  const std::vector<double> stations =
      alignment.Stations(end("StartParam", alignment.start()), end("EndParam", alignment.end()));
  const bool rolls = solid.IsA("IfcDirectrixDerivedReferenceSweptAreaSolid");
  const double first_roll = RollOf(alignment.FrameAt(alignment.start()));
  std::vector<DirectrixPart> parts;
  for (std::size_t i = 1; i < stations.size(); ++i) {
    if (stations[i] - stations[i - 1] < 1e-6) continue;
    parts.push_back({[=, &alignment, from = stations[i - 1], to = stations[i]](double t) {
      const Transform along = alignment.FrameAt(StationBetween(from, to, t));
      const Vec3 tangent = along.linear[0];
      const Transform frame =
          Transform::FromAxes(along.origin, tangent, reference(along.origin, tangent));
      const double roll = rolls ? RollOf(along) - first_roll : 0;
      return frame * Transform::FromAxes(Vec3(0), kAxisZ, {std::cos(roll), std::sin(roll), 0});
    }});
  }
  return parts;
}

}  // namespace

double StationBetween(double from, double to, double share) {
  const double inset = std::copysign(1e-14 * (1 + std::abs(from) + std::abs(to)), to - from);
  return std::lerp(from + inset, to - inset, share);
}

std::vector<DirectrixPart> UntwistedParts(const Path& path, const Vec3& first_x) {
  std::vector<DirectrixPart> parts;
  if (path.empty()) return parts;
  Transform last = Transform::FromAxes(Vec3(0), path.front().Velocity(0), first_x);
  for (const Edge& edge : path) {
    const Vec3 tangent = glm::normalize(edge.Velocity(0));
    const Vec3 x = TurnedWith(last.linear[2], tangent, last.linear[0]);
    // Along an arc, x keeps its angle to the arc's plane.
    const Vec3 normal =
        edge.straight() ? x : glm::normalize(glm::cross(edge.from - edge.centre, edge.across));
    const double out = glm::dot(x, normal);
    const double in = glm::dot(x, glm::cross(normal, tangent));
    const auto frame = [=](double t) {
      const Vec3 z = glm::normalize(edge.Velocity(t));
      return Transform::FromAxes(edge.At(t), z, normal * out + glm::cross(normal, z) * in);
    };
    parts.push_back({frame, QuarterTurns(edge), edge.sag});
    last = frame(1);
  }
  return parts;
}

absl::StatusOr<std::vector<DirectrixPart>> ReadDirectrixParts(GeometryReader& reader,
                                                              Alignments& alignments,
                                                              step::Instance solid) {
  const Reference reference = ReferenceOf(reader, solid);
  if (!reference) return absl::UnimplementedError("its reference cannot be evaluated");
  Budget budget(solid.table());
  if (std::optional<Directrix> directrix = ReadDirectrix(reader, solid, budget)) {
    return PartsAlongPath(std::move(directrix->path), solid, reference);
  }
  // On an ordinary curve it was the parameters that failed, and they are no distances.
  const step::Instance curve = solid.Follow("Directrix");
  const bool ordinary = curve.IsA("IfcLine") || ReadCurve(reader, curve, budget).has_value();
  const Alignment* alignment = ordinary ? nullptr : alignments.Of(curve);
  if (alignment == nullptr) return absl::UnimplementedError("its directrix cannot be evaluated");
  return PartsAlongAlignment(reader, *alignment, solid, reference);
}

}  // namespace ifcrev::shape
