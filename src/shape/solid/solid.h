// The space that a shape fills: its pieces joined, its booleans applied, its openings taken out.
#pragma once

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/evaluator.h"
#include "shape/solid/csg_tree.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

struct SolidOptions {
  // With 64 sides, a cylinder lacks 0.2 % of its volume.
  Fineness fineness = {.sag = 1e-3, .angle = kPi / 32};
  // Gaps and films that are thinner vanish. It is no round number, as a typed gap might be.
  double resolution = 4.7e-5;
  // Whether faces go that lie between or within the pieces. Without it there is no volume.
  bool merge = true;
};

// It indexes its facets when first asked, so it belongs to one thread.
class Solid {
 public:
  // `openings` are in the coordinates of the shape; one that cannot be evaluated is left out.
  // kUnimplemented says that a piece cannot be evaluated, and kResourceExhausted that `work` is
  // spent.
  static absl::StatusOr<Solid> Of(Evaluator& evaluator, const Shape& shape,
                                  const std::vector<Shape>& openings, Work& work,
                                  const SolidOptions& options = {});
  // The same with openings that a CsgBuilder has made, which may be of another model.
  static absl::StatusOr<Solid> Without(Evaluator& evaluator, const Shape& shape,
                                       const std::vector<CsgTree::Pointer>& openings, Work& work,
                                       const SolidOptions& options = {});

  // The triangles of its surface, in the coordinates of the shape. They may meet at T-junctions.
  // Then follow the segments of its curves, as facets without area.
  const std::vector<Facet>& facets() const { return facets_; }
  const BoxTree& tree() const;
  const Bounds& bounds() const { return bounds_; }

  // Absent unless most of its surface is closed.
  std::optional<double> volume() const { return volume_; }
  double area() const { return area_; }
  double length() const { return length_; }  // of its curves

  bool Contains(const Vec3& point, Work& work) const { return space_->Contains(point, {}, work); }

 private:
  Solid() = default;

  void AppendCurves(const Shape& shape, Work& work);
  void Measure(bool merged);

  CsgTree::Pointer space_;
  std::vector<Facet> facets_;
  mutable std::optional<BoxTree> tree_;
  Bounds bounds_;
  std::optional<double> volume_;
  double area_ = 0;
  double length_ = 0;
};

}  // namespace ifcrev::shape
