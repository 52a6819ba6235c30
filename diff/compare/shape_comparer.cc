#include "compare/shape_comparer.h"

#include "compare/alignment/placed_objects.h"
#include "compare/alignment/swept_items.h"
#include "compare/shape/connections.h"
#include "compare/shape/inheritance.h"
#include "compare/shape/moves.h"
#include "compare/shape/placement_change.h"
#include "compare/shape/shape_metadata.h"

namespace ifcrev::compare {

struct ShapeComparer::State {
  using Representation = shape::Representation;

  State(const Comparison& comparison, StructureComparer& structure, IsHidden is_hidden)
      : context(comparison, structure),
        representations(context),
        inheritance(context, representations, is_hidden),
        moves(context, representations, std::move(is_hidden)) {}

  void AddPlacement(ObjectPair pair, const MoveResult& move, Findings& findings) {
    const PlacedOnAlignments::Outcome outcome = on_alignments.Explain(pair, move.cause, findings);
    if (outcome == PlacedOnAlignments::Outcome::kRecorded) return;
    if (move.cause == pair.new_object || outcome == PlacedOnAlignments::Outcome::kOwnMove) {
      findings.changes.push_back(
          PlacementChange(context, moves.PositionsOf(pair.new_object), move));
    } else if (move.cause != model::kNoObject) {
      findings.inherited_changes.push_back({.cause = move.cause, .kind = ChangeKind::kPlacement});
    } else if (move.body_moved) {
      findings.Ignore(reason::kSamePosition);
    } else if (!context.SameFacet(pair, model::Facet::kPlacement)) {
      const bool equal =
          context.structure.Equal(context.old_side.placements().PlacementOf(pair.old_object),
                                  context.new_side.placements().PlacementOf(pair.new_object));
      findings.Ignore(equal ? context.structure.ReasonForEqual() : reason::kSamePosition);
    }
  }

  Frames FramesOf(ObjectPair pair, const MoveResult& move) {
    const auto world = [](const shape::Position& position) {
      return position.known() ? std::optional(position.frame) : std::nullopt;
    };
    return {world(context.old_side.placements().Locate(pair.old_object)),
            world(context.new_side.placements().Locate(pair.new_object)), move.shift, pair,
            move.body_moved};
  }

  std::vector<Change> Changed(ObjectPair pair, const Representation& before,
                              const Representation& after, const Frames& frames,
                              Findings& findings) {
    if (before.map && after.map) return representations.CompareMaps(before.map, after.map);
    if (!frames.shift && context.SameHash(before.instance, after.instance)) return {};
    bool inherits = false;
    const auto is_reported_elsewhere = [&](step::Instance old_map, step::Instance new_map) {
      const bool explained = inheritance.Explains(pair, old_map, new_map, findings);
      inherits = inherits || explained;
      return explained;
    };
    Frames own = frames;
    own.follows_alignment =
        !frames.shift && FollowsAlignments(context, curve_causes, pair, before, after, findings);
    std::vector<Change> changes =
        representations.Compare(before, after, own, is_reported_elsewhere);
    if (!frames.shift || changes.empty()) return changes;
    // The origin may have shifted because it did in the type, whose shape changed as well. And a
    // body may have moved away from the object's other representations.
    Frames unshifted = frames;
    unshifted.shift.reset();
    if (representations.Compare(before, after, unshifted, is_reported_elsewhere).empty() &&
        (inherits || frames.body_moved))
      return {};
    // The box around a body is drawn along the object's axes, and turns with them.
    if (after.identifier == "Box") {
      std::erase_if(changes, [](const Change& c) { return c.kind == ChangeKind::kGeometry; });
    }
    return changes;
  }

  // Whether a representation that only one version has repeats one that both have.
  bool Repeats(const std::vector<Representation>& before, const std::vector<Representation>& after,
               const Pairing& pairing, const Representation& only, bool gained,
               const Frames& frames) {
    if (context.comparison.strict) return false;
    return std::ranges::any_of(pairing.pairs, [&](auto paired) {
      const Representation& sibling = gained ? after[paired.second] : before[paired.first];
      if (sibling.identifier != only.identifier) return false;
      if (sibling.instance.hash() == only.instance.hash() && sibling.map.hash() == only.map.hash())
        return true;
      return representations
          .Compare(gained ? before[paired.first] : only, gained ? only : after[paired.second],
                   frames, [](auto, auto) { return false; })
          .empty();
    });
  }

  // Of a representation that only one version has.
  std::vector<Change> GainedOrLost(ObjectPair pair, const Representation& only, bool gained,
                                   const Frames& frames, Findings& findings) {
    const auto inherited = [&](step::Instance item) {
      const step::Instance map = item.Follow("MappingSource");
      return map && inheritance.Explains(pair, gained ? step::Instance() : map,
                                         gained ? map : step::Instance(), findings);
    };
    if (!only.map && !only.items.empty() &&
        std::all_of(only.items.begin(), only.items.end(), inherited)) {
      return {};
    }
    shape::Evaluator& side = gained ? context.new_side : context.old_side;
    Change change{.kind = ChangeKind::kGeometry, .representation = only.identifier};
    const shape::Shape shape = side.Evaluate(only);
    (gained ? change.new_value : change.old_value) =
        ShapeValue(side, shape, gained ? frames.new_world : frames.old_world);
    change.reshaping =
        MeasureAlone(context, shape, gained, HostOf(context, pair, only, gained, {}));
    return {std::move(change)};
  }

