#include "compare/alignment/placed_objects.h"

#include "compare/alignment/alignment_changes.h"

namespace ifcrev::compare {
namespace {

// What rounding does to a direction. A greater turn is judged with the object's move.
constexpr double kDirectionNoise = 1e-6;

// Exporters write out the curve's own axes, so an axis that turned with the curve is the same too.
bool SameLinearAxis(const std::optional<shape::Vec3>& before,
                    const std::optional<shape::Vec3>& after, int axis,
                    const std::optional<shape::AlignmentPair>& curves, double old_distance,
                    double new_distance) {
  if (before && after ? shape::Near(*before, *after, kDirectionNoise) : !before && !after)
    return true;
  if (!curves) return false;
  const auto on_curve = [&](const std::optional<shape::Vec3>& given, const glm::dmat3& frame) {
    return glm::transpose(frame) * given.value_or(frame[axis]);
  };
  const glm::dmat3 old_frame = curves->before.FrameAt(old_distance).linear;
  const glm::dmat3 new_frame = curves->after.FrameAt(new_distance).linear;
  const auto upright = [](const glm::dmat3& frame) {
    return shape::Transform::FromAxes(shape::Vec3(0), shape::kAxisZ, frame[0]).linear;
  };
  return shape::Near(on_curve(before, old_frame), on_curve(after, new_frame), kDirectionNoise) ||
         (before && after &&
          shape::Near(on_curve(before, upright(old_frame)), on_curve(after, upright(new_frame)),
                      kDirectionNoise));
}

// Whether both are at the start of one and the same segment in plan or in profile, or at the end.
bool AtSameJoint(const shape::AlignmentPair& curves, double old_distance, double new_distance) {
  constexpr double kRounded = 1e-3;
  if (std::abs(old_distance - curves.before.end()) <= kRounded)
    return std::abs(new_distance - curves.after.end()) <= kRounded;
  using Layout = std::vector<shape::AlignmentSegment>;
  const auto same = [&](const Layout& before, const Layout& after) {
    const auto at = [](const Layout& layout, double distance) {
      const auto found = std::partition_point(
          layout.begin(), layout.end(), [&](auto& s) { return s.start < distance - kRounded; });
      return found != layout.end() && found->start <= distance + kRounded ? found - layout.begin()
                                                                          : -1;
    };
    const std::ptrdiff_t i = at(before, old_distance);
    const std::ptrdiff_t j = at(after, new_distance);
    return i >= 0 && j >= 0 && (i == j || std::ssize(before) - i == std::ssize(after) - j);
  };
  return same(curves.before.geometry().horizontal, curves.after.geometry().horizontal) ||
         same(curves.before.geometry().vertical, curves.after.geometry().vertical);
}

}  // namespace

// The nearest above the object, if the local placements in between are the same. Else both are
// null.
PlacedOnAlignments::PlacementPair PlacedOnAlignments::LinearPlacementsOf(ObjectPair pair) {
  constexpr int kMostLevels = 16;
  step::Instance before = context_.old_side.placements().PlacementOf(pair.old_object);
  step::Instance after = context_.new_side.placements().PlacementOf(pair.new_object);
  std::vector<PlacementPair> locals;
  while (std::ssize(locals) < kMostLevels && before.IsA("IfcLocalPlacement") &&
         after.IsA("IfcLocalPlacement")) {
    locals.push_back({before, after});
    before = before.Follow("PlacementRelTo");
    after = after.Follow("PlacementRelTo");
  }
  if (!before.IsA("IfcLinearPlacement") || !after.IsA("IfcLinearPlacement")) return {};
  for (const PlacementPair& local : locals) {
    const shape::Transform a =
        context_.old_side.reader().Axes(local.before.Follow("RelativePlacement"));
    const shape::Transform b =
        context_.new_side.reader().Axes(local.after.Follow("RelativePlacement"));
    if (!shape::Near(a.origin, b.origin, context_.precision.length) ||
        !(AngleBetween(a, b) <= kDirectionNoise)) {
      return {};
    }
  }
  return {before, after};
}

// A referent that marks the end of a segment goes where that end goes.
bool PlacedOnAlignments::SameStation(const PlacementPair& placements, bool is_referent) {
  const step::Instance old_curve = shape::CurveOfLinearPlacement(placements.before);
  const step::Instance new_curve = shape::CurveOfLinearPlacement(placements.after);
  const auto station = [](shape::Evaluator& side, step::Instance placement, step::Instance curve) {
    const step::Instance relative = placement.Follow("RelativePlacement");
    return side.alignments().StationOf(relative ? relative : placement, curve);
  };
  const shape::Station a = station(context_.old_side, placements.before, old_curve);
  const shape::Station b = station(context_.new_side, placements.after, new_curve);
  const std::optional<shape::AlignmentPair> curves = causes_.Pair(old_curve, new_curve);
  return (std::abs(a.distance - b.distance) <= context_.precision.length ||
          (is_referent && curves && AtSameJoint(*curves, a.distance, b.distance))) &&
         shape::Near(a.offset, b.offset, context_.precision.length) && a.plumb == b.plumb &&
         SameLinearAxis(a.z_axis, b.z_axis, 2, curves, a.distance, b.distance) &&
         SameLinearAxis(a.x_axis, b.x_axis, 0, curves, a.distance, b.distance) &&
         context_.structure.Equal(placements.before.Follow("Orientation"),
                                  placements.after.Follow("Orientation")) &&
         context_.structure.Equal(placements.before.Follow("Inclinating"),
                                  placements.after.Follow("Inclinating"));
}

// Whether what they are relative to kept its place in the world, or on the alignment if one is
// given.
bool PlacedOnAlignments::SameParent(const PlacementPair& placements, model::ObjectId alignment) {
  shape::Position before = context_.old_side.placements().LocateParent(placements.before);
  if (context_.rebase()) before.frame = *context_.rebase() * before.frame;
  const shape::Position after = context_.new_side.placements().LocateParent(placements.after);
  const auto same = [&](const shape::Transform& a, const shape::Transform& b) {
    return shape::Near(a.origin, b.origin, context_.precision.At(b.origin).length) &&
           AngleBetween(a, b) <= 1e-10;
  };
  if (!before.known() || !after.known()) return false;
  if (before.frame == after.frame || same(before.frame, after.frame)) return true;
  if (alignment == model::kNoObject) return false;
  const model::ObjectId old_alignment = context_.comparison.matching.old_of[alignment];
  return same(context_.old_side.placements().Locate(old_alignment).frame.Inverse() * before.frame,
              context_.new_side.placements().Locate(alignment).frame.Inverse() * after.frame);
}

bool PlacedOnAlignments::UsesFallbacks(const PlacementPair& placements) {
  return placements.before.Follow("CartesianPosition") &&
         placements.after.Follow("CartesianPosition") &&
         !context_.old_side.alignments().FrameOfPlacement(placements.before).known() &&
         !context_.new_side.alignments().FrameOfPlacement(placements.after).known();
}

// Another station on the same curve is another place, whatever the CartesianPosition says.
bool PlacedOnAlignments::HasStaleFallback(ObjectPair pair) {
  const PlacementPair placements{context_.old_side.placements().PlacementOf(pair.old_object),
                                 context_.new_side.placements().PlacementOf(pair.new_object)};
  return UsesFallbacks(placements) &&
         !context_.structure.Equal(shape::DistanceExpressionOf(placements.before),
                                   shape::DistanceExpressionOf(placements.after)) &&
         context_.structure.Equal(shape::CurveOfLinearPlacement(placements.before),
                                  shape::CurveOfLinearPlacement(placements.after));
}

PlacedOnAlignments::Verdict PlacedOnAlignments::Judge(model::ObjectId mover) {
  const PlacementPair placements =
      LinearPlacementsOf({context_.comparison.matching.old_of[mover], mover});
  if (!placements.after || placements.before.holds_unreadable() ||
      placements.after.holds_unreadable())
    return {};
  const step::Instance old_curve = shape::CurveOfLinearPlacement(placements.before);
  const step::Instance new_curve = shape::CurveOfLinearPlacement(placements.after);
  const model::ObjectId alignment = causes_.CauseOf(old_curve, new_curve);
  const bool changed = alignment != model::kNoObject;
  if (!SameStation(placements,
                   changed && context_.new_side.model().instance(mover).IsA("IfcReferent")) ||
      !SameParent(placements, alignment)) {
    return {};
  }
  if (changed) return {Verdict::kAlignment, alignment};
  // What is left is rounding in the curve, or a CartesianPosition that only one version has.
  const bool same = context_.structure.Equal(old_curve, new_curve) && !UsesFallbacks(placements);
  return {same ? Verdict::kNoMove : Verdict::kOwnMove};
}

PlacedOnAlignments::Outcome PlacedOnAlignments::Explain(ObjectPair pair, model::ObjectId mover,
                                                        Findings& findings) {
  const AlignmentChanges* alignments = context_.comparison.alignments;
  const bool own = mover == pair.new_object;
  if (mover == model::kNoObject)
    return HasStaleFallback(pair) ? Outcome::kOwnMove : Outcome::kAsItWas;
  const bool stays = alignments != nullptr && alignments->StaysInWorld(mover);
  if (stays && !own) return Outcome::kOwnMove;
  Verdict verdict{Verdict::kNoMove};
  if (!own) {
    const auto [entry, added] = carriers_.try_emplace(mover);
    if (added) entry->second = Judge(mover);
    verdict = entry->second;
  } else if (!stays) {
    verdict = Judge(mover);
  }
  if (verdict.kind == Verdict::kNoMove) findings.Ignore(reason::kSamePosition);
  if (verdict.kind == Verdict::kAlignment)
    findings.inherited_changes.push_back(alignments->Following(verdict.alignment));
  return verdict.kind == Verdict::kOwnMove ? Outcome::kAsItWas : Outcome::kRecorded;
}

}  // namespace ifcrev::compare
