#include "compare/shape/shape_equality.h"

#include "compare/shape/definitions.h"
#include "shape/bounds.h"
#include "shape/same_mesh.h"
#include "shape/same_path.h"

namespace ifcrev::compare {
namespace {

// The first argument is always of the old model.
class GeometryComparer {
 public:
  using PlacedGeometry = shape::PlacedGeometry;
  using Shape = shape::Shape;
  using Transform = shape::Transform;
  using Vec3 = shape::Vec3;

  explicit GeometryComparer(ShapeContext& context) : context_(context) {}

  ShapeMatch Compare(const Shape& a, const Shape& b) {
    Pairing pairing = Pair(a, b);
    const bool same = pairing.complete() || SameTogether(a, b, pairing);
    return {same, std::move(pairing)};
  }

 private:
  double ToleranceAt(const Vec3& point) const { return context_.precision.At(point).length; }

  Pairing Pair(const Shape& a, const Shape& b) {
    return PairByPlace(
        {a.size(), [&](std::size_t i) { return AnchorOf(context_.old_side.reader(), a[i]); }},
        {b.size(), [&](std::size_t i) { return AnchorOf(context_.new_side.reader(), b[i]); }},
        std::max(2 * context_.precision.length, 1e-6),
        [&](std::size_t i, std::size_t j) { return Same(a[i], b[j]); });
  }

  // Faces and curves may be divided into items differently.
  bool SameTogether(const Shape& a, const Shape& b, const Pairing& pairing) {
    if (pairing.only_old.empty() || pairing.only_new.empty()) return false;
    if (a.size() == 1 && b.size() == 1) return false;
    shape::Mesh faces_a;
    shape::Mesh faces_b;
    shape::Path edges_a;
    shape::Path edges_b;
    return Gather(a, pairing.only_old, faces_a, edges_a) &&
           Gather(b, pairing.only_new, faces_b, edges_b) && SamePaths(edges_a, edges_b) &&
           SameMeshes(faces_a, faces_b);
  }

  static bool Gather(const Shape& pieces, const std::vector<std::size_t>& chosen,
                     shape::Mesh& faces, shape::Path& edges) {
    // Mapped items can repeat a mesh more often than memory would hold.
    constexpr std::size_t kMostCorners = 1 << 24;
    return std::all_of(chosen.begin(), chosen.end(), [&](std::size_t i) {
      if (faces.corners.size() + 4 * edges.size() > kMostCorners) return false;
      const auto* path = pieces[i].as<shape::Path>();
      if (path == nullptr) return AppendFlatFaces(pieces[i], faces);
      for (const shape::Edge& edge : *path) edges.push_back(edge.Transformed(pieces[i].transform));
      return true;
    });
  }

  bool SameMeshes(const shape::Mesh& a, const shape::Mesh& b) const {
    return SameSurface(a, b, ToleranceAt(a.points.empty() ? Vec3(0) : a.points.front()));
  }

  bool SamePaths(const shape::Path& a, const shape::Path& b) const {
    return SamePoints(a, b, ToleranceAt(a.empty() ? Vec3(0) : a.front().from));
  }

  bool Same(const PlacedGeometry& a, const PlacedGeometry& b) {
    if (a.geometry->content.index() != b.geometry->content.index()) return SameFaces(a, b);
    const bool in_place = a.transform == Transform() && b.transform == Transform();
    if (const auto* mesh = a.as<shape::Mesh>()) {
      return in_place ? SameMeshes(*mesh, *b.as<shape::Mesh>()) : SameFaces(a, b);
    }
    if (const auto* path = a.as<shape::Path>()) {
      return in_place ? SamePaths(*path, *b.as<shape::Path>())
                      : SamePaths(Transformed(*path, a.transform),
                                  Transformed(*b.as<shape::Path>(), b.transform));
    }
    if (a.as<shape::Extrusion>() != nullptr) return SameExtrusions(a, b) || SameFaces(a, b);
    if (a.as<shape::HalfSpace>() != nullptr) return SameHalfSpaces(a, b);
    return a.as<shape::BooleanResult>() != nullptr ? SameBooleanResults(a, b)
                                                   : SameDefinitions(context_, a, b);
  }

  bool SameFaces(const PlacedGeometry& a, const PlacedGeometry& b) const {
    shape::Mesh faces_a;
    shape::Mesh faces_b;
    return AppendFlatFaces(a, faces_a) && AppendFlatFaces(b, faces_b) &&
           SameMeshes(faces_a, faces_b);
  }

