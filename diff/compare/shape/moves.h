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
};

// Its answers do not depend on the order of the questions. Keep one for each thread.
class Moves {
 public:
  Moves(ShapeContext& context, RepresentationComparer& representations, IsHidden is_hidden)
      : context_(context), representations_(representations), is_hidden_(std::move(is_hidden)) {}

  MoveResult MoveOf(model::ObjectId new_object);

 private:
  // An object's position in both versions.
  struct PositionPair {
    ObjectPair pair;
    shape::Position before;
    shape::Position after;

    bool known() const { return before.known() && after.known(); }
  };

  // The object above that a position is judged against.
  struct Anchor {
    model::ObjectId object = model::kNoObject;
    bool kept = false;  // the object kept its position relative to it
  };

  PositionPair PositionsOf(model::ObjectId new_object);
  bool SamePose(const shape::Transform& a, const shape::Transform& b,
                const PositionPair& positions) const;
  bool Stays(const PositionPair& positions);
  bool KeepsPlaceOn(const PositionPair& positions, const PositionPair& base);
  shape::PlacementResolver::Objects MatchedAbove(model::ObjectId object, bool is_new);
  Anchor AnchorOf(const PositionPair& positions);
  std::optional<shape::Transform> ShiftWithin(const PositionPair& positions,
                                              const shape::Transform& motion);
  bool BodyStays(const shape::Transform& shift, const shape::Representation& before,
                 const shape::Representation& after);
  MoveResult Decide(const PositionPair& positions, bool kept, const MoveResult& above);

  ShapeContext& context_;
  RepresentationComparer& representations_;
  IsHidden is_hidden_;
  absl::flat_hash_map<model::ObjectId, MoveResult> moves_;  // of those that do not stay
  // For an added or removed object, the nearest objects above it that both versions have.
  absl::flat_hash_map<model::ObjectId, shape::PlacementResolver::Objects> matched_above_[2];
};

}  // namespace ifcrev::compare
