#include "compare/shape/moves.h"

#include "absl/container/flat_hash_set.h"
#include "compare/shape/body_motion.h"
#include "shape/object_bounds.h"

namespace ifcrev::compare {

PositionPair Moves::PositionsOf(model::ObjectId new_object) {
  const model::ObjectId old_object = context_.comparison.matching.old_of[new_object];
  PositionPair positions{{old_object, new_object},
                         context_.old_side.placements().Locate(old_object),
                         context_.new_side.placements().Locate(new_object)};
  const step::Instance object = context_.new_side.model().instance(new_object);
  if (!context_.rebase() || !positions.known() || !object.IsA("IfcProduct") ||
      shape::HasExtent(object)) {
    return positions;
  }
  // Exporters that place elements in the world leave what has no shape, such as a storey, over the
  // origin of either coordinate base. Its height may or may not follow the base.
  shape::Transform& before = positions.before.frame;
  const shape::Transform& after = positions.after.frame;
  shape::Transform written = context_.rebase()->Inverse() * before;
  if (!context_.precision.Same(
          {written.linear, {written.origin.x, written.origin.y, after.origin.z}}, after)) {
    return positions;
  }
  if (std::abs(before.origin.z - after.origin.z) < std::abs(written.origin.z - after.origin.z))
    written.origin.z = before.origin.z;
  before = written;
  return positions;
}

const shape::Bounds& Moves::ExtentOf(model::ObjectId new_object) {
  const auto [entry, added] = extents_.try_emplace(new_object);
  if (added) entry->second = BoundsOfObject(context_.new_side, new_object);
  return entry->second;
}

bool Moves::SamePose(const shape::Transform& a, const shape::Transform& b,
                     const PositionPair& positions) {
  return context_.precision.At(positions.after.frame.origin).Same(a, b, [&] {
    return ExtentOf(positions.pair.new_object);
  });
}

// Whether a turn that is too slight for the object itself moves something that it carries.
bool Moves::ThrowsOthers(const PositionPair& positions) {
  constexpr int kDeepest = 16;
  const shape::Precision precision = context_.precision.At({});
  if (AngleBetween(positions.before.frame, positions.after.frame) <=
      std::max(precision.relative, 1e-11)) {
    return false;
  }
  const std::vector<model::ObjectId>& old_of = context_.comparison.matching.old_of;
  if (!below_) {
    below_.emplace();
    for (model::ObjectId object = 0; object < old_of.size(); ++object) {
      if (old_of[object] == model::kNoObject) continue;
      for (const model::ObjectId above : MatchedAbove(object, true))
        (*below_)[above].push_back(object);
    }
  }
  std::vector<model::ObjectId> level = {positions.pair.new_object};
  absl::flat_hash_set<model::ObjectId> seen;
  for (int depth = 0; depth < kDeepest; ++depth) {
    for (const model::ObjectId carrier : std::exchange(level, {})) {
      const auto found = below_->find(carrier);
      if (found == below_->end()) continue;
      for (const model::ObjectId object : found->second) {
        if (!seen.insert(object).second) continue;
        const PositionPair carried = PositionsOf(object);
        if (!carried.known() || !KeepsPlaceOn(carried, positions)) continue;
        if (!SamePose(carried.before.frame, carried.after.frame, carried)) return true;
        level.push_back(object);
      }
    }
  }
  return false;
}

bool Moves::Stays(const PositionPair& positions) {
  if (positions.before.known() != positions.after.known()) {
    return context_.structure.Equal(
        context_.old_side.placements().PlacementOf(positions.pair.old_object),
        context_.new_side.placements().PlacementOf(positions.pair.new_object));
  }
  if (!SamePose(positions.before.frame, positions.after.frame, positions)) return false;
  return positions.known()
             ? !ThrowsOthers(positions)
             : context_.structure.Equal(positions.before.unknown, positions.after.unknown);
}

bool Moves::KeepsPlaceOn(const PositionPair& positions, const PositionPair& base) {
  if (positions.before.unknown == base.before.unknown &&
      positions.after.unknown == base.after.unknown) {
    return SamePose(base.before.frame.Inverse() * positions.before.frame,
                    base.after.frame.Inverse() * positions.after.frame, positions);
  }
  // A placement between the two cannot be evaluated, so its own definition must be the same.
  constexpr step::Symbol kOfParent[] = {"PlacementRelTo", "CartesianPosition"};
  return !positions.before.known() && !positions.after.known() &&
         SamePose(positions.before.frame, positions.after.frame, positions) &&
         context_.structure
             .Differences(positions.before.unknown, positions.after.unknown, 1, kOfParent)
             .empty();
}

// As objects of the new model.
shape::PlacementResolver::Objects Moves::MatchedAbove(model::ObjectId object, bool is_new) {
  const match::Matching& matching = context_.comparison.matching;
  auto& known = matched_above_[is_new ? 1 : 0];
  shape::PlacementResolver::Objects matched;
  std::vector<model::ObjectId> passed;
  while (true) {
    const auto above = (is_new ? context_.new_side : context_.old_side).placements().Above(object);
    for (const model::ObjectId one : above) {
      const model::ObjectId other = (is_new ? matching.old_of : matching.new_of)[one];
      if (other != model::kNoObject) matched.push_back(is_new ? one : other);
    }
    if (above.empty() || !matched.empty()) break;
    object = above.front();
    const auto [entry, added] = known.try_emplace(object);
    if (!added) {
      matched = entry->second;
      break;
    }
    passed.push_back(object);
  }
  for (const model::ObjectId one : passed) known[one] = matched;
  return matched;
}

Moves::Anchor Moves::AnchorOf(const PositionPair& positions) {
  Anchor first;
  for (const bool is_new : {true, false}) {
    const model::ObjectId object = is_new ? positions.pair.new_object : positions.pair.old_object;
    for (const model::ObjectId candidate : MatchedAbove(object, is_new)) {
      if (KeepsPlaceOn(positions, PositionsOf(candidate))) return {candidate, true};
      if (first.object == model::kNoObject) first.object = candidate;
    }
  }
  return first;
}

// The shift of the object's origin, if its geometry makes up for all of its move but `motion`.
std::optional<shape::Transform> Moves::ShiftWithin(const PositionPair& positions,
                                                   const shape::Transform& motion) {
  if (!positions.known() || context_.SameFacet(positions.pair, model::Facet::kShape))
    return std::nullopt;
  const shape::Transform shift =
      positions.after.frame.Inverse() * (motion * positions.before.frame);
  BodyPair body(context_, representations_, positions.pair);
  if (body.Same(std::nullopt)) return std::nullopt;
  return body.Same(shift) || body.Stays(shift) ? std::optional(shift) : std::nullopt;
}

MoveResult Moves::Decide(const PositionPair& positions, bool kept, const MoveResult& above) {
  const shape::Transform& before = positions.before.frame;
  const shape::Transform& after = positions.after.frame;
  std::optional<shape::Transform> motion;
  if (positions.known()) motion = after * before.Inverse();

  const bool carried = above.cause != model::kNoObject;
  // A move that is hidden cannot stand for those of the objects below.
  const model::ObjectId carrier =
      carried && is_hidden_({context_.comparison.matching.old_of[above.cause], above.cause})
          ? positions.pair.new_object
          : above.cause;
  if (above.shift) kept = motion && SamePose(*above.motion * before, after, positions);
  if (kept && carried) return {carrier, motion};
  // Only the coordinate base changed above a placement that cannot be evaluated.
  if (kept && !motion && context_.rebase()) return {};
  // Rounding above it, and its own, may add up to more than the tolerance.
  if (kept && motion) {
    const shape::Bounds& extent = ExtentOf(positions.pair.new_object);
    const double slack = 2 * context_.precision.length +
                         context_.precision.RoundingSlack(AngleBetween(before, after));
    if (GreatestShift(before, after, extent.empty() ? shape::Around({}, 0) : extent) <= slack &&
        !ThrowsOthers(positions)) {
      return {.motion = motion};
    }
  }

  if (auto shift = ShiftWithin(positions, {}))
    return {.motion = shape::Transform(), .shift = shift};
  if (carried && above.motion) {
    if (auto shift = ShiftWithin(positions, *above.motion)) return {carrier, above.motion, shift};
  }
  return {positions.pair.new_object, motion};
}

MoveResult Moves::MoveOf(model::ObjectId new_object) {
  struct Link {
    model::ObjectId object;
    bool kept;
  };
  std::vector<Link> chain;
  absl::flat_hash_map<model::ObjectId, std::size_t> position_in_chain;
  MoveResult move;
  for (model::ObjectId object = new_object; object != model::kNoObject;) {
    if (const auto known = moves_.find(object); known != moves_.end()) {
      move = known->second;
      break;
    }
    const PositionPair positions = PositionsOf(object);
    if (Stays(positions)) break;
    const auto [entry, added] = position_in_chain.try_emplace(object, chain.size());
    if (!added) {  // each is above the other in some version: the first by GlobalId leads
      const auto leader = std::min_element(chain.begin() + entry->second, chain.end(),
                                           [](Link a, Link b) { return a.object < b.object; });
      leader->kept = false;
      chain.erase(leader + 1, chain.end());
      break;
    }
    const Anchor anchor = AnchorOf(positions);
    chain.push_back({object, anchor.kept});
    object = anchor.object;
  }
  for (; !chain.empty(); chain.pop_back()) {
    move = Decide(PositionsOf(chain.back().object), chain.back().kept, move);
    moves_[chain.back().object] = move;
  }
  return move;
}

// Whatever the objects above it do.
std::optional<MoveResult> Moves::OwnMoveOfBody(model::ObjectId new_object) {
  if (const auto known = body_moves_.find(new_object); known != body_moves_.end())
    return known->second;
  const PositionPair positions = PositionsOf(new_object);
  if (!positions.known() || context_.SameFacet(positions.pair, model::Facet::kShape) ||
      !context_.new_side.model().instance(new_object).IsA("IfcProduct")) {
    return std::nullopt;
  }
  const shape::Transform& before = positions.before.frame;
  const shape::Transform& after = positions.after.frame;
  const MoveResult placed = MoveOf(new_object);
  const bool is_cause = placed.cause == new_object;
  const std::optional<shape::Transform> shift =
      BodyPair(context_, representations_, positions.pair)
          .Motion(is_cause ? std::nullopt
                           : std::optional(placed.shift.value_or(shape::Transform())));
  std::optional<MoveResult> move;
  if (shift) {
    move = {new_object, after * *shift * before.Inverse(), shift, true};
    // Its placement stays the cause for what it carries.
    if (!is_cause && SameMotion(*move->motion, {}, positions)) move->cause = model::kNoObject;
    if (!is_cause && placed.motion && SameMotion(*move->motion, *placed.motion, positions))
      move->cause = placed.cause;
  }
  return body_moves_[new_object] = move;
}

// Whether two motions in the world put the old body in one place.
bool Moves::SameMotion(const shape::Transform& a, const shape::Transform& b,
                       const PositionPair& positions) {
  const shape::Transform& frame = positions.before.frame;
  const shape::Bounds box = BoundsOfObject(context_.old_side, positions.pair.old_object, frame);
  return !box.empty() && GreatestShift(a, b, box) <= context_.precision.At(box.max).length;
}

std::optional<MoveResult> Moves::MoveOfBody(model::ObjectId new_object) {
  constexpr int kMostLevels = 16;
  std::optional<MoveResult> move = OwnMoveOfBody(new_object);
  if (!move || move->cause != new_object || MoveOf(new_object).cause == new_object) return move;
  // The body of an object above that went the same way carried it, as a wall does its opening.
  const PositionPair positions = PositionsOf(new_object);
  for (int level = 0; level < kMostLevels; ++level) {
    const auto above = MatchedAbove(move->cause, true);
    if (above.empty()) return move;
    const std::optional<MoveResult> carrier = OwnMoveOfBody(above.front());
    if (!carrier || carrier->cause != above.front() ||
        is_hidden_(PositionsOf(above.front()).pair) ||
        !SameMotion(*move->motion, *carrier->motion, positions)) {
      return move;
    }
    move->cause = above.front();
    if (MoveOf(move->cause).cause == move->cause) return move;
  }
  move->cause = new_object;
  return move;
}

}  // namespace ifcrev::compare
