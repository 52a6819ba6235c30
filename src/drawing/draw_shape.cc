#include "drawing/draw_shape.h"

#include <algorithm>

#include "drawing/lines.h"
#include "shape/solid/csg_builder.h"
#include "shape/solid/solid.h"
#include "shape/tessellation/tessellate.h"

namespace ifcrev::drawing {
namespace {

// Triangles and lines of one shape. Further pieces are left out.
constexpr std::size_t kLargestDrawing = 5'000'000;

class ShapeDrawer {
 public:
  ShapeDrawer(shape::Evaluator& evaluator, const DrawOptions& options)
      : evaluator_(evaluator),
        merge_(options.merge),
        fineness_{.sag = options.sag, .angle = shape::kPi / 6, .divide_twisted = options.merge},
        work_(WorkLimitOf(evaluator.model())) {}

  Drawing Run(const shape::Shape& shape, const std::vector<shape::Shape>& openings) {
    if (!shape::CsgBuilder(evaluator_, fineness_, work_).AppendOpenings(openings, cuts_).ok()) {
      cuts_.clear();
    }
    shape::Shape surfaces;
    for (const shape::PlacedGeometry& piece : shape) {
      if (full() || AddLines(evaluator_, piece, fineness_, drawing_)) continue;
      if (piece.item.IsA("IfcBoundingBox")) {
        AddEdgesOnly(piece);  // it must not hide what is in it
      } else {
        surfaces.push_back(piece);
      }
    }
    shape::Work for_merging(work_.left());
    if (!merge_ || surfaces.size() < 2 || !AddCut(surfaces, /*merge=*/true, for_merging)) {
      for (const shape::PlacedGeometry& piece : surfaces) AddPiece(piece);
    }
    // Its openings may take all of it, as those of a window do with the wall that only holds it.
    if (drawing_.empty() && !cuts_.empty()) {
      drawing_.curves = ShapeDrawer(evaluator_, {fineness_.sag}).Run(surfaces, {}).edges;
    }
    return std::move(drawing_);
  }

 private:
  bool full() const { return drawing_.size() > kLargestDrawing; }

  void AddPiece(const shape::PlacedGeometry& piece) {
    if (full() || piece.as<shape::HalfSpace>() != nullptr) return;
    if (AddLines(evaluator_, piece, fineness_, drawing_)) return;
    const auto* boolean = piece.as<shape::BooleanResult>();
    if ((boolean != nullptr || !cuts_.empty()) && AddCut({piece}, /*merge=*/false, work_)) return;
    if (boolean == nullptr && piece.item.IsA("IfcBooleanResult")) return AddFirstOperand(piece);
    if (boolean == nullptr) return AddUncut(piece, drawing_);
    for (const shape::PlacedGeometry& operand : boolean->operands) {
      if (operand.as<shape::HalfSpace>() != nullptr) continue;
      AddPiece(Placed(operand, piece.transform));
      if (boolean->operation != shape::BooleanResult::Operation::kUnion) break;
    }
  }

  // Of a boolean result that cannot be read, as when it lacks its operator.
  void AddFirstOperand(const shape::PlacedGeometry& piece) {
    shape::Budget budget(piece.item.table());
    step::Instance operand = piece.item;
    for (; operand.IsA("IfcBooleanResult"); operand = operand.Follow("FirstOperand")) {
      budget.Spend(1);
      if (budget.spent()) return;
    }
    // Only a solid is sure to hold no further boolean result.
    if (!operand || operand.holds_unreadable() || operand.IsA("IfcCsgSolid") ||
        !(operand.IsA("IfcSolidModel") || operand.IsA("IfcTessellatedFaceSet"))) {
      return;
    }
    for (const shape::PlacedGeometry& each :
         evaluator_.Evaluate({.instance = operand, .items = {operand}})) {
      AddPiece(Placed(each, piece.transform));
    }
  }

  bool AddCut(const shape::Shape& pieces, bool merge, shape::Work& work) {
    if (work.spent()) return false;
    const absl::StatusOr<shape::Solid> solid = shape::Solid::Without(
        evaluator_, pieces, cuts_, work, {.fineness = fineness_, .merge = merge});
    if (!solid.ok()) return false;
    std::vector<Vec3> corners;
    std::vector<Triangle> triangles;
    for (const shape::Facet& facet : solid->facets()) {
      const auto first = static_cast<std::uint32_t>(corners.size());
      corners.insert(corners.end(), facet.corners.begin(), facet.corners.end());
      const double sag = facet.bulge.exact ? facet.bulge.sag : 0;
      triangles.push_back(
          {{first, first + 1, first + 2}, std::max(sag, facet.outline_sag), facet.bulge.exact});
    }
    drawing_.AddSurface(corners, triangles);
    return true;
  }

  absl::StatusOr<shape::Tessellation> Faces(const shape::PlacedGeometry& piece) {
    shape::Fineness fineness = fineness_;
    // Bars and cables are many, thin and long.
    if (piece.item.IsA("IfcSweptDiskSolid")) fineness.angle = shape::kPi / 4;
    fineness.most_faces = piece.as<shape::Mesh>() != nullptr ? kLargestDrawing : 100'000;
    absl::StatusOr<shape::Tessellation> faces = Tessellate(evaluator_, piece, fineness);
    if (!absl::IsResourceExhausted(faces.status())) return faces;
    return Tessellate(evaluator_, piece,
                      {.sag = 0.1, .angle = shape::kPi / 4, .divide_twisted = false});
  }

  void AddUncut(const shape::PlacedGeometry& piece, Drawing& drawing) {
    const absl::StatusOr<shape::Tessellation> faces = Faces(piece);
    if (!faces.ok()) return AddWireframe(evaluator_, piece, fineness_, drawing);
    const shape::Mesh& mesh = faces->mesh;
    std::vector<Triangle> triangles;
    std::vector<shape::TriangleCorners> of_face;
    for (std::size_t face = 0; face < mesh.face_count(); ++face) {
      of_face.clear();
      TriangulateFace(mesh, face, of_face);
      const double sag = faces->sag[face];
      for (const shape::TriangleCorners& corners : of_face) {
        triangles.push_back({corners, std::max(sag, faces->outline_sag[face]), sag > 0});
      }
    }
    drawing.AddSurface(mesh.points, triangles);
  }

  void AddEdgesOnly(const shape::PlacedGeometry& piece) {
    Drawing box;
    AddUncut(piece, box);
    drawing_.curves.insert(drawing_.curves.end(), box.edges.begin(), box.edges.end());
  }

  shape::Evaluator& evaluator_;
  bool merge_;
  shape::Fineness fineness_;
  shape::Work work_;
  std::vector<shape::CsgTree::Pointer> cuts_;
  Drawing drawing_;
};

}  // namespace

Drawing DrawShape(shape::Evaluator& evaluator, const shape::Shape& shape,
                  const std::vector<shape::Shape>& openings, const DrawOptions& options) {
  return ShapeDrawer(evaluator, options).Run(shape, openings);
}

// A picture is worth less time than a verdict.
std::uint64_t WorkLimitOf(const model::CanonicalModel& model) {
  return model.limits().shape_work / 5;
}

}  // namespace ifcrev::drawing
