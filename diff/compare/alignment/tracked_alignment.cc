#include "compare/alignment/tracked_alignment.h"

#include <algorithm>

#include "absl/algorithm/container.h"

namespace ifcrev::compare {
namespace {

// Whether `upper` adds a profile, a cant or offsets to `base`, and none of what it adds changed.
bool OnlyFollows(const TrackedAlignment& upper, const TrackedAlignment& base) {
  const step::Instance base_curve = base.after.object.curve;
  const bool on_curve = base_curve && std::any_of(upper.new_curves.begin() + 1,
                                                  upper.new_curves.end(), [&](auto& own) {
                                                    return own.instance.hash() == base_curve.hash();
                                                  });
  const step::Instance plan = upper.after.object.layouts.horizontal.instance;
  const bool on_plan = plan && upper.after.object.parent == base.after.object.id &&
                       plan == base.after.object.layouts.horizontal.instance;
  const std::vector<DesignChange>& design = upper.change->alignment->design;
  return (on_curve || on_plan) && absl::c_all_of(design, [&](const DesignChange& change) {
           const bool shared =
               change.layout == "horizontal" ||
               (on_curve && (change.layout != "offset" || base_curve.IsA("IfcOffsetCurve")));
           return shared && absl::c_any_of(base.change->alignment->design, [&](auto& other) {
                    return other.layout == change.layout;
                  });
         });
}

bool IsTagChange(const Change& change) { return change.path.ends_with("Tag"); }

}  // namespace

std::vector<OwnCurve> OwnCurves(shape::Evaluator& side, const AlignmentVersion& version) {
  std::vector<OwnCurve> curves;
  for (step::Instance curve = version.object.curve; curve && curves.size() < kMostCurveLevels;
       curve = shape::CurveBelow(curve)) {
    curves.push_back({curve, side.alignments().Of(curve)});
  }
  if (curves.empty()) curves.push_back({{}, version.design.get()});
  return curves;
}

void FindAlignmentCauses(std::map<model::ObjectId, TrackedAlignment>& alignments) {
  for (auto& [id, alignment] : alignments) {
    if (!alignment.change) continue;
    alignment.cause = id;
    // Of those that it is built on, the lowest has the fewest curves.
    std::size_t fewest = kMostCurveLevels + 1;
    for (const auto& [other_id, other] : alignments) {
      if (other_id != id && other.change && other.new_curves.size() < fewest &&
          OnlyFollows(alignment, other)) {
        alignment.cause = other_id;
        fewest = other.new_curves.size();
      }
    }
  }
  // A cause reports its own change, even if it also follows another.
  for (const auto& [id, alignment] : alignments) {
    if (alignment.change) alignments.at(alignment.cause).cause = alignment.cause;
  }
}

bool IsOfAlignmentRun(const TrackedAlignment& alignment, const Change& change, bool crosses) {
  const shape::AlignmentObject& before = alignment.before.object;
  const shape::AlignmentObject& after = alignment.after.object;
  if (change.set.empty() && (change.name == "Axis" || change.path.starts_with("Axis."))) {
    return alignment.change ||
           (!IsTagChange(change) &&
            (alignment.curves_compared() || (crosses && !(before.curve && after.curve))));
  }
  if (change.kind != ChangeKind::kGeometry) return false;
  const bool had = absl::c_linear_search(before.curve_identifiers, change.representation);
  const bool has = absl::c_linear_search(after.curve_identifiers, change.representation);
  if (!had || !has) return crosses && (had || has);
  return alignment.change || alignment.in_world ||
         (alignment.curves_compared() && !IsTagChange(change) &&
          before.holder.IsA("IfcAlignment") && after.holder.IsA("IfcAlignment") &&
          before.identifier == change.representation && after.identifier == change.representation);
}

bool RemoveFromAlignmentPart(const TrackedAlignment& alignment, bool is_segment, bool crosses,
                             std::vector<Change>& changes) {
  const bool rewritten = alignment.change || alignment.recut || alignment.in_world || crosses;
  const auto of_run = [&](const Change& change) {
    if (change.kind == ChangeKind::kAttribute) {
      return change.name == "StartDistAlong" || change.name == "Segments";
    }
    if (change.kind == ChangeKind::kPlacement) return is_segment ? rewritten : alignment.in_world;
    if (change.kind != ChangeKind::kGeometry || IsTagChange(change)) return false;
    // The curve of a layout is a change of its own, unless the curves have been compared.
    return change.representation.empty() || alignment.change ||
           (rewritten && (is_segment || alignment.curves_compared()));
  };
  if (std::erase_if(changes, of_run) == 0) return false;
  // Tags name the ends of a segment, often by their stations, and go with them.
  if (alignment.change || alignment.recut) std::erase_if(changes, IsTagChange);
  return true;
}

}  // namespace ifcrev::compare
