#include "compare/alignment/alignment_changes.h"

#include <algorithm>
#include <map>

#include "absl/algorithm/container.h"
#include "compare/alignment/design_changes.h"
#include "compare/alignment/tracked_alignment.h"
#include "compare/shape/geometry_change.h"

namespace ifcrev::compare {

// An alignment with a curve that cannot be evaluated, and whose definition changed. It is the cause
// for all that follows that very curve.
struct RedefinedAlignment {
  std::uint64_t old_hash;
  std::uint64_t new_hash;
  Change change;  // the first value that differs, or else the kinds of curve
};

namespace {

Value CurveValue(shape::Evaluator& side, step::Instance curve) {
  return ShapeValue(side, side.Evaluate({.items = {curve}}), std::nullopt);
}

}  // namespace

struct AlignmentChanges::State {
  explicit State(const Comparison& both) : structure(both), context(both, structure) {}

  void AddIfRedefined(ObjectPair pair) {
    const Comparison& comparison = context.comparison;
    const step::Instance before =
        shape::ReadAlignmentObject(comparison.old_model, pair.old_object).curve;
    const step::Instance after =
        shape::ReadAlignmentObject(comparison.new_model, pair.new_object).curve;
    if (!before || !after || comparison.crosses_schemas() || structure.Equal(before, after)) return;
    for (Difference& difference : structure.Differences(before, after, 1)) {
      if (difference.path.ends_with("Tag")) continue;
      Change change = IsParameter(difference)
                          ? std::move(difference).ToChange(ChangeKind::kGeometry, "Axis")
                          : Change{.kind = ChangeKind::kGeometry,
                                   .old_value = CurveValue(context.old_side, before),
                                   .new_value = CurveValue(context.new_side, after),
                                   .representation = "Axis"};
      redefined.emplace(pair.new_object,
                        RedefinedAlignment{before.hash(), after.hash(), std::move(change)});
    }
  }

  // A cant that only one version evaluates has not been compared.
  bool AnswersFor(const TrackedAlignment& alignment, const AlignmentVersion& version,
                  shape::AlignmentLayout layout) const {
    if (alignment.designs_compared()) return true;
    if (!context.comparison.crosses_schemas() ||
        (!alignment.before.object.parts.empty() && !alignment.after.object.parts.empty())) {
      return false;
    }
    return layout != shape::AlignmentLayout::kCant || !alignment.curves_compared() ||
           !version.curve->geometry().cant.empty();
  }

  void IndexParts(model::ObjectId id, const TrackedAlignment& alignment) {
    const Comparison& comparison = context.comparison;
    for (const auto& [part, layout] : alignment.before.object.parts) {
      if (AnswersFor(alignment, alignment.before, layout)) old_parts.emplace(part, id);
    }
    for (const auto& [part, layout] : alignment.after.object.parts) {
      if (!AnswersFor(alignment, alignment.after, layout)) continue;
      new_parts.emplace(part, id);
      if (alignment.change && comparison.matching.old_of[part] == model::kNoObject)
        alignments.at(alignment.cause).change->affects.push_back(comparison.new_model.Ref(part));
    }
  }

