#include "compare/shape/moves.h"

#include "shape/body.h"
#include "shape/bounds.h"

namespace ifcrev::compare {
namespace {

// A turn within the tolerance is no move, and neither is what it does to the objects below, as
// long as they are within this many metres. At map coordinates it would throw them far.
constexpr double kLongestLever = 1000;

}  // namespace

Moves::PositionPair Moves::PositionsOf(model::ObjectId new_object) {
  const model::ObjectId old_object = context_.comparison.matching.old_of[new_object];
  return {{old_object, new_object},
          context_.old_side.placements().Locate(old_object),
          context_.new_side.placements().Locate(new_object)};
}

bool Moves::SamePose(const shape::Transform& a, const shape::Transform& b,
                     const PositionPair& positions) const {
  const shape::Precision precision = context_.precision.At(positions.after.frame.origin);
  return shape::Near(a.origin, b.origin, precision.length) && AngleBetween(a, b) <= precision.angle;
}

bool Moves::Stays(const PositionPair& positions) {
  if (positions.before.known() != positions.after.known()) {
    return context_.structure.Equal(
        context_.old_side.placements().PlacementOf(positions.pair.old_object),
        context_.new_side.placements().PlacementOf(positions.pair.new_object));
  }
  return SamePose(positions.before.frame, positions.after.frame, positions) &&
         (positions.known() ||
          context_.structure.Equal(positions.before.unknown, positions.after.unknown));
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
  const auto before =
      shape::RepresentationsOf(context_.old_side.model().instance(positions.pair.old_object));
  const auto after =
      shape::RepresentationsOf(context_.new_side.model().instance(positions.pair.new_object));
  if (!context_.CheckSizes(before, after).ok()) return std::nullopt;
  const shape::Transform shift =
      positions.after.frame.Inverse() * (motion * positions.before.frame);
  auto pairs = representations_.Pair(before, after).pairs;
  const shape::Body body(context_.new_side.model().instance(positions.pair.new_object));
  const auto others = std::stable_partition(pairs.begin(), pairs.end(), [&](auto pair) {
    return body.Includes(after[pair.second].instance);
  });
  const auto all_same = [&](const std::optional<shape::Transform>& with) {
    return std::all_of(
        pairs.begin(), others == pairs.begin() ? pairs.end() : others, [&](auto pair) {
          return representations_.SameGeometry(before[pair.first], after[pair.second], with);
        });
  };
  if (pairs.empty() || all_same(std::nullopt)) return std::nullopt;
  if (all_same(shift)) return shift;
  const auto [i, j] = pairs.front();
  return BodyStays(shift, before[i], after[j]) ? std::optional(shift) : std::nullopt;
}

// Of a body whose shape changed too: whether it is much nearer to where it was than to where the
// placement alone would have taken it.
bool Moves::BodyStays(const shape::Transform& shift, const shape::Representation& before,
                      const shape::Representation& after) {
  constexpr double kMuchNearer = 0.1;
  const shape::Shape old_shape = context_.old_side.Evaluate(before);
  const shape::Bounds stayed = BoundsOf(context_.old_side, old_shape, shift);
  const shape::Bounds carried = BoundsOf(context_.old_side, old_shape);
  const shape::Bounds now = BoundsOf(context_.new_side, context_.new_side.Evaluate(after));
  const auto gap = [&](const shape::Bounds& box) {
    return glm::distance(box.min, now.min) + glm::distance(box.max, now.max);
  };
  return gap(stayed) + context_.precision.length < kMuchNearer * gap(carried);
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
  const double slack = context_.precision.length + context_.precision.angle * kLongestLever;
  if (kept && motion && shape::Near(before.origin, after.origin, slack)) return {.motion = motion};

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

}  // namespace ifcrev::compare
