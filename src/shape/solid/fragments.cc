#include "shape/solid/fragments.h"

#include <utility>

namespace ifcrev::shape {
namespace {

// Whether all of `points` lie beyond one edge of the facet, or within `margin` of that.
bool LieBeyondAnEdge(const Facet& facet, std::span<const Vec3> points, double margin) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3 outward =
        glm::normalize(glm::cross(facet.corners[(i + 1) % 3] - facet.corners[i], facet.normal));
    if (std::all_of(points.begin(), points.end(), [&](const Vec3& point) {
          return glm::dot(point - facet.corners[i], outward) > -margin;
        })) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool FacetDivider::Meet(const Facet& other, bool has_priority) {
  work_.Spend(1);
  if (facet_.SharesPlane(other, resolution_)) {
    if (LieBeyondAnEdge(facet_, other.corners, margin()) ||
        LieBeyondAnEdge(other, facet_.corners, margin()) || !has_priority) {
      return false;
    }
    coincident_.push_back(&other);
    for (std::size_t i = 0; i < 3; ++i) AddSegment(other.corners[i], other.corners[(i + 1) % 3]);
    return true;
  }
  absl::InlinedVector<Vec3, 6> in_plane;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3& from = other.corners[i];
    const Vec3& to = other.corners[(i + 1) % 3];
    const double a = facet_.Height(from);
    const double b = facet_.Height(to);
    const auto add_crossing = [&](double level) {
      if ((a < level) != (b < level))
        in_plane.push_back(from + (to - from) * ((level - a) / (b - a)));
    };
    if (std::abs(a) <= resolution_) in_plane.push_back(from);
    // An edge that meets the plane at a shallow angle touches it for some way.
    constexpr double kShallow = 0.2;
    if (std::abs(b - a) < kShallow * glm::distance(from, to)) {
      add_crossing(-resolution_);
      add_crossing(resolution_);
    } else if (std::min(std::abs(a), std::abs(b)) > resolution_) {
      add_crossing(0);
    }
  }
  bool divides = false;
  for (std::size_t i = 0; i < in_plane.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) divides = AddSegment(in_plane[j], in_plane[i]) || divides;
  }
  return divides;
}

bool FacetDivider::AddSegment(const Vec3& from, const Vec3& to) {
  const Vec3 side = glm::cross(to - from, facet_.normal);
  if (glm::length(side) <= margin()) return false;
  const Segment segment{from, to, glm::normalize(side)};
  if (!Crosses(segment, PolygonOf(facet_))) return false;
  segments_.push_back(segment);
  return true;
}

bool FacetDivider::Crosses(const Segment& segment, const ConvexPolygon& polygon) const {
  const Vec3 along = glm::cross(facet_.normal, segment.side);
  double left = 0;
  double right = 0;
  double enters = kInfinity;
  double leaves = -kInfinity;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec3 from = polygon[i] - segment.from;
    const Vec3 to = polygon[(i + 1) % polygon.size()] - segment.from;
    const double a = glm::dot(from, segment.side);
    const double b = glm::dot(to, segment.side);
    left = std::min(left, a);
    right = std::max(right, a);
    if ((a < 0) == (b < 0)) continue;
    const double at = glm::dot(from + (to - from) * (a / (a - b)), along);
    enters = std::min(enters, at);
    leaves = std::max(leaves, at);
  }
  return left < -margin() && right > margin() && leaves > margin() &&
         enters < glm::dot(segment.to - segment.from, along) - margin();
}

bool FacetDivider::IsTaken(const ConvexPolygon& fragment) {
  work_.Spend(coincident_.size());
  const Vec3 centre = CentreOf(fragment);
  return std::any_of(coincident_.begin(), coincident_.end(), [&](const Facet* other) {
    return !LieBeyondAnEdge(*other, {&centre, 1}, 0);
  });
}

std::vector<ConvexPolygon> FacetDivider::Fragments() {
  struct Part {
    ConvexPolygon polygon;
    std::vector<Segment> segments;  // those that cross it
  };
  std::vector<ConvexPolygon> fragments;
  std::vector<Part> parts;
  parts.push_back({PolygonOf(facet_), std::move(segments_)});
  while (!parts.empty() && !work_.spent()) {
    Part part = std::move(parts.back());
    parts.pop_back();
    if (part.segments.empty()) {
      const bool taken = IsTaken(part.polygon);
      lost_parts_ = lost_parts_ || taken;
      if (!taken) fragments.push_back(std::move(part.polygon));
      continue;
    }
    // Segments come roughly in the order of their places, so the middle one leaves two like halves.
    std::swap(part.segments[part.segments.size() / 2], part.segments.back());
    const Segment by = part.segments.back();
    part.segments.pop_back();
    work_.Spend(1 + part.segments.size());
    auto halves = SplitByPlane(part.polygon, by.from, by.side, 0);
    if (!halves) {
      parts.push_back(std::move(part));
      continue;
    }
    for (ConvexPolygon& half : *halves) {
      Part& added = parts.emplace_back(Part{std::move(half)});
      std::copy_if(part.segments.begin(), part.segments.end(), std::back_inserter(added.segments),
                   [&](const Segment& segment) { return Crosses(segment, added.polygon); });
    }
  }
  return fragments;
}

}  // namespace ifcrev::shape
