#include "shape/bounds.h"

#include "shape/clipping.h"
#include "shape/resource_walk.h"

namespace ifcrev::shape {
namespace {

Bounds PathBounds(const Path& path, const Transform& transform) {
  Bounds bounds;
  for (const Edge& edge : path) bounds.Add(edge.Transformed(transform).bounds());
  return bounds;
}

Bounds MeshBounds(const Mesh& mesh, const Transform& transform) {
  Bounds bounds;
  for (const std::uint32_t corner : mesh.corners) bounds.Add(transform(mesh.points[corner]));
  return bounds;
}

// Of a mesh, a path or an extrusion.
Bounds ExactBounds(const PlacedGeometry& piece, const Transform& place) {
  Bounds bounds;
  if (const auto* mesh = piece.as<Mesh>()) {
    bounds = MeshBounds(*mesh, place);
  } else if (const auto* path = piece.as<Path>()) {
    bounds = PathBounds(*path, place);
  } else if (const auto* extrusion = piece.as<Extrusion>()) {
    for (const Ring& ring : extrusion->outline) bounds.Add(PathBounds(ring.path, place));
    const Vec3 sweep = place.linear * extrusion->sweep;
    bounds.Add(Bounds{bounds.min + sweep, bounds.max + sweep});
  }
  return bounds;
}

Bounds PieceBounds(Evaluator& evaluator, const PlacedGeometry& piece, const Transform& outer);

Bounds BooleanResultBounds(Evaluator& evaluator, const BooleanResult& boolean,
                           const Transform& place) {
  using Operation = BooleanResult::Operation;
  if (boolean.operation == Operation::kUnion) {
    return BoundsOf(evaluator, boolean.operands, place);
  }
  if (boolean.operation == Operation::kDifference) {
    const Clipped clipped = Clip(boolean);
    return clipped.cut && clipped.mesh.face_count() > 0
               ? MeshBounds(clipped.mesh, place)
               : PieceBounds(evaluator, boolean.operands.front(), place);
  }
  Bounds common;
  for (const PlacedGeometry& operand : boolean.operands) {
    const Bounds own = PieceBounds(evaluator, operand, place);
    if (common.empty()) common = own;
    if (common.Overlaps(own))
      common = {glm::max(common.min, own.min), glm::min(common.max, own.max)};
  }
  return common;
}

Bounds PieceBounds(Evaluator& evaluator, const PlacedGeometry& piece, const Transform& outer) {
  const Transform place = outer * piece.transform;
  if (const auto* boolean = piece.as<BooleanResult>()) {
    return BooleanResultBounds(evaluator, *boolean, place);
  }
  const auto* unevaluated = piece.as<UnevaluatedItem>();
  if (unevaluated == nullptr) return ExactBounds(piece, place);
  Bounds bounds;
  if (unevaluated->whole) return bounds;
  for (const Vec3& point : evaluator.item_points().Of(piece.item)) bounds.Add(place(point));
  return bounds;
}

// The middle of the points that its definition names.
Vec3 UnevaluatedAnchor(GeometryReader& reader, const PlacedGeometry& piece,
                       const UnevaluatedItem& unevaluated) {
  if (!unevaluated.directrix.empty())
    return PathBounds(unevaluated.directrix, piece.transform).centre();
  if (piece.item.Follow("Position") || unevaluated.whole) return piece.transform.origin;
  Bounds named;
  ForEachReferencedResource(piece.item, [&](step::Instance part) {
    if (const Vec3 point = reader.Point(part); IsKnown(point)) named.Add(point);
    return !part.IsA("IfcGradientCurve") && !part.IsA("IfcAlignmentCurve");
  });
  return piece.transform(named.empty() ? Vec3(0) : named.centre());
}

}  // namespace

Bounds BoundsOf(Evaluator& evaluator, const Shape& shape, const Transform& transform) {
  Bounds bounds;
  for (const PlacedGeometry& piece : shape) bounds.Add(PieceBounds(evaluator, piece, transform));
  return bounds;
}

Vec3 AnchorOf(GeometryReader& reader, const PlacedGeometry& piece) {
  if (const auto* unevaluated = piece.as<UnevaluatedItem>())
    return UnevaluatedAnchor(reader, piece, *unevaluated);
  if (piece.as<HalfSpace>() != nullptr) return Vec3(0);
  const auto* boolean = piece.as<BooleanResult>();
  if (boolean == nullptr) return ExactBounds(piece, piece.transform).centre();
  const std::size_t count =
      boolean->operation == BooleanResult::Operation::kDifference ? 1 : boolean->operands.size();
  Bounds anchors;
  for (std::size_t i = 0; i < count; ++i) {
    anchors.Add(AnchorOf(reader, Placed(boolean->operands[i], piece.transform)));
  }
  return anchors.centre();
}

}  // namespace ifcrev::shape
