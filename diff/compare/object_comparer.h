// Compares two versions of one object, facet by facet.
#pragma once

#include "compare/facet_comparers.h"
#include "compare/shape/style.h"
#include "compare/shape_comparer.h"

namespace ifcrev::compare {

// Keep one for each thread.
class ObjectComparer {
 public:
  ObjectComparer(const Comparison& comparison, const TypeOccurrences& type_occurrences,
                 IsHidden is_hidden);

  // What it finds does not depend on the pairs that it compared before.
  void Compare(ObjectPair pair, Findings& findings);

 private:
  StructureComparer structure_;
  StyleComparer styles_;
  ShapeComparer shapes_;
  ComparerContext context_;
  bool all_may_move_;  // also the objects whose placements are written as before
};

}  // namespace ifcrev::compare
