// What a compared alignment answers for: the alignments built on it, and changes found elsewhere.
#pragma once

#include <map>
#include <vector>

#include "compare/alignment/alignment_versions.h"

namespace ifcrev::compare {

inline constexpr std::size_t kMostCurveLevels = 4;

// A curve of an alignment. Its design parameters have no instance.
struct OwnCurve {
  step::Instance instance;
  const shape::Alignment* run;
};

struct TrackedAlignment : AlignmentVersions {
  std::vector<OwnCurve> old_curves;
  std::vector<OwnCurve> new_curves;
  // The one that its change is reported on: itself, one that it is built on, or none.
  model::ObjectId cause = model::kNoObject;
};

// Its fullest curve first, and then those that each is defined on.
std::vector<OwnCurve> OwnCurves(shape::Evaluator& side, const AlignmentVersion& version);

// Sets the `cause` of each that changed.
void FindAlignmentCauses(std::map<model::ObjectId, TrackedAlignment>& alignments);

// Whether a change on the IfcAlignment itself tells of what has been compared as its run.
// `crosses` says that the versions are in different schemas.
bool IsOfAlignmentRun(const TrackedAlignment& alignment, const Change& change, bool crosses);

// Removes the changes of a layout or a segment that its alignment answers for. False if none.
bool RemoveFromAlignmentPart(const TrackedAlignment& alignment, bool is_segment, bool crosses,
                             std::vector<Change>& changes);

}  // namespace ifcrev::compare
