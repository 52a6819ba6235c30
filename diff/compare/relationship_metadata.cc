#include "compare/relationship_metadata.h"

#include <algorithm>
#include <array>

#include "compare/hashed.h"
#include "compare/structure.h"
#include "step/columns.h"

namespace ifcrev::compare {
namespace {

struct LabelKind {
  std::string_view reason;
  std::array<std::string_view, 2> attributes;
};

constexpr std::array kLabelKinds = {LabelKind{reason::kBookkeepingIds, {"GlobalId"}},
                                    LabelKind{reason::kRelationshipNames, {"Name", "Description"}},
                                    LabelKind{reason::kOwnerHistory, {"OwnerHistory"}}};

// Instances of the same content are each other's counterparts.
struct Labelled {
  std::uint64_t content;
  std::array<std::uint64_t, kLabelKinds.size()> labels;
  step::Index index;
};

std::vector<Labelled> LabelledByContent(const step::Table& table, std::size_t share) {
  const step::Columns& columns = table.columns();
  std::vector<Labelled> entries;
  entries.reserve(columns.rooted.size() / (kLabelShares - 1));
  for (const step::Rooted& rooted : columns.AllRooted()) {
    const std::uint64_t content = columns.hashes[rooted.index];
    if ((content >> 32) % kLabelShares != share) continue;
    const step::Role role = columns.LayoutOf(rooted.index).role;
    if (role != step::Role::kRelationship && role != step::Role::kPropertyDefinition) continue;
    entries.push_back(
        {content,
         {rooted.id_hash, rooted.label_hash, table[rooted.index].Follow("OwnerHistory").hash()},
         rooted.index});
  }
  std::sort(entries.begin(), entries.end(),
            [](const Labelled& a, const Labelled& b) { return a.content < b.content; });
  return entries;
}

void ListLabel(const Comparison& comparison, const LabelKind& kind, step::Index old_index,
               step::Index new_index, Findings& findings) {
  const step::Instance before = comparison.old_model.table()[old_index];
  const step::Instance after = comparison.new_model.table()[new_index];
  for (const std::string_view attribute : kind.attributes) {
    Difference difference =
        Difference::Of(std::string(attribute),
                       model::Describe(comparison.old_model, before, step::Symbol(attribute)),
                       model::Describe(comparison.new_model, after, step::Symbol(attribute)));
    if (difference.old_value == difference.new_value) continue;
    findings.changes.push_back(
        std::move(difference).ToChange(ChangeKind::kResource, after.class_name()));
  }
}

}  // namespace

void CompareLabels(const Comparison& comparison, std::size_t share, Findings& findings) {
  const std::vector<Labelled> before = LabelledByContent(comparison.old_model.table(), share);
  const std::vector<Labelled> after = LabelledByContent(comparison.new_model.table(), share);
  std::array<std::size_t, kLabelKinds.size()> counts{};
  Members<Hashed> sides;
  for (auto old = before.begin(), now = after.begin(); old != before.end() && now != after.end();) {
    const std::uint64_t content = std::min(old->content, now->content);
    const auto is_later = [&](const Labelled& entry) { return entry.content != content; };
    const std::span olds(old, std::find_if(old, before.end(), is_later));
    const std::span nows(now, std::find_if(now, after.end(), is_later));
    old += std::ssize(olds);
    now += std::ssize(nows);
    for (std::size_t kind = 0; kind < kLabelKinds.size() && !olds.empty() && !nows.empty();
         ++kind) {
      sides.old_members.clear();
      sides.new_members.clear();
      for (const Labelled& entry : olds)
        sides.old_members.push_back({entry.labels[kind], entry.index});
      for (const Labelled& entry : nows)
        sides.new_members.push_back({entry.labels[kind], entry.index});
      RemoveCommon(sides);
      const std::size_t count = std::min(sides.old_members.size(), sides.new_members.size());
      if (!comparison.strict) counts[kind] += count;
      for (std::size_t i = 0; comparison.strict && i < count; ++i) {
        ListLabel(comparison, kLabelKinds[kind], sides.old_members[i].index,
                  sides.new_members[i].index, findings);
      }
    }
  }
  for (std::size_t kind = 0; kind < counts.size(); ++kind) {
    if (counts[kind] > 0)
      findings.ignored[kLabelKinds[kind].reason] += static_cast<std::int64_t>(counts[kind]);
  }
}

}  // namespace ifcrev::compare
