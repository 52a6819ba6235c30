#include "compare/object_comparer.h"

#include <array>
#include <utility>

#include "compare/alignment/alignment_changes.h"
#include "compare/bookkeeping.h"

namespace ifcrev::compare {
namespace {

struct FacetComparer {
  model::Facet facet;
  void (*compare)(const ComparerContext&, ObjectPair, Findings&);
};

constexpr auto kFacetComparers = std::to_array<FacetComparer>({
    {model::Facet::kAttributes, CompareAttributes},
    {model::Facet::kType, CompareType},
    {model::Facet::kProperties, CompareProperties},
    {model::Facet::kMaterial, CompareMaterials},
    {model::Facet::kClassification, CompareClassifications},
    {model::Facet::kSpatial, CompareSpatial},
    {model::Facet::kRelationships, CompareRelationships},
    {model::Facet::kRelationships, ComparePartOrder},
});

// Before IFC4X3, a placement on a grid or an alignment names only its axes. So its hash stays the
// same when their owner moves.
bool AxesMayHaveMoved(const Comparison& comparison) {
  for (model::ObjectId after = 0; after < comparison.matching.old_of.size(); ++after) {
    const model::ObjectId before = comparison.matching.old_of[after];
    if (before == model::kNoObject ||
        comparison.old_model.object(before).hash(model::Facet::kPlacement) ==
            comparison.new_model.object(after).hash(model::Facet::kPlacement)) {
      continue;
    }
    const step::Instance owner = comparison.new_model.instance(after);
    if (owner.IsA("IfcGrid") || owner.IsA("IfcPositioningElement")) return true;
  }
  return false;
}

std::int64_t SchemaOnlyCount(const Findings& findings) {
  const auto count = findings.ignored.find(reason::kSchemaOnly);
  return count != findings.ignored.end() ? count->second : 0;
}

}  // namespace

ObjectComparer::ObjectComparer(const Comparison& comparison,
                               const TypeOccurrences& type_occurrences, IsHidden is_hidden)
    : structure_(comparison),
      styles_(comparison),
      shapes_(comparison, structure_, std::move(is_hidden)),
      context_{comparison, type_occurrences, structure_, styles_, shapes_},
      all_may_move_(comparison.matching.coordinate_base.rebase || AxesMayHaveMoved(comparison)) {}

void ObjectComparer::Compare(ObjectPair pair, Findings& findings) {
  const model::Object& before = context_.comparison.old_model.object(pair.old_object);
  const model::Object& after = context_.comparison.new_model.object(pair.new_object);
  const auto differs = [&](model::Facet facet) { return before.hash(facet) != after.hash(facet); };
  for (const FacetComparer& comparer : kFacetComparers) {
    if (!differs(comparer.facet)) continue;
    structure_.equality().ForgetReason();
    const std::int64_t counted = SchemaOnlyCount(findings);
    comparer.compare(context_, pair, findings);
    // Text that was passed over is counted even beside a change.
    if (structure_.ReasonForEqual() == reason::kSchemaOnly && SchemaOnlyCount(findings) == counted)
      findings.Ignore(reason::kSchemaOnly);
  }
  // This comes after the type, as a shape that only follows a new type is no change of its own.
  if (all_may_move_ || differs(model::Facet::kPlacement) || differs(model::Facet::kShape)) {
    structure_.equality().ForgetReason();
    shapes_.Compare(pair, findings);
  }
  if (const AlignmentChanges* alignments = context_.comparison.alignments)
    alignments->Fold(pair, findings);
  CompareBookkeeping(context_, pair, findings);
}

}  // namespace ifcrev::compare