  StructureComparer structure;
  ShapeContext context;
  std::map<model::ObjectId, TrackedAlignment> alignments;   // by new object
  std::map<model::ObjectId, RedefinedAlignment> redefined;  // likewise
  // From a layout or a segment to its alignment in the new model.
  absl::flat_hash_map<model::ObjectId, model::ObjectId> old_parts;
  absl::flat_hash_map<model::ObjectId, model::ObjectId> new_parts;
};

AlignmentChanges::AlignmentChanges(const Comparison& comparison,
                                   absl::FunctionRef<bool(ObjectPair)> is_hidden) {
  const auto all = [](const model::CanonicalModel& model, step::Symbol ifc_class) {
    std::vector<model::ObjectId> found;
    for (const model::ObjectId id : model.in_file_order()) {
      if (model.instance(id).IsA(ifc_class)) found.push_back(id);
    }
    std::sort(found.begin(), found.end());
    return found;
  };
  const std::vector<model::ObjectId> alignments = all(comparison.new_model, "IfcAlignment");
  if (alignments.empty()) return;
  state_ = std::make_unique<State>(comparison);
  ShapeContext& context = state_->context;
  const Referents referents{all(comparison.old_model, "IfcReferent"),
                            all(comparison.new_model, "IfcReferent")};
  for (const model::ObjectId id : alignments) {
    const ObjectPair pair{comparison.matching.old_of[id], id};
    if (pair.old_object == model::kNoObject || is_hidden(pair)) continue;
    std::optional<AlignmentVersions> versions = CompareAlignment(context, pair, referents);
    if (!versions || (!versions->change && !versions->curves_compared()))
      state_->AddIfRedefined(pair);
    if (!versions) continue;
    TrackedAlignment tracked{*std::move(versions)};
    tracked.old_curves = OwnCurves(context.old_side, tracked.before);
    tracked.new_curves = OwnCurves(context.new_side, tracked.after);
    state_->alignments.emplace(id, std::move(tracked));
  }
  FindAlignmentCauses(state_->alignments);
  for (const auto& [id, alignment] : state_->alignments) state_->IndexParts(id, alignment);
}

AlignmentChanges::~AlignmentChanges() = default;

bool AlignmentChanges::any() const {
  return state_ && (!state_->alignments.empty() || !state_->redefined.empty());
}

InheritedChange AlignmentChanges::Following(model::ObjectId cause) const {
  if (state_->redefined.contains(cause)) return {.cause = cause, .kind = ChangeKind::kGeometry};
  return {.cause = cause,
          .kind = ChangeKind::kGeometry,
          .representation = state_->alignments.at(cause).change->representation};
}

void AlignmentChanges::Fold(ObjectPair pair, Findings& findings) const {
  if (!any()) return;
  const bool crosses = state_->context.comparison.crosses_schemas();
  const auto explain = [&](const TrackedAlignment& alignment) {
    if (alignment.change) return findings.inherited_changes.push_back(Following(alignment.cause));
    findings.Ignore(reason::kSameAlignment);
  };
  if (const auto own = state_->redefined.find(pair.new_object); own != state_->redefined.end()) {
    std::erase_if(findings.changes, [](const Change& c) {
      return c.kind == ChangeKind::kAttribute && c.name == "Axis";
    });
    if (absl::c_none_of(findings.changes, [](auto& c) { return c.kind == ChangeKind::kGeometry; }))
      findings.changes.push_back(own->second.change);
    return;
  }
  if (const auto own = state_->alignments.find(pair.new_object); own != state_->alignments.end()) {
    const TrackedAlignment& alignment = own->second;
    const auto removed = std::erase_if(findings.changes, [&](const Change& change) {
      return IsOfAlignmentRun(alignment, change, crosses);
    });
    if (alignment.cause == pair.new_object) return findings.changes.push_back(*alignment.change);
    if (alignment.change || removed > 0) explain(alignment);
    return;
  }
  const auto before = state_->old_parts.find(pair.old_object);
  const auto after = state_->new_parts.find(pair.new_object);
  if (before == state_->old_parts.end() || after == state_->new_parts.end() ||
      before->second != after->second) {
    return;
  }
  const TrackedAlignment& alignment = state_->alignments.at(after->second);
  const bool is_segment =
      state_->context.new_side.model().instance(pair.new_object).IsA("IfcAlignmentSegment");
  if (RemoveFromAlignmentPart(alignment, is_segment, crosses, findings.changes)) explain(alignment);
}

bool AlignmentChanges::Absorbs(model::ObjectId object, bool is_new,
                               std::map<std::string, std::int64_t>& ignored) const {
  if (!any()) return false;
  const auto& parts = is_new ? state_->new_parts : state_->old_parts;
  const auto part = parts.find(object);
  if (part == parts.end()) return false;
  const bool changed = state_->alignments.at(part->second).change.has_value();
  if (!changed || !is_new)
    ++ignored[std::string(changed ? reason::kFollowsAlignment : reason::kSameAlignment)];
  return true;
}

model::ObjectId AlignmentChanges::CauseOf(step::Instance old_curve, const shape::Alignment* before,
                                          step::Instance new_curve,
                                          const shape::Alignment* after) const {
  if (!any()) return model::kNoObject;
  for (const auto& [id, alignment] : state_->redefined) {
    if (alignment.old_hash == old_curve.hash() && alignment.new_hash == new_curve.hash()) return id;
  }
  // Exporters repeat a curve for what follows it, at times in another form.
  const auto is = [&](const OwnCurve& own, step::Instance curve, const shape::Alignment* run) {
    return (own.instance && own.instance.hash() == curve.hash()) ||
           (run != nullptr && own.run != nullptr && own.run->complete() &&
            shape::AlignmentPair{*own.run, *run, state_->context.precision}.RunTheSame());
  };
  // A plan belongs to the alignment that has nothing more, before those that are built on it.
  for (std::size_t level = 0; level < kMostCurveLevels; ++level) {
    for (const auto& [id, alignment] : state_->alignments) {
      if (alignment.change && level < alignment.new_curves.size() &&
          is(alignment.new_curves[level], new_curve, after) &&
          absl::c_any_of(alignment.old_curves,
                         [&](auto& own) { return is(own, old_curve, before); })) {
        return alignment.cause;
      }
    }
  }
  return model::kNoObject;
}

bool AlignmentChanges::StaysInWorld(model::ObjectId new_object) const {
  if (!any()) return false;
  const auto found = state_->alignments.find(new_object);
  return found != state_->alignments.end() && found->second.in_world;
}

}  // namespace ifcrev::compare
