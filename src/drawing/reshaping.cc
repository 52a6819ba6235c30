#include "drawing/reshaping.h"

#include <utility>

#include "drawing/differing_parts.h"

namespace ifcrev::drawing {

ReshapingDrawings DrawReshaping(const BodyVersion& before, const BodyVersion& after,
                                double tolerance) {
  constexpr DrawOptions kFine = {.sag = 1e-3, .merge = true};
  constexpr double kLeastTolerance = 1e-5;
  tolerance = std::max(tolerance, kLeastTolerance);
  ReshapingDrawings result{before.body.Draw(before.evaluator, kFine),
                           after.body.Draw(after.evaluator, kFine)};
  if (result.old_body.empty() || result.new_body.empty()) return result;

  std::vector<shape::Transform> overlays = {after.body.own.place.Inverse() * before.body.own.place};
  if (MixTransform(0, overlays.front()) != MixTransform(0, {})) overlays.emplace_back();
  double least = shape::kInfinity;
  for (const shape::Transform& old_to_new : overlays) {
    if (!old_to_new.known()) continue;
    shape::Work work(WorkLimitOf(after.evaluator.model()));
    const Drawing old_body = result.old_body.Transformed(old_to_new);
    const Drawing only_old = DifferingParts(old_body, result.new_body, tolerance, work);
    Drawing only_new = DifferingParts(result.new_body, old_body, tolerance, work);
    const double extent = ExtentOf(only_old) + ExtentOf(only_new);
    // Of two that are about as good, the one where they stand is what the reader sees.
    constexpr double kClearlyLess = 0.9;
    if (work.spent() || extent >= kClearlyLess * least) continue;
    least = extent;
    result.only_old = only_old.Transformed(old_to_new.Inverse());
    result.only_new = std::move(only_new);
  }
  return result;
}

}  // namespace ifcrev::drawing
