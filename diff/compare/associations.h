// What materials and classifications have in common: an object has its own or else its type's.
#pragma once

#include <vector>

#include "compare/facet_comparers.h"

namespace ifcrev::compare {

struct Association {
  model::Facet facet;
  // The changes from one object's resources to another's. Empty if they say the same.
  std::vector<Change> (*compare)(const ComparerContext& context, Members<step::Instance> resources);
  // Whether an occurrence's own resources hide all of its type's, or only add to them.
  bool overrides;
};

std::vector<step::Instance> Associated(const model::CanonicalModel& model, model::ObjectId object,
                                       model::Facet facet);

void CompareAssociation(const ComparerContext& context, const Association& association,
                        ObjectPair pair, Findings& findings);

// The changes between resources that have no equal: by path if there is one on each side that
// differs in a few places, and else one change for them as a whole.
std::vector<Change> ResourceChanges(const ComparerContext& context, ChangeKind kind,
                                    const Members<step::Instance>& resources);

}  // namespace ifcrev::compare
