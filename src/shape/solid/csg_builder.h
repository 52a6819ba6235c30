// Tessellates the pieces of a shape into trees of shells.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "shape/evaluator.h"
#include "shape/solid/csg_tree.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

class CsgBuilder {
 public:
  CsgBuilder(Evaluator& evaluator, const Fineness& fineness, Work& work)
      : evaluator_(evaluator), fineness_(fineness), work_(work) {}

  // A tree for each piece that is no curve, except that all open ones together make one.
  // kUnimplemented says that a piece cannot be evaluated.
  absl::StatusOr<std::vector<CsgTree::Pointer>> Trees(const Shape& shape, bool cuts);
  // The trees of all openings that can be evaluated. It fails only when the work is spent.
  absl::Status AppendOpenings(const std::vector<Shape>& openings,
                              std::vector<CsgTree::Pointer>& trees);

 private:
  // `reach` holds all that the piece acts on, which gives a half-space an end.
  absl::StatusOr<CsgTree::Pointer> Tree(const PlacedGeometry& piece, bool cuts, Bounds reach);
  absl::StatusOr<CsgTree::Pointer> BooleanTree(const PlacedGeometry& piece, bool cuts,
                                               Bounds reach);
  absl::StatusOr<CsgTree::Pointer> HalfSpaceTree(const PlacedGeometry& piece, const Bounds& reach);
  absl::StatusOr<CsgTree::Pointer> Leaf(const PlacedGeometry& piece, bool cuts);

  Evaluator& evaluator_;
  Fineness fineness_;
  Work& work_;
};

}  // namespace ifcrev::shape
