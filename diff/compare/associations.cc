#include "compare/associations.h"

namespace ifcrev::compare {
namespace {

std::vector<step::Instance> Effective(const model::CanonicalModel& model, model::ObjectId object,
                                      const Association& association) {
  std::vector<step::Instance> resources = Associated(model, object, association.facet);
  const model::ObjectId type = model.object(object).type;
  if (type == model::kNoObject || (association.overrides && !resources.empty())) return resources;
  for (const step::Instance inherited : Associated(model, type, association.facet))
    resources.push_back(inherited);
  return resources;
}

std::vector<Change> EffectiveChanges(const ComparerContext& context, const Association& association,
                                     ObjectPair pair) {
  return association.compare(
      context, {Effective(context.comparison.old_model, pair.old_object, association),
                Effective(context.comparison.new_model, pair.new_object, association)});
}

void ReportOnType(const ComparerContext& context, const Association& association, ObjectPair type,
                  std::vector<Change> changes, Findings& findings) {
  const std::vector<ObjectPair> occurrences = context.type_occurrences.Occurrences(type);
  std::vector<InheritedValueState> state_of;
  for (const ObjectPair occurrence : occurrences) {
    const std::uint64_t had =
        context.comparison.old_model.object(occurrence.old_object).hash(association.facet);
    const std::uint64_t has =
        context.comparison.new_model.object(occurrence.new_object).hash(association.facet);
    const bool same = had != has && EffectiveChanges(context, association, occurrence).empty();
    if (association.overrides) {
      state_of.push_back({had != 0, has != 0, same});
    } else {
      state_of.push_back({same, false, same});
    }
  }
  for (Change& change : changes) {
    context.type_occurrences.Report(
        std::move(change), occurrences, [&](std::size_t i) { return state_of[i]; }, findings);
  }
}

}  // namespace

std::vector<step::Instance> Associated(const model::CanonicalModel& model, model::ObjectId object,
                                       model::Facet facet) {
  std::vector<step::Instance> resources;
  for (const model::Link& link : model.links(object)) {
    if (link.facet == facet && link.related) resources.push_back(model.table()[link.other]);
  }
  return resources;
}

void CompareAssociation(const ComparerContext& context, const Association& association,
                        ObjectPair pair, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const Members<step::Instance> own = {
      Associated(comparison.old_model, pair.old_object, association.facet),
      Associated(comparison.new_model, pair.new_object, association.facet)};
  std::vector<Change> changes = association.compare(context, own);
  if (changes.empty()) return findings.Ignore(context.structure.ReasonForEqual());
  if (comparison.new_model.instance(pair.new_object).IsA("IfcTypeObject")) {
    return ReportOnType(context, association, pair, std::move(changes), findings);
  }
  if (!association.overrides || own.old_members.empty() || own.new_members.empty()) {
    std::vector<Change> effective = EffectiveChanges(context, association, pair);
    if (effective.empty()) return findings.Ignore(reason::kMovedToType);
    if (association.overrides) changes = std::move(effective);
  }
  for (Change& change : changes) findings.changes.push_back(std::move(change));
}

std::vector<Change> ResourceChanges(const ComparerContext& context, ChangeKind kind,
                                    const Members<step::Instance>& resources) {
  constexpr std::size_t kMostParts = 12;
  std::vector<Change> changes;
  if (resources.empty()) return changes;
  if (resources.old_members.size() == 1 && resources.new_members.size() == 1 &&
      resources.old_members.front().class_name() == resources.new_members.front().class_name()) {
    for (Difference& difference : context.structure.Differences(
             resources.old_members.front(), resources.new_members.front(), kMostParts + 1)) {
      changes.push_back(std::move(difference).ToChange(kind));
    }
    if (changes.size() <= kMostParts) return changes;
  }
  Change whole = {.kind = kind,
                  .old_value = DescribeAll(context.comparison.old_model, resources.old_members),
                  .new_value = DescribeAll(context.comparison.new_model, resources.new_members)};
  // A description leaves some things out, such as a material's properties.
  if (whole.old_value == whole.new_value && !changes.empty()) return changes;
  return {std::move(whole)};
}

}  // namespace ifcrev::compare
