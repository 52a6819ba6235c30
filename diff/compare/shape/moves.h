// Tells the objects that moved from those that were carried along.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "compare/shape/representation.h"
#include "compare/shape_comparer.h"

namespace ifcrev::compare {

// What became of an object's position.
struct MoveResult {
  // The object that is reported as moved: this one, one that carried it, or none.
  model::ObjectId cause = model::kNoObject;
  // What happened to its body, in world coordinates. Absent if a position cannot be evaluated.
  std::optional<shape::Transform> motion;
  // Takes its old coordinates to the new, if the origin shifted within its body.
  std::optional<shape::Transform> shift;
  bool body_moved = false;  // the shift is that of a body that moved within the object
};

// An object's position in both versions.
struct PositionPair {
  ObjectPair pair;
  shape::Position before;
  shape::Position after;

  bool known() const { return before.known() && after.known(); }
};

// Its answers do not depend on the order of the questions. Keep one for each thread.
class Moves {
 public:
  Moves(ShapeContext& context, RepresentationComparer& representations, IsHidden is_hidden)
      : context_(context), representations_(representations), is_hidden_(std::move(is_hidden)) {}

  // As its placement tells, and its geometry where that makes up for the placement.
  MoveResult MoveOf(model::ObjectId new_object);
  // For an object whose body differs after MoveOf: absent unless that is because the body moved.
  std::optional<MoveResult> MoveOfBody(model::ObjectId new_object);

  PositionPair PositionsOf(model::ObjectId new_object);

 private:
  // The object above that a position is judged against.
  struct Anchor {
    model::ObjectId object = model::kNoObject;
    bool kept = false;  // the object kept its position relative to it
  };

  const shape::Bounds& ExtentOf(model::ObjectId new_object);
  bool SamePose(const shape::Transform& a, const shape::Transform& b,
                const PositionPair& positions);
  bool ThrowsOthers(const PositionPair& positions);
  bool Stays(const PositionPair& positions);
  bool KeepsPlaceOn(const PositionPair& positions, const PositionPair& base);
  shape::PlacementResolver::Objects MatchedAbove(model::ObjectId object, bool is_new);
  Anchor AnchorOf(const PositionPair& positions);
  std::optional<shape::Transform> ShiftWithin(const PositionPair& positions,
                                              const shape::Transform& motion);
  bool SameMotion(const shape::Transform& a, const shape::Transform& b,
                  const PositionPair& positions);
  std::optional<MoveResult> OwnMoveOfBody(model::ObjectId new_object);
  MoveResult Decide(const PositionPair& positions, bool kept, const MoveResult& above);

  ShapeContext& context_;
  RepresentationComparer& representations_;
  IsHidden is_hidden_;
  absl::flat_hash_map<model::ObjectId, MoveResult> moves_;  // of those that do not stay
  absl::node_hash_map<model::ObjectId, shape::Bounds> extents_;
  absl::flat_hash_map<model::ObjectId, std::optional<MoveResult>> body_moves_;
  // The objects of the new model that are placed on each. Listed when first needed.
  std::optional<absl::flat_hash_map<model::ObjectId, std::vector<model::ObjectId>>> below_;
  // For an added or removed object, the nearest objects above it that both versions have.
  absl::flat_hash_map<model::ObjectId, shape::PlacementResolver::Objects> matched_above_[2];
};

}  // namespace ifcrev::compare
