#include "compare/bookkeeping.h"

#include <algorithm>
#include <map>

#include "compare/hashed.h"
#include "model/parts.h"
#include "step/hash.h"

namespace ifcrev::compare {
namespace {

Value HeaderValue(step::Parameter value, int depth) {
  constexpr int kDeepestHeader = 4;
  if (value.kind() == step::Parameter::Kind::kString) return value.text();
  if (value.kind() != step::Parameter::Kind::kList || depth > kDeepestHeader)
    return value ? Value(std::string(value.spelling())) : Value();
  Value::List members;
  for (const step::Parameter member : value) members.push_back(HeaderValue(member, depth + 1));
  return members;
}

}  // namespace

void CompareBookkeeping(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const step::Instance before = comparison.old_model.instance(pair.old_object);
  const step::Instance after = comparison.new_model.instance(pair.new_object);
  const model::Object& old_object = comparison.old_model.object(pair.old_object);
  const model::Object& new_object = comparison.new_model.object(pair.new_object);
  if (old_object.owner_history != new_object.owner_history) {
    constexpr std::size_t kMostListed = 16;
    std::vector<Difference> listed;
    if (comparison.strict)
      listed = context.structure.Differences(before.Follow("OwnerHistory"),
                                             after.Follow("OwnerHistory"), kMostListed);
    if (listed.empty()) findings.Ignore(reason::kOwnerHistory);
    for (Difference& difference : listed)
      findings.changes.push_back(
          std::move(difference).ToChange(ChangeKind::kResource, "OwnerHistory"));
  }
  // Where other attributes differ, their comparer has seen this one too.
  if (old_object.spells_default == new_object.spells_default ||
      old_object.hash(model::Facet::kAttributes) != new_object.hash(model::Facet::kAttributes))
    return;
  if (!comparison.strict) return findings.Ignore(reason::kSameValue);
  findings.changes.push_back(
      {.kind = ChangeKind::kAttribute,
       .old_value = model::Describe(comparison.old_model, before, "CompositionType").value,
       .new_value = model::Describe(comparison.new_model, after, "CompositionType").value,
       .name = "CompositionType"});
}

void CompareHeaders(const Comparison& comparison, Findings& findings) {
  std::map<std::string, std::pair<Value, Value>> entries;
  for (const step::HeaderEntry& entry : comparison.old_model.table().header())
    entries[entry.name].first = HeaderValue(entry.parameters, 0);
  for (const step::HeaderEntry& entry : comparison.new_model.table().header())
    entries[entry.name].second = HeaderValue(entry.parameters, 0);
  if (comparison.old_model.info().schema != comparison.new_model.info().schema)
    entries.erase("FILE_SCHEMA");
  for (auto& [name, values] : entries) {
    if (values.first == values.second) continue;
    if (comparison.strict) {
      findings.changes.push_back(
          Difference{name, values.first, values.second}.ToChange(ChangeKind::kResource, "header"));
    } else {
      findings.Ignore(reason::kHeader);
    }
  }
}

void CompareUnusedInstances(const Comparison& comparison, Findings& findings) {
  const auto unused = [](const model::CanonicalModel& model) {
    std::vector<Hashed> entries;
    for (const step::Index index : model.parts().unused) {
      // No hash covers what an instance describes, and here nothing else would show it.
      std::uint64_t described = 0;
      for (const step::Reference& reference : model.table()[index].references())
        described += model.table()[reference.target].hash();
      entries.push_back({step::Mix(model.table()[index].hash(), described), index});
    }
    return entries;
  };
  Members<Hashed> sides = {unused(comparison.old_model), unused(comparison.new_model)};
  RemoveCommon(sides);
  if (sides.empty()) return;
  if (!comparison.strict) {
    findings.ignored[reason::kUnused] +=
        std::max(std::ssize(sides.old_members), std::ssize(sides.new_members));
    return;
  }
  for (const Hashed& entry : sides.old_members) {
    findings.changes.push_back(
        {.old_value =
             model::Describe(comparison.old_model, comparison.old_model.table()[entry.index]),
         .path = "unused"});
  }
  for (const Hashed& entry : sides.new_members) {
    findings.changes.push_back(
        {.new_value =
             model::Describe(comparison.new_model, comparison.new_model.table()[entry.index]),
         .path = "unused"});
  }
}

}  // namespace ifcrev::compare
