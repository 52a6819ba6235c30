// The kind `classification`.
#include <map>

#include "compare/associations.h"

namespace ifcrev::compare {
namespace {

// The name of the system that a reference is part of.
std::string SystemOf(step::Instance reference) {
  constexpr int kDeepestHierarchy = 16;
  for (int depth = 0; depth < kDeepestHierarchy && reference.Follow("ReferencedSource"); ++depth) {
    reference = reference.Follow("ReferencedSource");
  }
  return reference.IsA("IfcClassification") ? reference["Name"].text() : "";
}

std::string CodeOf(step::Instance reference) {
  return reference["Identification"].text() + reference["ItemReference"].text();
}

std::vector<Change> ClassificationChanges(const ComparerContext& context,
                                          Members<step::Instance> references) {
  context.structure.equality().RemoveEqual(references);
  if (references.old_members.size() == 1 && references.new_members.size() == 1 &&
      CodeOf(references.old_members.front()) == CodeOf(references.new_members.front())) {
    return ResourceChanges(context, ChangeKind::kClassification, references);
  }
  std::map<std::string, Members<step::Instance>> by_system;
  for (const step::Instance reference : references.old_members)
    by_system[SystemOf(reference)].old_members.push_back(reference);
  for (const step::Instance reference : references.new_members)
    by_system[SystemOf(reference)].new_members.push_back(reference);
  std::vector<Change> changes;
  for (const auto& [system, sides] : by_system) {
    for (Change& change : ResourceChanges(context, ChangeKind::kClassification, sides))
      changes.push_back(std::move(change));
  }
  return changes;
}

}  // namespace

void CompareClassifications(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  CompareAssociation(context, {model::Facet::kClassification, ClassificationChanges, false}, pair,
                     findings);
}

}  // namespace ifcrev::compare
