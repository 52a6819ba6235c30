#include "compare/relationship_metadata.h"

#include <algorithm>
#include <array>

#include "compare/hashed.h"
#include "compare/structure.h"
#include "step/columns.h"

namespace ifcrev::compare {
namespace {

struct MetadataKind {
  std::string_view reason;
  std::array<std::string_view, 2> attributes;
};

constexpr std::array kMetadataKinds = {
    MetadataKind{reason::kBookkeepingIds, {"GlobalId"}},
    MetadataKind{reason::kRelationshipNames, {"Name", "Description"}},
    MetadataKind{reason::kOwnerHistory, {"OwnerHistory"}}};

// Instances of the same content are each other's counterparts.
struct InstanceMetadata {
  std::uint64_t content;
  std::array<std::uint64_t, kMetadataKinds.size()> hashes;
  step::Index index;
};

std::vector<InstanceMetadata> MetadataByContent(const step::Table& table, std::size_t shard) {
  const step::Columns& columns = table.columns();
  std::vector<InstanceMetadata> entries;
  entries.reserve(columns.rooted.size() / (kMetadataShards - 1));
  for (const step::Rooted& rooted : columns.AllRooted()) {
    const std::uint64_t content = columns.hashes[rooted.index];
    if ((content >> 32) % kMetadataShards != shard) continue;
    const step::Role role = columns.LayoutOf(rooted.index).role;
    if (role != step::Role::kRelationship && role != step::Role::kPropertyDefinition) continue;
    entries.push_back(
        {content,
         {rooted.id_hash, rooted.label_hash, table[rooted.index].Follow("OwnerHistory").hash()},
         rooted.index});
  }
  std::sort(
      entries.begin(), entries.end(),
      [](const InstanceMetadata& a, const InstanceMetadata& b) { return a.content < b.content; });
  return entries;
}

void ListMetadataChanges(const Comparison& comparison, const MetadataKind& kind,
                         step::Index old_index, step::Index new_index, Findings& findings) {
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

void CompareRelationshipMetadata(const Comparison& comparison, std::size_t shard,
                                 Findings& findings) {
  const std::vector<InstanceMetadata> before =
      MetadataByContent(comparison.old_model.table(), shard);
  const std::vector<InstanceMetadata> after =
      MetadataByContent(comparison.new_model.table(), shard);
  std::array<std::size_t, kMetadataKinds.size()> counts{};
  Members<Hashed> sides;
  for (auto old = before.begin(), now = after.begin(); old != before.end() && now != after.end();) {
    const std::uint64_t content = std::min(old->content, now->content);
    const auto is_later = [&](const InstanceMetadata& entry) { return entry.content != content; };
    const std::span old_entries(old, std::find_if(old, before.end(), is_later));
    const std::span new_entries(now, std::find_if(now, after.end(), is_later));
    old += std::ssize(old_entries);
    now += std::ssize(new_entries);
    for (std::size_t kind = 0;
         kind < kMetadataKinds.size() && !old_entries.empty() && !new_entries.empty(); ++kind) {
      sides.old_members.clear();
      sides.new_members.clear();
      for (const InstanceMetadata& entry : old_entries)
        sides.old_members.push_back({entry.hashes[kind], entry.index});
      for (const InstanceMetadata& entry : new_entries)
        sides.new_members.push_back({entry.hashes[kind], entry.index});
      RemoveCommon(sides);
      const std::size_t count = std::min(sides.old_members.size(), sides.new_members.size());
      if (!comparison.strict) counts[kind] += count;
      for (std::size_t i = 0; comparison.strict && i < count; ++i) {
        ListMetadataChanges(comparison, kMetadataKinds[kind], sides.old_members[i].index,
                            sides.new_members[i].index, findings);
      }
    }
  }
  for (std::size_t kind = 0; kind < counts.size(); ++kind) {
    if (counts[kind] > 0)
      findings.ignored[kMetadataKinds[kind].reason] += static_cast<std::int64_t>(counts[kind]);
  }
}

}  // namespace ifcrev::compare