  // Either may start from the face at which the other ends.
  bool SameExtrusions(const PlacedGeometry& a, const PlacedGeometry& b) const {
    const shape::Extrusion& extrusion_a = *a.as<shape::Extrusion>();
    const shape::Extrusion& extrusion_b = *b.as<shape::Extrusion>();
    const Vec3 sweep_a = a.transform.linear * extrusion_a.sweep;
    const Vec3 sweep_b = b.transform.linear * extrusion_b.sweep;
    const bool opposed = glm::dot(sweep_a, sweep_b) < 0;
    if (extrusion_a.solid != extrusion_b.solid ||
        !shape::Near(sweep_a, opposed ? -sweep_b : sweep_b, ToleranceAt(sweep_a))) {
      return false;
    }
    const Transform base_b{b.transform.linear, b.transform.origin + (opposed ? sweep_b : Vec3(0))};
    return SamePaths(EdgesOf(extrusion_a.outline, a.transform),
                     EdgesOf(extrusion_b.outline, base_b));
  }

  // A plane is judged where it cuts, and not at its own origin, which may be anywhere on it.
  bool SameHalfSpaces(const PlacedGeometry& a, const PlacedGeometry& b) const {
    const auto outward = [](const PlacedGeometry& piece) {
      return glm::normalize(glm::transpose(glm::inverse(piece.transform.linear)) *
                            piece.as<shape::HalfSpace>()->outward);
    };
    const shape::HalfSpace& half_a = *a.as<shape::HalfSpace>();
    const shape::HalfSpace& half_b = *b.as<shape::HalfSpace>();
    const Vec3 point_a = a.transform(half_a.point);
    // How far the two planes are apart at a point, as the x of its image.
    const auto distance_from = [](const Vec3& point, const Vec3& normal) {
      return Transform{glm::outerProduct(shape::kAxisX, normal),
                       shape::kAxisX * -glm::dot(point, normal)};
    };
    const shape::Bounds cut = cut_ ? BoundsOf(context_.old_side, {*cut_}) : shape::Bounds();
    const double gap = GreatestShift(distance_from(point_a, outward(a)),
                                     distance_from(b.transform(half_b.point), outward(b)),
                                     cut.empty() ? shape::Around(point_a, 0) : cut);
    const double size = cut.empty() ? 0 : glm::length(cut.size());
    const double tolerance = std::max(ToleranceAt(point_a), context_.precision.relative * size);
    const double angle = cut.empty() ? context_.precision.angle : tolerance / size;
    if (!shape::Near(outward(a), outward(b), std::max(angle, context_.precision.angle)) ||
        !(gap <= tolerance) || half_a.boundary.empty() != half_b.boundary.empty()) {
      return false;
    }
    if (half_a.boundary.empty()) return true;
    const Vec3 axis = glm::normalize(a.transform.linear * half_a.axis);
    const Vec3 axis_b = glm::normalize(b.transform.linear * half_b.axis);
    const Transform flatten{glm::dmat3(1) - glm::outerProduct(axis, axis)};
    return glm::length(glm::cross(axis, axis_b)) <= angle &&
           SamePaths(Transformed(half_a.boundary, flatten * a.transform),
                     Transformed(half_b.boundary, flatten * b.transform));
  }

  bool SameBooleanResults(const PlacedGeometry& a, const PlacedGeometry& b) {
    const shape::BooleanResult& first = *a.as<shape::BooleanResult>();
    const shape::BooleanResult& second = *b.as<shape::BooleanResult>();
    if (first.operation != second.operation || first.operands.size() != second.operands.size()) {
      return false;
    }
    const PlacedGeometry base = Placed(first.operands.front(), a.transform);
    const bool ordered = first.operation == shape::BooleanResult::Operation::kDifference;
    if (ordered && !Same(base, Placed(second.operands.front(), b.transform))) return false;
    Shape rest_a;
    Shape rest_b;
    for (std::size_t i = ordered ? 1 : 0; i < first.operands.size(); ++i) {
      rest_a.push_back(Placed(first.operands[i], a.transform));
      rest_b.push_back(Placed(second.operands[i], b.transform));
    }
    GeometryComparer operands(context_);
    operands.cut_ = base;
    return operands.Pair(rest_a, rest_b).complete();
  }

  ShapeContext& context_;
  std::optional<PlacedGeometry> cut_;  // the old solid that the pieces are taken from
};

}  // namespace

ShapeMatch CompareShapes(ShapeContext& context, const shape::Shape& old_shape,
                         const shape::Shape& new_shape) {
  return GeometryComparer(context).Compare(old_shape, new_shape);
}

}  // namespace ifcrev::compare
