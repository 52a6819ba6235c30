// Says where placements are, and which objects are above which in the placement tree.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "shape/alignment/alignments.h"

namespace ifcrev::shape {

// Where a placement is: in the world, or else relative to the nearest placement at or above it that
// cannot be evaluated.
struct Position {
  Transform frame;
  step::Instance unknown;

  bool known() const { return !unknown; }
};

// Its work is linear in the number of placements, however deep or cyclic they are. It remembers
// what it has evaluated, so keep one for each model and thread.
class PlacementResolver {
 public:
  using Objects = absl::InlinedVector<model::ObjectId, 2>;

  PlacementResolver(GeometryReader& reader, Alignments& alignments)
      : reader_(reader), alignments_(alignments) {}

  step::Instance PlacementOf(model::ObjectId object) const {
    return reader_.model().instance(object).Follow("ObjectPlacement");
  }

  // An object without a placement is at the origin.
  Position Locate(model::ObjectId object);
  // From then on, Locate gives products in the world coordinates that `rebase` leads to.
  void SetRebase(const std::optional<Transform>& rebase) { rebase_ = rebase; }

  // Where that is which a placement is relative to, in the coordinates of its file.
  Position LocateParent(step::Instance placement);

  // The nearest objects above it: one, or a few of those that share a placement, best first. Of
  // objects that share one, a container or whole is above what it holds.
  Objects Above(model::ObjectId object);

 private:
  using Placed = std::pair<step::Index, model::ObjectId>;

  Position LocateInFile(model::ObjectId object);
  step::Instance ParentOf(step::Instance placement);
  step::Instance OwnerOfAxis(step::Instance axis);
  Transform RelativeFrame(step::Instance placement);
  Position Below(const Position& parent, step::Instance placement);
  std::span<const Placed> ObjectsAt(step::Instance placement);
  step::Instance NearestUsed(step::Instance placement);
  model::ObjectId HolderAt(model::ObjectId object, step::Instance placement) const;

  GeometryReader& reader_;
  Alignments& alignments_;
  std::optional<Transform> rebase_;
  absl::flat_hash_map<step::Index, std::optional<Position>> parents_;
  absl::flat_hash_map<step::Index, step::Instance> nearest_used_;
  std::optional<absl::flat_hash_map<step::Index, step::Instance>> axis_owners_;
  std::optional<std::vector<Placed>> placed_;  // sorted
};

}  // namespace ifcrev::shape
