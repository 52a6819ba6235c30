#include "shape/solid/csg_builder.h"

#include "base/status.h"
#include "shape/solid/curvature.h"
#include "shape/tessellation/tessellate.h"
#include "shape/triangulation.h"

namespace ifcrev::shape {
namespace {

template <typename... Arguments>
CsgTree::Pointer MakeTree(Arguments&&... arguments) {
  return std::make_shared<const CsgTree>(std::forward<Arguments>(arguments)...);
}

// How far apart two triangulations of a face may be, whose corners are not in one plane.
double WarpOf(const Mesh& mesh, std::size_t face) {
  constexpr double kRounding = 1e-6;
  const Vec3 normal = glm::normalize(mesh.AreaVector(mesh.faces[face]));
  double low = kInfinity;
  double high = -kInfinity;
  mesh.ForEachEdge(face, [&](std::uint32_t corner, std::uint32_t) {
    low = std::min(low, glm::dot(normal, mesh.points[corner]));
    high = std::max(high, glm::dot(normal, mesh.points[corner]));
  });
  return high - low > kRounding ? high - low : 0;
}

absl::StatusOr<std::vector<Facet>> FacetsOf(const Tessellation& tessellation,
                                            const Fineness& fineness, Work& work) {
  const Mesh& mesh = tessellation.mesh;
  // A sag grows with the square of the turn, and an arc is divided into whole steps.
  const double coarsest = 1.5 * std::pow(kSharpestTurn / fineness.angle, 2);
  std::vector<Facet> facets;
  facets.reserve(mesh.face_count());
  std::vector<TriangleCorners> triangles;
  for (std::size_t face = 0; face < mesh.face_count(); ++face) {
    const std::span<const std::uint32_t> outer = mesh.loop(mesh.faces[face]);
    const bool is_triangle = outer.size() == 3 && mesh.faces[face + 1] == mesh.faces[face] + 1;
    triangles.clear();
    if (is_triangle) {
      triangles.push_back({outer[0], outer[1], outer[2]});
    } else if (!TriangulateFace(mesh, face, triangles)) {
      return absl::UnimplementedError("a face cannot be divided into triangles");
    }
    work.Spend(triangles.size() * Work::kStepsPerFacet);
    IFCREV_RETURN_IF_ERROR(work.status());
    const double sag = tessellation.sag[face];
    const double outline_sag = tessellation.outline_sag[face];
    const double warp = triangles.size() > 1 && sag == 0 ? WarpOf(mesh, face) : 0;
    for (const auto& [a, b, c] : triangles) {
      Facet facet = Facet::Through(mesh.points[a], mesh.points[b], mesh.points[c]);
      if (sag > 0) {
        facet.bulge = {.sag = std::max(sag, outline_sag), .exact = true};
        facet.bulge.coarsest_sag = coarsest * facet.bulge.sag;
      }
      facet.outline_sag = outline_sag;
      facet.warp = warp;
      facets.push_back(facet);
    }
  }
  return facets;
}

PlacedGeometry PrismPiece(const PlacedGeometry& like, Path outline, const Transform& place,
                          double height) {
  Extrusion extrusion{{Ring{std::move(outline)}}, kAxisZ * height};
  return {std::make_shared<const Geometry>(Geometry{std::move(extrusion)}), place, like.item,
          like.style_set};
}

}  // namespace

absl::StatusOr<std::vector<CsgTree::Pointer>> CsgBuilder::Trees(const Shape& shape, bool cuts) {
  std::vector<CsgTree::Pointer> trees;
  std::vector<CsgTree::Pointer> open;
  for (const PlacedGeometry& piece : shape) {
    if (piece.as<Path>() != nullptr) continue;
    IFCREV_ASSIGN_OR_RETURN(CsgTree::Pointer tree, Tree(piece, cuts, {}));
    const bool is_open =
        tree->shell() != nullptr && tree->shell()->closure() == Shell::Closure::kOpen;
    (is_open ? open : trees).push_back(std::move(tree));
  }
  if (open.size() == 1) trees.push_back(open.front());
  if (open.size() <= 1) return trees;
  // Items and styles may divide one closed surface.
  std::vector<Facet> facets;
  bool solid = true;
  for (const CsgTree::Pointer& tree : open) {
    solid = solid && !tree->shell()->is_sheet();
    for (Facet facet : tree->shell()->facets()) {
      if (!facet.bulge.exact) facet.bulge = {};
      facets.push_back(facet);
    }
  }
  trees.push_back(MakeTree(Shell(std::move(facets), solid), cuts));
  return trees;
}

absl::Status CsgBuilder::AppendOpenings(const std::vector<Shape>& openings,
                                        std::vector<CsgTree::Pointer>& trees) {
  for (const Shape& opening : openings) {
    const absl::StatusOr<std::vector<CsgTree::Pointer>> own = Trees(opening, true);
    if (absl::IsResourceExhausted(own.status())) return own.status();
    if (own.ok()) trees.insert(trees.end(), own->begin(), own->end());
  }
  return absl::OkStatus();
}

absl::StatusOr<CsgTree::Pointer> CsgBuilder::Tree(const PlacedGeometry& piece, bool cuts,
                                                  Bounds reach) {
  if (piece.as<BooleanResult>() != nullptr) return BooleanTree(piece, cuts, reach);
  if (piece.as<HalfSpace>() != nullptr) return HalfSpaceTree(piece, reach);
  if (piece.as<Path>() != nullptr) return absl::UnimplementedError("an operand is a curve");
  return Leaf(piece, cuts);
}

absl::StatusOr<CsgTree::Pointer> CsgBuilder::BooleanTree(const PlacedGeometry& piece, bool cuts,
                                                         Bounds reach) {
  const BooleanResult& boolean = *piece.as<BooleanResult>();
  Shape pieces = boolean.operands;
  if (boolean.operation == CsgTree::Operation::kIntersection) {
    std::stable_partition(pieces.begin(), pieces.end(), [](const PlacedGeometry& operand) {
      return operand.as<HalfSpace>() == nullptr;
    });
  }
  std::vector<CsgTree::Pointer> operands;
  for (const PlacedGeometry& operand : pieces) {
    IFCREV_ASSIGN_OR_RETURN(CsgTree::Pointer tree,
                            Tree(Placed(operand, piece.transform), cuts, reach));
    if (operands.empty() && boolean.operation != CsgTree::Operation::kUnion) {
      if (tree->bounds().empty()) return tree;
      reach = tree->bounds();
      cuts = true;
    }
    operands.push_back(std::move(tree));
  }
  return MakeTree(boolean.operation, std::move(operands));
}

// A box behind the plane, and for a bounded one also a prism around the boundary.
absl::StatusOr<CsgTree::Pointer> CsgBuilder::HalfSpaceTree(const PlacedGeometry& piece,
                                                           const Bounds& reach) {
  if (reach.empty()) return absl::UnimplementedError("a half-space has no end");
  const HalfSpace& half = *piece.as<HalfSpace>();
  const Vec3 centre = reach.centre();
  const double radius = glm::distance(reach.min, reach.max) + 1;
  const Vec3 outward =
      glm::normalize(glm::transpose(glm::inverse(piece.transform.linear)) * half.outward);
  const double height =
      std::clamp(glm::dot(piece.transform(half.point) - centre, outward), -radius, radius);
  if (!IsKnown(outward) || !IsKnown(height)) return absl::UnimplementedError("a plane is unknown");
  const Vec3 corners[] = {{-radius, -radius, 0},
                          {radius, -radius, 0},
                          {radius, radius, 0},
                          {-radius, radius, 0},
                          {-radius, -radius, 0}};
  Path square;
  AppendPolyline(corners, square);
  const Transform plane = Transform::FromAxes(centre + height * outward, -outward, kAxisX);
  IFCREV_ASSIGN_OR_RETURN(CsgTree::Pointer box,
                          Leaf(PrismPiece(piece, std::move(square), plane, 3 * radius), true));
  if (half.boundary.empty()) return box;

  const Vec3 axis = glm::normalize(piece.transform.linear * half.axis);
  const Transform base = Transform::FromAxes(centre - radius * axis, axis, kAxisX);
  const Transform flatten{glm::dmat3(kAxisX, kAxisY, Vec3(0))};
  Path outline = Transformed(half.boundary, flatten * base.Inverse() * piece.transform);
  if (!IsKnown(outline)) return absl::UnimplementedError("a boundary is unknown");
  IFCREV_ASSIGN_OR_RETURN(CsgTree::Pointer prism,
                          Leaf(PrismPiece(piece, std::move(outline), base, 2 * radius), true));
  return MakeTree(CsgTree::Operation::kIntersection, std::vector{std::move(prism), std::move(box)});
}

absl::StatusOr<CsgTree::Pointer> CsgBuilder::Leaf(const PlacedGeometry& piece, bool cuts) {
  Fineness fineness = fineness_;
  fineness.most_faces = work_.left() / Work::kStepsPerFacet;
  const absl::StatusOr<Tessellation> tessellation = Tessellate(evaluator_, piece, fineness);
  if (absl::IsResourceExhausted(tessellation.status())) return work_.Exceeded();
  if (!tessellation.ok()) return tessellation.status();
  const std::vector<Vec3>& points = tessellation->mesh.points;
  if (!std::all_of(points.begin(), points.end(), [](const Vec3& p) { return IsKnown(p); })) {
    return absl::UnimplementedError("a point is unknown");
  }
  IFCREV_ASSIGN_OR_RETURN(std::vector<Facet> facets, FacetsOf(*tessellation, fineness, work_));
  return MakeTree(Shell(std::move(facets), tessellation->solid), cuts);
}

}  // namespace ifcrev::shape
