#include "compare/alignment/alignment_equality.h"

#include <set>
#include <string>

#include "compare/shape/shape_context.h"
#include "shape/alignment/curve_segment.h"
#include "shape/alignment/deviation.h"
#include "shape/resource_walk.h"

namespace ifcrev::compare {
namespace {

std::set<std::string> TagsOnCurve(step::Instance curve) {
  std::set<std::string> tags;
  shape::ForEachReferencedResource(curve, [&](step::Instance part) {
    for (const step::Symbol tag : {step::Symbol("Tag"), {"StartTag"}, {"EndTag"}}) {
      if (std::string text = part[tag].text(); !text.empty()) tags.insert(std::move(text));
    }
    return !part.IsA("IfcCompositeCurve");
  });
  return tags;
}

// A lone segment is evaluated in its plane, which leaves out how that plane leans.
bool IsSegmentInSpace(step::Instance curve) {
  return curve.IsA("IfcCurveSegment") && shape::PlacementOfSegment(curve).Follow("Axis");
}

}  // namespace

struct AlignmentEquality::State {
  explicit State(const Comparison& both) : old_reader(both.old_model), new_reader(both.new_model) {}

  shape::GeometryReader old_reader;
  shape::GeometryReader new_reader;
  shape::Alignments old_side{old_reader};
  shape::Alignments new_side{new_reader};
  absl::flat_hash_map<std::pair<step::Index, step::Index>, std::optional<bool>> known;
};

AlignmentEquality::AlignmentEquality(const Comparison& comparison) : comparison_(comparison) {}
AlignmentEquality::~AlignmentEquality() = default;

AlignmentEquality::State& AlignmentEquality::state() {
  if (!state_) state_ = std::make_unique<State>(comparison_);
  return *state_;
}

std::optional<bool> AlignmentEquality::SameCurves(step::Instance old_curve,
                                                  step::Instance new_curve) {
  if (!shape::IsCurveOfAlignment(new_curve) || !shape::IsCurveOfAlignment(old_curve))
    return std::nullopt;
  const auto [entry, added] = state().known.try_emplace({old_curve.index(), new_curve.index()});
  std::optional<bool>& same = entry->second;
  if (!added) return same;
  const shape::Alignment* before = state_->old_side.Of(old_curve);
  const shape::Alignment* after = state_->new_side.Of(new_curve);
  if (before == nullptr || after == nullptr || !before->complete() || !after->complete())
    return same;
  same = shape::AlignmentPair{*before, *after, PrecisionOf(comparison_.tolerance)}.RunTheSame();
  if (*same &&
      (IsSegmentInSpace(old_curve) || IsSegmentInSpace(new_curve) ||
       (!comparison_.crosses_schemas() && TagsOnCurve(old_curve) != TagsOnCurve(new_curve)))) {
    same.reset();
  }
  return same;
}

std::optional<bool> AlignmentEquality::SameStations(step::Instance old_point,
                                                    step::Instance new_point) {
  if (!new_point.IsA("IfcPointByDistanceExpression") ||
      !old_point.IsA("IfcPointByDistanceExpression") ||
      (!shape::IsParameterValue(old_point["DistanceAlong"]) &&
       !shape::IsParameterValue(new_point["DistanceAlong"])) ||
      old_point.holds_unreadable() || new_point.holds_unreadable() ||
      state().old_side.Of(old_point.Follow("BasisCurve")) == nullptr ||
      state().new_side.Of(new_point.Follow("BasisCurve")) == nullptr) {
    return std::nullopt;
  }
  const shape::Station before = state_->old_side.StationOf(old_point);
  const shape::Station after = state_->new_side.StationOf(new_point);
  const double tolerance = PrecisionOf(comparison_.tolerance).length;
  return std::abs(before.distance - after.distance) <= tolerance &&
         shape::Near(before.offset, after.offset, tolerance);
}

}  // namespace ifcrev::compare
