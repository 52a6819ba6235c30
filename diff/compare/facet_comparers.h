// The comparers of facets. Each is called for a pair whose hashes of its facet differ.
#pragma once

#include "compare/comparison.h"
#include "compare/structure.h"
#include "compare/type_occurrences.h"

namespace ifcrev::compare {

class ShapeComparer;
class StyleComparer;

// What one thread compares with.
struct ComparerContext {
  const Comparison& comparison;
  const TypeOccurrences& type_occurrences;
  StructureComparer& structure;
  StyleComparer& styles;
  ShapeComparer& shapes;
};

void CompareAttributes(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareProperties(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareType(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareMaterials(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareClassifications(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareSpatial(const ComparerContext& context, ObjectPair pair, Findings& findings);
void CompareRelationships(const ComparerContext& context, ObjectPair pair, Findings& findings);
void ComparePartOrder(const ComparerContext& context, ObjectPair pair, Findings& findings);

}  // namespace ifcrev::compare
