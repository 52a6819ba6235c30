#include "compare/alignment/curve_causes.h"

#include "compare/alignment/alignment_changes.h"

namespace ifcrev::compare {
namespace {

// Whether the two add the same to the curves below them.
bool AddTheSame(const Comparison& comparison, step::Instance before, step::Instance after) {
  const std::pair below(shape::CurveBelow(before), shape::CurveBelow(after));
  if (!below.first || !below.second || before.class_name() != after.class_name()) return false;
  StructureComparer structure(comparison);
  structure.equality().TakeAsEqual(below.first, below.second);
  return structure.Differences(before, after, 1).empty();
}

}  // namespace

std::optional<shape::AlignmentPair> CurveCauses::Pair(step::Instance old_curve,
                                                      step::Instance new_curve) {
  const shape::Alignment* before = context_.old_side.alignments().Of(old_curve);
  const shape::Alignment* after = context_.new_side.alignments().Of(new_curve);
  if (before == nullptr || after == nullptr || !before->complete() || !after->complete())
    return std::nullopt;
  return shape::AlignmentPair{*before, *after, context_.precision};
}

model::ObjectId CurveCauses::CauseOf(step::Instance old_curve, step::Instance new_curve) {
  const Comparison& comparison = context_.comparison;
  if (comparison.alignments == nullptr || !old_curve || !new_curve) return model::kNoObject;
  const auto [entry, added] =
      known_.try_emplace({old_curve.hash(), new_curve.hash()}, model::kNoObject);
  // A curve that can be evaluated has few below it, and is not one of them.
  while (added && entry->second == model::kNoObject) {
    const std::optional<shape::AlignmentPair> pair = Pair(old_curve, new_curve);
    entry->second = comparison.alignments->CauseOf(old_curve, pair ? &pair->before : nullptr,
                                                   new_curve, pair ? &pair->after : nullptr);
    if (!pair || !AddTheSame(comparison, old_curve, new_curve)) break;
    old_curve = shape::CurveBelow(old_curve);
    new_curve = shape::CurveBelow(new_curve);
  }
  return entry->second;
}

}  // namespace ifcrev::compare