  void AddProductLabels(step::Instance before, step::Instance after, const Frames& frames,
                        bool same_geometry, std::vector<Change>& changes) {
    if (!before || !after) return;
    const std::size_t first = changes.size();
    AddTextChange(before, after, "Name", changes);
    AddTextChange(before, after, "Description", changes);
    AddAspectChanges(context, before, after, same_geometry, frames.shift, changes);
    for (std::size_t i = first; i < changes.size(); ++i)
      changes[i].path.insert(0, "Representation.");
  }

  std::string_view ReasonForSameShape(step::Instance before, step::Instance after) {
    const Comparison& comparison = context.comparison;
    if (comparison.old_model.units().hash() != comparison.new_model.units().hash()) {
      return reason::kUnits;
    }
    const bool equal = context.structure.Equal(before, after, "Representation") &&
                       context.structure.Equal(before, after, "RepresentationMaps");
    return equal ? context.structure.ReasonForEqual() : reason::kSameShape;
  }

  void AddShape(ObjectPair pair, const Frames& frames, Findings& findings) {
    const step::Instance old_object = context.old_side.model().instance(pair.old_object);
    const step::Instance new_object = context.new_side.model().instance(pair.new_object);
    std::vector<Representation> before = shape::RepresentationsOf(old_object);
    std::vector<Representation> after = shape::RepresentationsOf(new_object);
    findings.status.Update(context.CheckSizes(before, after));
    if (!findings.status.ok()) return;

    const std::size_t inherited_changes = findings.inherited_changes.size();
    std::vector<Change> changes;
    const auto add = [&](std::vector<Change> more) {
      std::move(more.begin(), more.end(), std::back_inserter(changes));
    };
    representations.JoinBodies(before, after, frames);
    representations.TakeRemeshedGap();
    const Pairing pairing = representations.Pair(before, after);
    for (const auto& [i, j] : pairing.pairs)
      add(Changed(pair, before[i], after[j], frames, findings));
    for (const bool gained : {false, true}) {
      for (const std::size_t i : gained ? pairing.only_new : pairing.only_old) {
        const Representation& only = (gained ? after : before)[i];
        if (!Repeats(before, after, pairing, only, gained, frames))
          add(GainedOrLost(pair, only, gained, frames, findings));
      }
    }
    const bool inherits = findings.inherited_changes.size() > inherited_changes;
    AddProductLabels(old_object.Follow("Representation"), new_object.Follow("Representation"),
                     frames, !inherits && !HasKind(changes, ChangeKind::kGeometry), changes);

    const std::optional<double> gap = representations.TakeRemeshedGap();
    if (gap && !HasKind(changes, ChangeKind::kGeometry)) {
      findings.Ignore(reason::kRemeshed);
      findings.remeshed_gap = std::max(findings.remeshed_gap, *gap);
    } else if (changes.empty() && !inherits && !frames.body_moved &&
               !HasKind(findings.changes, ChangeKind::kType)) {
      findings.Ignore(ReasonForSameShape(old_object, new_object));
    }
    std::move(changes.begin(), changes.end(), std::back_inserter(findings.changes));
  }

  ShapeContext context;
  RepresentationComparer representations;
  Inheritance inheritance;
  Moves moves;
  CurveCauses curve_causes{context};
  PlacedOnAlignments on_alignments{context, curve_causes};
};

ShapeComparer::ShapeComparer(const Comparison& comparison, StructureComparer& structure,
                             IsHidden is_hidden)
    : state_(std::make_unique<State>(comparison, structure, std::move(is_hidden))) {}

ShapeComparer::~ShapeComparer() = default;

void ShapeComparer::Compare(ObjectPair pair, Findings& findings) {
  MoveResult move = state_->moves.MoveOf(pair.new_object);
  if (!state_->context.SameFacet(pair, model::Facet::kShape)) {
    const std::size_t changes = findings.changes.size();
    const std::size_t inherited_changes = findings.inherited_changes.size();
    state_->AddShape(pair, state_->FramesOf(pair, move), findings);
    // Few bodies differ, so only then is it worth asking whether one has moved.
    const bool differs =
        std::any_of(findings.changes.begin() + changes, findings.changes.end(),
                    [](const Change& c) { return c.kind == ChangeKind::kGeometry; });
    if (const auto of_body = differs ? state_->moves.MoveOfBody(pair.new_object) : std::nullopt) {
      move = *of_body;
      findings.changes.resize(changes);
      findings.inherited_changes.resize(inherited_changes);
      state_->AddShape(pair, state_->FramesOf(pair, move), findings);
    }
  }
  state_->AddPlacement(pair, move, findings);
}

bool ShapeComparer::SameConnections(std::span<const step::Instance> old_relationships,
                                    std::span<const step::Instance> new_relationships) {
  return CoverTheSame(state_->context, state_->moves, old_relationships, new_relationships);
}

Value ShapeComparer::DescribeConnections(std::span<const step::Instance> relationships,
                                         bool is_new) {
  return ConnectionValue(is_new ? state_->context.new_side : state_->context.old_side,
                         relationships);
}

}  // namespace ifcrev::compare
