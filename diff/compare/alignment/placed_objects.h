// Tells the objects that moved on an alignment from those that the alignment took along.
#pragma once

#include <cstdint>

#include "compare/alignment/curve_causes.h"

namespace ifcrev::compare {

// Its answers do not depend on the order of the questions. Keep one for each thread.
class PlacedOnAlignments {
 public:
  PlacedOnAlignments(ShapeContext& context, CurveCauses& causes)
      : context_(context), causes_(causes) {}

  enum class Outcome : std::uint8_t {
    kAsItWas,   // no alignment has a say
    kRecorded,  // `findings` holds the alignment as the cause, or why the object has not moved
    kOwnMove,   // the object is to be reported as moved, whatever `mover` is
  };
  // `mover` is MoveResult::cause: the object that would be reported as moved.
  Outcome Explain(ObjectPair pair, model::ObjectId mover, Findings& findings);

 private:
  struct PlacementPair {
    step::Instance before;
    step::Instance after;
  };
  // Why an object is somewhere else.
  struct Verdict {
    enum Kind : std::uint8_t { kOwnMove, kNoMove, kAlignment } kind = kOwnMove;
    model::ObjectId alignment = model::kNoObject;
  };

  PlacementPair LinearPlacementsOf(ObjectPair pair);
  bool SameStation(const PlacementPair& placements, bool is_referent);
  bool SameParent(const PlacementPair& placements, model::ObjectId alignment);
  bool UsesFallbacks(const PlacementPair& placements);
  bool HasStaleFallback(ObjectPair pair);
  Verdict Judge(model::ObjectId mover);

  ShapeContext& context_;
  CurveCauses& causes_;
  absl::flat_hash_map<model::ObjectId, Verdict> carriers_;
};

}  // namespace ifcrev::compare
