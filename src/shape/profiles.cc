#include "shape/profiles.h"

#include "shape/curves.h"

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
    if (profile.IsA("IfcCenterLineProfileDef")) return false;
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

Path EdgesOf(const Outline& outline, const Transform& transform) {
  Path edges;
  if (!outline.empty()) edges.reserve(outline.front().path.size());
  for (const Ring& ring : outline) {
    for (const Edge& edge : ring.path) edges.push_back(edge.Transformed(transform));
  }
  return edges;
}

}  // namespace ifcrev::shape
