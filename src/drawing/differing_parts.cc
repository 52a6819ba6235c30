// Each triangle of the other drawing is thickened into a convex plate, and the plates are taken
// away from each triangle of this one.
//
// A wall grows from 4 m to 5 m. The two triangles of its old front take the first 4 m from those
// of the new front, whichever way the diagonals run, and leave pieces that cover the last metre.
// Nothing lies on the new end face, so that stays whole. The other way round, only the old end
// face is left.
#include "drawing/differing_parts.h"

#include <array>
#include <utility>

#include "drawing/segment_set.h"
#include "shape/solid/convex_polygon.h"

namespace ifcrev::drawing {
namespace {

using shape::ConvexPolygon;
using shape::Facet;

struct Plane {
  Vec3 point;
  Vec3 outward;
};
using Plate = std::array<Plane, 11>;

// All within `reach` of the facet, and little more. Its box cuts the sharp corners off.
Plate PlateAround(const Facet& facet, double reach) {
  Plate plate;
  std::size_t count = 0;
  const auto add = [&](const Vec3& point, const Vec3& outward) {
    plate.at(count++) = {point + reach * outward, outward};
  };
  add(facet.corners[0], facet.normal);
  add(facet.corners[0], -facet.normal);
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3 along = facet.corners[(i + 1) % 3] - facet.corners[i];
    add(facet.corners[i], glm::normalize(glm::cross(along, facet.normal)));
  }
  const shape::Bounds box = facet.bounds();
  for (const Vec3& axis : {shape::kAxisX, shape::kAxisY, shape::kAxisZ}) {
    add(box.max, axis);
    add(box.min, -axis);
  }
  return plate;
}

// Appends what is outside the plate. A polygon that it misses stays in one piece.
void AppendOutside(const ConvexPolygon& polygon, const Plate& plate,
                   std::vector<ConvexPolygon>& parts) {
  constexpr double kRounding = 1e-7;
  const std::size_t first = parts.size();
  ConvexPolygon inside = polygon;
  for (const auto& [point, outward] : plate) {
    if (auto split = shape::SplitByPlane(inside, point, outward, kRounding)) {
      inside = std::move((*split)[0]);
      parts.push_back(std::move((*split)[1]));
    } else if (glm::dot(shape::CentreOf(inside) - point, outward) > 0) {
      parts.resize(first);
      parts.push_back(polygon);
      return;
    }
  }
}

class Surface {
 public:
  Surface(const Drawing& drawing, double tolerance)
      : drawing_(drawing), tolerance_(tolerance), tree_(Boxes(drawing)) {}

  std::vector<ConvexPolygon> PartsOff(const Facet& facet, double sag, shape::Work& work) const {
    // The cosine of 60°. A steeper triangle would only take a hairline away.
    constexpr double kSteepest = 0.5;
    constexpr std::uint64_t kStepsPerSubtraction = 5;
    std::vector<std::pair<Facet, double>> near;
    const bool lies_on_one =
        tree_.Any(facet.bounds().Grown(tolerance_ + sag), [&](std::uint32_t index) {
          work.Spend(1);
          const Facet other = drawing_.FacetOf(drawing_.triangles[index]);
          const double reach = tolerance_ + sag + drawing_.triangles[index].sag;
          if (std::abs(glm::dot(other.normal, facet.normal)) > kSteepest) {
            near.emplace_back(other, reach);
          }
          return std::all_of(facet.corners.begin(), facet.corners.end(),
                             [&](const Vec3& corner) { return other.Distance(corner) <= reach; });
        });
    if (lies_on_one) return {};
    std::vector<ConvexPolygon> parts = {shape::PolygonOf(facet)};
    for (const auto& [other, reach] : near) {
      work.Spend(parts.size() * kStepsPerSubtraction);
      if (parts.empty() || work.spent()) break;
      const Plate plate = PlateAround(other, reach);
      for (const ConvexPolygon& part : std::exchange(parts, {})) AppendOutside(part, plate, parts);
    }
    return parts;
  }

 private:
  static std::vector<shape::Bounds> Boxes(const Drawing& drawing) {
    std::vector<shape::Bounds> boxes;
    boxes.reserve(drawing.triangles.size());
    for (const Triangle& triangle : drawing.triangles) {
      boxes.push_back(drawing.FacetOf(triangle).bounds().Grown(triangle.sag));
    }
    return boxes;
  }

  const Drawing& drawing_;
  double tolerance_;
  shape::BoxTree tree_;
};

}  // namespace

Drawing DifferingParts(const Drawing& drawing, const Drawing& other, double tolerance,
                       shape::Work& work) {
  const Surface surface(other, tolerance);
  std::vector<Vec3> corners;
  std::vector<Triangle> triangles;
  for (const Triangle& triangle : drawing.triangles) {
    if (work.spent()) return {};
    for (const ConvexPolygon& part :
         surface.PartsOff(drawing.FacetOf(triangle), triangle.sag, work)) {
      const auto first = static_cast<std::uint32_t>(corners.size());
      corners.insert(corners.end(), part.begin(), part.end());
      for (std::uint32_t i = 2; i < part.size(); ++i) {
        triangles.push_back({{first, first + i - 1, first + i}, triangle.sag, triangle.curved});
      }
    }
  }
  Drawing parts;
  parts.AddSurface(corners, triangles);
  const SegmentSet curves(other.curves, tolerance);
  for (const Segment& curve : drawing.curves) {
    curves.AppendUncovered(
        curve, [](std::uint32_t) { return true; }, work, parts.curves);
  }
  return parts;
}

double ExtentOf(const Drawing& drawing) {
  constexpr double kRibbonWidth = 0.01;
  double area = 0;
  for (const Triangle& triangle : drawing.triangles) {
    area += glm::length(drawing.FacetOf(triangle).AreaVector()) / 2;
  }
  for (const Segment& curve : drawing.curves) {
    area += kRibbonWidth * glm::distance(curve.from, curve.to);
  }
  return area;
}

}  // namespace ifcrev::drawing
