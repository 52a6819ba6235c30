#include "shape/profiles.h"

#include "shape/curves.h"
#include "shape/derived_paths.h"
#include "shape/path_parts.h"

namespace ifcrev::shape {
namespace {

class ProfileReader {
 public:
  ProfileReader(GeometryReader& reader, Budget& budget) : reader_(reader), budget_(budget) {}

  bool Append(step::Instance profile, const Transform& transform) {
    const Budget::Step step(budget_);
    if (!step) return false;
    if (profile.IsA("IfcParameterizedProfileDef")) return AppendStandard(profile, transform);
    if (profile.IsA("IfcArbitraryClosedProfileDef")) return AppendArbitrary(profile, transform);
    if (profile.IsA("IfcCenterLineProfileDef")) return AppendCentreLine(profile, transform);
    if (profile.IsA("IfcOpenCrossProfileDef")) return AppendRing({OpenCross(profile)}, transform);
    if (profile.IsA("IfcArbitraryOpenProfileDef")) {
      std::optional<Path> path = ReadCurve(reader_, profile.Follow("Curve"), budget_);
      return path && AppendRing({*std::move(path)}, transform);
    }
    if (profile.IsA("IfcDerivedProfileDef")) {
      const Transform derivation = profile.IsA("IfcMirroredProfileDef")
                                       ? Transform{.linear = {-kAxisX, kAxisY, kAxisZ}}
                                       : reader_.Operator(profile.Follow("Operator"));
      return Append(profile.Follow("ParentProfile"), transform * derivation);
    }
    const std::vector<step::Instance> parts = profile.FollowAll("Profiles");
    return !parts.empty() && std::all_of(parts.begin(), parts.end(),
                                         [&](auto part) { return Append(part, transform); });
  }

  Outline Take() { return std::move(outline_); }

 private:
  bool AppendRing(Ring ring, const Transform& transform) {
    if (transform != Transform{}) {
      for (Edge& edge : ring.path) edge = edge.Transformed(transform);
    }
    outline_.push_back(std::move(ring));
    return IsKnown(outline_.back().path);
  }

  bool AppendStandard(step::Instance profile, const Transform& transform) {
    const Transform placed = transform * reader_.Axes(profile.Follow("Position"));
    Outline rings = StandardOutline(reader_, profile);
    for (Ring& ring : rings) {
      budget_.Spend(ring.path.size());
      if (!AppendRing(std::move(ring), placed)) return false;
    }
    return !rings.empty();
  }

  bool AppendArbitrary(step::Instance profile, const Transform& transform) {
    const auto append = [&](step::Instance curve, bool hole) {
      std::optional<Path> path = ReadCurve(reader_, curve, budget_);
      if (!path) return false;
      Close(*path);
      return AppendRing({*std::move(path), hole}, transform);
    };
    const std::vector<step::Instance> holes = profile.FollowAll("InnerCurves");
    return append(profile.Follow("OuterCurve"), false) &&
           std::all_of(holes.begin(), holes.end(), [&](auto hole) { return append(hole, true); });
  }

  // Half the thickness lies to either side, with mitred corners and square ends.
  bool AppendCentreLine(step::Instance profile, const Transform& transform) {
    const std::optional<Path> line = ReadCurve(reader_, profile.Follow("Curve"), budget_);
    if (!line) return false;
    const double half = reader_.Length(profile, "Thickness") / 2;
    Path right = Offset(*line, -half, kAxisZ, budget_);
    Path left = Offset(*line, half, kAxisZ, budget_);
    if (right.empty() || left.empty()) return false;
    if (IsClosed(*line)) {
      if (SpanOf(ByDistance(right)) < SpanOf(ByDistance(left))) std::swap(left, right);
      Close(right);
      Close(left);
      return AppendRing({std::move(right)}, transform) &&
             AppendRing({std::move(left), true}, transform);
    }
    Reverse(left);
    right.insert(right.end(), left.begin(), left.end());
    Close(right);
    return AppendRing({std::move(right)}, transform);
  }

  // The schema does not say to which side the widths run. As in IfcOpenShell, horizontal ones run
  // against x, and the others at their slope's angle to it.
  Path OpenCross(step::Instance profile) {
    std::vector<double> widths;
    std::vector<double> slopes;
    profile["Widths"].AppendReals(widths);
    profile["Slopes"].AppendReals(slopes);
    budget_.Spend(widths.size());
    Path path;
    // One exporter writes signed distances from the axis for widths, which the schema forbids.
    if (widths.size() != slopes.size() ||
        std::any_of(widths.begin(), widths.end(), [](double width) { return width < 0; })) {
      return path;
    }
    const bool horizontal = profile["HorizontalWidths"].boolean(true);
    const step::Instance start = profile.Follow("OffsetPoint");
    Vec3 point = start ? reader_.Point(start) : Vec3(0);
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const double angle = slopes[i] * reader_.radians_per_unit();
      const Vec3 way =
          horizontal ? -Vec3(1, std::tan(angle), 0) : Vec3(std::cos(angle), std::sin(angle), 0);
      path.push_back({point, point + way * (widths[i] * reader_.metres_per_unit())});
      point = path.back().to;
    }
    return path;
  }

  GeometryReader& reader_;
  Budget& budget_;
  Outline outline_;
};

}  // namespace

std::optional<Outline> ReadProfile(GeometryReader& reader, step::Instance profile, Budget& budget) {
  ProfileReader profiles(reader, budget);
  if (!profiles.Append(profile, {})) return std::nullopt;
  return profiles.Take();
}

Outline BoxOutline(double x, double y) {
  const Vec3 corners[] = {{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {0, 0, 0}};
  Outline outline(1);
  AppendPolyline(corners, outline.front().path);
  return outline;
}

Path EdgesOf(const Outline& outline, const Transform& transform) {
  Path edges;
  if (!outline.empty()) edges.reserve(outline.front().path.size());
  for (const Ring& ring : outline) {
    for (const Edge& edge : ring.path) edges.push_back(edge.Transformed(transform));
  }
  return edges;
}

}  // namespace ifcrev::shape
