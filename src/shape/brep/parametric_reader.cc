#include "shape/brep/parametric_reader.h"

#include "shape/brep/spline_curve.h"
#include "shape/brep/spline_surface.h"
#include "shape/brep/swept_surfaces.h"
#include "shape/curves.h"
#include "shape/profiles.h"

namespace ifcrev::shape {
namespace {

SharedCurve ChainOfEdges(const Path& path) {
  std::vector<CurvePart> parts;
  parts.reserve(path.size());
  for (const Edge& edge : path) {
    if (edge.sag > 0) return nullptr;
    if (edge.straight()) {
      parts.push_back({MakeLine(edge.from, edge.to - edge.from), 0, 1, edge.span});
    } else {
      parts.push_back({MakeConic(edge.centre, edge.from - edge.centre, edge.across, 1), 0,
                       edge.sweep, edge.span});
    }
  }
  return MakeChain(std::move(parts));
}

}  // namespace

SharedCurve ParametricReader::Curve(step::Instance curve) {
  const Budget::Step step(budget_);
  if (!step) return nullptr;
  if (curve.IsA("IfcBSplineCurve")) {
    SharedCurve& kept = spline_curves_[curve.index()];
    if (kept) return kept;
    std::optional<SplineCurve> spline = SplineCurve::Read(reader_, curve, budget_);
    if (spline) kept = std::make_shared<SplineCurve>(*std::move(spline));
    return kept;
  }
  if (curve.IsA("IfcLine")) {
    const step::Instance vector = curve.Follow("Dir");
    const Vec3 origin = reader_.Point(curve.Follow("Pnt"));
    const Vec3 pace =
        reader_.Direction(vector.Follow("Orientation")) * reader_.Length(vector, "Magnitude");
    return IsKnown(origin) && IsKnown(pace) ? MakeLine(origin, pace) : nullptr;
  }
  if (curve.IsA("IfcConic")) {
    const Transform frame = reader_.Axes(curve.Follow("Position"));
    const double radius = reader_.Length(curve, "Radius");
    const double a = reader_.Length(curve, "SemiAxis1", radius);
    const double b = reader_.Length(curve, "SemiAxis2", radius);
    if (!frame.known() || !IsKnown(a + b) || a <= 0 || b <= 0) return nullptr;
    return MakeConic(frame.origin, frame.linear[0] * a, frame.linear[1] * b,
                     reader_.radians_per_unit());
  }
  if (curve.IsA("IfcSurfaceCurve")) return Curve(curve.Follow("Curve3D"));
  if (curve.IsA("IfcPcurve")) {
    SharedSurface surface = Surface(curve.Follow("BasisSurface"));
    SharedCurve uv = Curve(curve.Follow("ReferenceCurve"));
    if (!surface || !uv) return nullptr;
    return MakeCurveOnSurface(std::move(surface), std::move(uv), 1 / reader_.metres_per_unit(),
                              work_);
  }
  if (curve.IsA("IfcTrimmedCurve")) return Trimmed(curve);
  return curve.IsA("IfcCompositeCurve") ? Composite(curve) : OfEdges(curve);
}

SharedCurve ParametricReader::Trimmed(step::Instance curve) {
  const SharedCurve basis = Curve(curve.Follow("BasisCurve"));
  if (!basis || !work_.Spend(20 * basis->cost())) return nullptr;
  const bool by_parameter = curve["MasterRepresentation"].literal() == "PARAMETER";
  const auto trim = [&](step::Parameter choices) {
    double parameter = kUnknown;
    Vec3 point(kUnknown);
    for (const step::Parameter choice : choices) {
      if (choice.kind() == step::Parameter::Kind::kReference) {
        point = reader_.Point(choice.instance());
      } else {
        parameter = choice.real(kUnknown);
      }
    }
    return !IsKnown(point) || (by_parameter && IsKnown(parameter)) ? parameter
                                                                   : basis->Nearest(point);
  };
  return MakeChain({PartBetween(basis, trim(curve["Trim1"]), trim(curve["Trim2"]),
                                curve["SenseAgreement"].boolean(true))});
}

SharedCurve ParametricReader::Composite(step::Instance curve) {
  std::vector<CurvePart> parts;
  for (const step::Instance segment : curve.FollowAll("Segments")) {
    if (!segment.IsA("IfcCompositeCurveSegment")) return nullptr;
    const SharedCurve parent = Curve(segment.Follow("ParentCurve"));
    if (!parent) return nullptr;
    parts.push_back({parent, parent->range().first, parent->range().last});
    if (!segment["SameSense"].boolean(true)) std::swap(parts.back().from, parts.back().to);
  }
  return MakeChain(std::move(parts));
}

SharedCurve ParametricReader::OfEdges(step::Instance curve) {
  const std::optional<Path> path = ReadCurve(reader_, curve, budget_);
  return path ? ChainOfEdges(*path) : nullptr;
}

SharedSurface ParametricReader::Surface(step::Instance surface) {
  const Budget::Step step(budget_);
  if (!step) return nullptr;
  if (surface.IsA("IfcBSplineSurface")) {
    SharedSurface& kept = spline_surfaces_[surface.index()];
    if (!kept) kept = ReadSplineSurface(reader_, surface, budget_);
    return kept;
  }
  if (surface.IsA("IfcBoundedSurface")) return Surface(surface.Follow("BasisSurface"));
  return surface.IsA("IfcSweptSurface") ? Swept(surface) : Elementary(surface);
}

SharedSurface ParametricReader::Elementary(step::Instance surface) {
  const Transform place = reader_.Axes(surface.Follow("Position"));
  const double metres = reader_.metres_per_unit();
  const double radians = reader_.radians_per_unit();
  if (surface.IsA("IfcPlane")) {
    return MakeExtrudedSurface(place, MakeLine(Vec3(0), kAxisX * metres), true, kAxisY * metres);
  }
  const double radius = reader_.Length(surface, "Radius", reader_.Length(surface, "MinorRadius"));
  if (!(radius > 0)) return nullptr;
  if (surface.IsA("IfcSphericalSurface")) return MakeSphere(place, radius, radians);
  SharedCurve curve;
  if (surface.IsA("IfcCylindricalSurface")) {
    curve = MakeLine(kAxisX * radius, kAxisZ * metres);
  } else if (surface.IsA("IfcToroidalSurface")) {
    curve = MakeConic(kAxisX * reader_.Length(surface, "MajorRadius"), kAxisX * radius,
                      kAxisZ * radius, radians);
  }
  return curve ? MakeRevolvedSurface(place, curve, true, Vec3(0), kAxisZ, radians) : nullptr;
}

SharedSurface ParametricReader::Swept(step::Instance surface) {
  const step::Instance profile = surface.Follow("SweptCurve");
  step::Instance source = profile.Follow("Curve");
  if (!source) source = profile.Follow("OuterCurve");
  SharedCurve curve;
  if (source) {
    curve = Curve(source);
  } else if (const std::optional<Outline> outline = ReadProfile(reader_, profile, budget_)) {
    curve = ChainOfEdges(outline->front().path);
  }
  if (!curve || !work_.Spend(100 * curve->cost())) return nullptr;
  if (source.IsA("IfcTrimmedCurve")) source = source.Follow("BasisCurve");
  const bool elementary = source.IsA("IfcLine") || source.IsA("IfcCircle");

  const Transform place = reader_.Axes(surface.Follow("Position"));
  if (surface.IsA("IfcSurfaceOfRevolution")) {
    const step::Instance axis = surface.Follow("AxisPosition");
    return MakeRevolvedSurface(place, curve, elementary, reader_.Point(axis.Follow("Location")),
                               reader_.Direction(axis.Follow("Axis"), kAxisZ),
                               reader_.radians_per_unit());
  }
  // Under a face the surface has no ends, and some files give it no depth.
  const double depth = reader_.Length(surface, "Depth", 0);
  return MakeExtrudedSurface(place, curve, elementary,
                             reader_.Direction(surface.Follow("ExtrudedDirection")) *
                                 (depth == 0 ? reader_.metres_per_unit() : depth));
}

}  // namespace ifcrev::shape
