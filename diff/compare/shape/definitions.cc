#include "compare/shape/definitions.h"

#include "absl/container/inlined_vector.h"
#include "shape/bounds.h"
#include "shape/same_path.h"

namespace ifcrev::compare {
namespace {

// A tube around a directrix is round, so only the scale of its frame matters.
bool SameFrames(const shape::Precision& precision, const shape::PlacedGeometry& a,
                const shape::PlacedGeometry& b, shape::ExtentOf extent) {
  if (precision.Same(a.transform, b.transform, extent)) return true;
  const auto is_tube = [](const shape::PlacedGeometry& piece) {
    return piece.item.IsA("IfcSweptDiskSolid") &&
           !piece.as<shape::UnevaluatedItem>()->directrix.empty();
  };
  const auto stretch = [](const shape::PlacedGeometry& piece) {
    return shape::Transform{piece.transform.linear * glm::transpose(piece.transform.linear)};
  };
  return is_tube(a) && is_tube(b) && precision.Same(stretch(a), stretch(b));
}

bool SameDirectrices(const shape::Precision& precision, const shape::PlacedGeometry& a,
                     const shape::PlacedGeometry& b) {
  const shape::UnevaluatedItem& first = *a.as<shape::UnevaluatedItem>();
  const shape::UnevaluatedItem& second = *b.as<shape::UnevaluatedItem>();
  const shape::Path before = Transformed(first.directrix, a.transform);
  const shape::Path after = Transformed(second.directrix, b.transform);
  const double tolerance = precision.At(before.front().from).length;
  if (first.unit_range != second.unit_range) return false;
  // A disk leaves the same tube from either end.
  return a.item.IsA("IfcSweptDiskSolid") && b.item.IsA("IfcSweptDiskSolid")
             ? SamePoints(before, after, tolerance)
             : SameDirectedPath(before, after, tolerance);
}

bool SameSectionStations(ShapeContext& context, step::Instance old_solid,
                         step::Instance new_solid) {
  const shape::Alignment* curve = context.new_side.alignments().Of(new_solid.Follow("Directrix"));
  const auto same = [&](shape::Station a, const shape::Station& b) {
    a.plumb = b.plumb;
    return curve->FrameAt(a).known() &&
           context.precision.Same(curve->FrameAt(a), curve->FrameAt(b));
  };
  const auto before = ReadSectionStations(context.old_side.reader(), old_solid);
  const auto after = ReadSectionStations(context.new_side.reader(), new_solid);
  return curve != nullptr &&
         std::equal(before.begin(), before.end(), after.begin(), after.end(), same);
}

}  // namespace

bool SameDefinitions(ShapeContext& context, const shape::PlacedGeometry& before,
                     const shape::PlacedGeometry& after) {
  const shape::UnevaluatedItem& first = *before.as<shape::UnevaluatedItem>();
  const shape::UnevaluatedItem& second = *after.as<shape::UnevaluatedItem>();
  const auto extent = [&] {
    return BoundsOf(context.new_side, {after}, after.transform.Inverse());
  };
  if (!SameFrames(context.precision, before, after, extent)) return false;
  if (first.whole || second.whole) return context.structure.Equal(before.item, after.item);
  if (shape::IsCurveOfAlignment(after.item))
    return context.structure.Equal(before.item, after.item);

  absl::InlinedVector<step::Symbol, 8> settled = {"Position"};
  if (!first.profile.empty() && !second.profile.empty()) {
    if (!SamePoints(first.profile, second.profile, context.precision.length)) return false;
    settled.push_back("SweptArea");
  }
  if (!first.directrix.empty() && !second.directrix.empty()) {
    if (!SameDirectrices(context.precision, before, after)) return false;
    settled.insert(settled.end(), {"Directrix", "StartParam", "EndParam"});
  }
  if (after.item.IsA("IfcSectionedSolidHorizontal") && context.comparison.crosses_schemas() &&
      SameSectionStations(context, before.item, after.item)) {
    settled.push_back("CrossSectionPositions");
    constexpr step::Symbol kDropped = "FixedAxisVertical";
    if (!before.item[kDropped] || !after.item[kDropped]) settled.push_back(kDropped);
  }
  return context.definitions.Same(
      [&](StructureComparer& structure) {
        return structure.Differences(before.item, after.item, 1, settled).empty();
      },
      extent, {&after.item, 1});
}

}  // namespace ifcrev::compare
