#include "shape/unevaluated_bounds.h"

#include "shape/alignment_items.h"
#include "shape/curves.h"
#include "shape/resource_walk.h"

namespace ifcrev::shape {
namespace {

class BoundingPointReader {
 public:
  BoundingPointReader(Evaluator& evaluator, const PlacedGeometry& piece)
      : reader_(evaluator.reader()),
        alignments_(evaluator.alignments()),
        item_(piece.item),
        unevaluated_(*piece.as<UnevaluatedItem>()),
        budget_(evaluator.model().table()) {}

  std::vector<Vec3> Read() {
    if (unevaluated_.whole) return {};
    if (const auto line = PointsAlongAlignment(item_, reader_, alignments_)) {
      Add(*line);
    } else if (const auto loft = LoftAlongAlignment(item_, reader_, alignments_, kPi / 64)) {
      // The sections of a sweep are in its Position, which is the piece's transform.
      if (loft->valid()) Add(loft->points(), reader_.Axes(item_.Follow("Position")).Inverse());
    } else if (item_.IsA("IfcSweptDiskSolid")) {
      AddTube();
    } else if (item_.IsA("IfcRevolvedAreaSolid")) {
      AddRevolution();
    } else if (item_.IsA("IfcExtrudedAreaSolidTapered")) {
      AddTaper();
    } else if (item_.IsA("IfcSweptAreaSolid")) {
      AddSweep();
    } else if (item_.IsA("IfcCsgPrimitive3D")) {
      AddPrimitive();
    } else if (item_.IsA("IfcManifoldSolidBrep") || item_.IsA("IfcShellBasedSurfaceModel") ||
               item_.IsA("IfcFace") || item_.IsA("IfcAnnotationFillArea")) {
      AddEdges();
    }
    if (std::all_of(points_.begin(), points_.end(), [](auto& p) { return IsKnown(p); })) {
      return std::move(points_);
    }
    return {};
  }

 private:
  // Enough for any real item. One that would take more gets no extent.
  static constexpr std::size_t kMostPoints = 1 << 22;

  void Add(const std::vector<Vec3>& points, const Transform& transform = {}) {
    if (points.empty() || points_.size() > kMostPoints) {
      points_.emplace_back(kUnknown);
      return;
    }
    for (const Vec3& point : points) points_.push_back(transform(point));
  }

  std::vector<Vec3> Section(step::Instance profile) {
    return Sample(EdgesOf(ReadProfile(reader_, profile, budget_).value_or(Outline())));
  }

  static std::vector<Vec3> Circle(double radius) {
    return Sample({Edge::Arc(Vec3(0), kAxisX * radius, kAxisY * radius, 0, 2 * kPi)});
  }

  // The section square to the directrix, with its x axis towards `reference`.
  void AddAlongDirectrix(const std::vector<Vec3>& section, const Vec3& reference) {
    for (const Edge& edge : unevaluated_.directrix) {
      const int steps = 1 + static_cast<int>(edge.sweep / (kPi / 32));
      for (int i = 0; i <= steps && edge.from != edge.At(0.5); ++i) {
        const double fraction = static_cast<double>(i) / steps;
        Add(section, Transform::FromAxes(edge.At(fraction), edge.Velocity(fraction), reference));
      }
    }
  }

  void AddTube() { AddAlongDirectrix(Circle(reader_.Length(item_, "Radius")), kAxisZ); }

  void AddSweep() {
    const step::Instance surface = item_.Follow("ReferenceSurface");
    if (const step::Instance fixed = item_.Follow("FixedReference")) {
      AddAlongDirectrix(Sample(unevaluated_.profile), reader_.Direction(fixed));
    } else if (surface.IsA("IfcPlane")) {
      AddAlongDirectrix(Sample(unevaluated_.profile),
                        reader_.Axes(surface.Follow("Position")).linear[2]);
    }
  }

  void AddRevolution() {
    constexpr int kSteps = 128;
    const Transform axis = reader_.Axes(item_.Follow("Axis"));
    const std::vector<Vec3> section = Sample(unevaluated_.profile);
    for (int i = 0; i <= kSteps; ++i) {
      const double angle = reader_.Angle(item_, "Angle") * i / kSteps;
      const Vec3 x(std::cos(angle), std::sin(angle), 0);
      Add(section, axis * Transform::FromAxes(Vec3(0), kAxisZ, x) * axis.Inverse());
    }
  }

  void AddTaper() {
    const Vec3 sweep =
        reader_.Direction(item_.Follow("ExtrudedDirection")) * reader_.Length(item_, "Depth");
    Add(Section(item_.Follow("SweptArea")));
    Add(Section(item_.Follow("EndSweptArea")), {.origin = sweep});
  }

  void AddPrimitive() {
    const double height = reader_.Length(item_, "Height");
    if (item_.IsA("IfcSphere")) {
      for (int i = -32; i <= 32; ++i) {
        const double radius = reader_.Length(item_, "Radius");
        Add(Circle(radius * std::cos(i * kPi / 64)),
            {.origin = kAxisZ * (radius * std::sin(i * kPi / 64))});
      }
    } else if (item_.IsA("IfcRightCircularCone")) {
      Add(Circle(reader_.Length(item_, "BottomRadius")));
      Add({kAxisZ * height});
    } else {
      const double x = reader_.Length(item_, "XLength");
      const double y = reader_.Length(item_, "YLength");
      Add({{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {x / 2, y / 2, height}});
    }
  }

  // A face that bulges may reach beyond its edges, and a spline's control points beyond it.
  void AddEdges() {
    ForEachReferencedResource(item_, [&](step::Instance part) {
      if (part.IsA("IfcSurface") || part.IsA("IfcPcurve") || part.IsA("IfcPlacement")) return false;
      if (const std::optional<Path> path = ReadCurve(reader_, part, budget_)) {
        Add(Sample(*path));
        return false;
      }
      return !part.IsA("IfcLine");
    });
  }

  GeometryReader& reader_;
  Alignments& alignments_;
  step::Instance item_;
  const UnevaluatedItem& unevaluated_;
  Budget budget_;
  std::vector<Vec3> points_;
};

}  // namespace

std::vector<Vec3> PointsForBounds(Evaluator& evaluator, const PlacedGeometry& piece) {
  return BoundingPointReader(evaluator, piece).Read();
}

}  // namespace ifcrev::shape
