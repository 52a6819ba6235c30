#include "shape/solid/solid.h"

#include "base/status.h"
#include "shape/solid/boundary.h"
#include "shape/solid/csg_builder.h"

namespace ifcrev::shape {
namespace {

CsgTree::Pointer Pierced(const CsgTree::Pointer& host,
                         const std::vector<CsgTree::Pointer>& openings, Work& work) {
  work.Spend(openings.size() / 8);
  std::vector<CsgTree::Pointer> operands = {host};
  for (const CsgTree::Pointer& opening : openings) {
    if (opening->bounds().Overlaps(host->bounds())) operands.push_back(opening);
  }
  if (operands.size() == 1) return host;
  return std::make_shared<const CsgTree>(CsgTree::Operation::kDifference, std::move(operands));
}

}  // namespace

absl::StatusOr<Solid> Solid::Of(Evaluator& evaluator, const Shape& shape,
                                const std::vector<Shape>& openings, Work& work,
                                const SolidOptions& options) {
  std::vector<CsgTree::Pointer> trees;
  IFCREV_RETURN_IF_ERROR(
      CsgBuilder(evaluator, options.fineness, work).AppendOpenings(openings, trees));
  return Without(evaluator, shape, trees, work, options);
}

absl::StatusOr<Solid> Solid::Without(Evaluator& evaluator, const Shape& shape,
                                     const std::vector<CsgTree::Pointer>& openings, Work& work,
                                     const SolidOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(const std::vector<CsgTree::Pointer> pieces,
                          CsgBuilder(evaluator, options.fineness, work).Trees(shape, false));
  Solid solid;
  solid.space_ =
      Pierced(std::make_shared<const CsgTree>(CsgTree::Operation::kUnion, pieces), openings, work);
  if (options.merge) {
    AppendBoundary(*solid.space_, options.resolution, true, work, solid.facets_);
  } else {
    for (const CsgTree::Pointer& piece : pieces) {
      IFCREV_RETURN_IF_ERROR(work.status());
      AppendBoundary(*Pierced(piece, openings, work), options.resolution, false, work,
                     solid.facets_);
    }
  }
  solid.AppendCurves(shape, work);
  IFCREV_RETURN_IF_ERROR(work.status());
  solid.Measure(options.merge);
  return solid;
}

const BoxTree& Solid::tree() const {
  if (!tree_) tree_ = TreeOver(facets_);
  return *tree_;
}

void Solid::AppendCurves(const Shape& shape, Work& work) {
  for (const PlacedGeometry& piece : shape) {
    const auto* path = piece.as<Path>();
    if (path == nullptr) continue;
    for (const Edge& edge : *path) {
      if (work.spent()) return;
      const std::vector<Vec3> points = Sample({edge.Transformed(piece.transform)});
      work.Spend(points.size() * Work::kStepsPerFacet);
      for (std::size_t i = points.size() > 1 ? 1 : 0; i < points.size(); ++i) {
        facets_.push_back({.corners = {points[i > 0 ? i - 1 : 0], points[i], points[i]}});
      }
    }
  }
}

void Solid::Measure(bool merged) {
  for (const Facet& facet : facets_) bounds_.Add(facet.bounds());
  SurfaceIntegrals closed(bounds_.centre());
  for (const Facet& facet : facets_) {
    if (facet.encloses) closed.Add(facet);
    if (!facet.has_area()) length_ += glm::distance(facet.corners[0], facet.corners[1]);
    area_ += glm::length(facet.AreaVector()) / 2;
  }
  if (merged && closed.balanced() && closed.area() > area_ / 2) volume_ = std::abs(closed.volume());
  if (merged && facets_.empty()) volume_ = 0;
}

}  // namespace ifcrev::shape
