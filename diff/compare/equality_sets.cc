// Pairs the members of SETs: by hash, then in order, then by where they lie.
#include <algorithm>
#include <cmath>

#include "compare/equality.h"
#include "model/describe.h"
#include "step/hash.h"

namespace ifcrev::compare {
namespace {

// Up to this many members, every pair is tried. In a larger SET, each tries this many neighbours.
constexpr std::size_t kFewMembers = 24;
constexpr int kDeepestSortKey = 8;

// Removes from `members` the first of each hash that `cancelled` has, and every repeat.
void KeepDistinct(const model::CanonicalModel& model,
                  const absl::flat_hash_set<std::uint64_t>& cancelled,
                  std::vector<step::Instance>& members) {
  absl::flat_hash_set<std::uint64_t> seen;
  std::erase_if(members, [&](step::Instance member) {
    const std::uint64_t hash = model.Hash(member);
    return !member || cancelled.contains(hash) || !seen.insert(hash).second;
  });
}

absl::flat_hash_set<std::uint64_t> HashesOf(const model::CanonicalModel& model,
                                            const std::vector<step::Instance>& members) {
  absl::flat_hash_set<std::uint64_t> hashes;
  hashes.reserve(members.size());
  for (const step::Instance member : members) hashes.insert(model.Hash(member));
  return hashes;
}

// Tries each old member against the next `reach` new ones that are still unpaired.
template <typename Member, typename Equal>
void RemoveEqualInOrder(Members<Member>& sides, std::size_t reach, Equal equal) {
  std::vector<bool> paired(sides.new_members.size());
  std::size_t next = 0;
  std::erase_if(sides.old_members, [&](const Member& member) {
    while (next < paired.size() && paired[next]) ++next;
    for (std::size_t i = next; i < std::min(paired.size(), next + reach); ++i) {
      if (paired[i] || !equal(member, sides.new_members[i])) continue;
      paired[i] = true;
      return true;
    }
    return false;
  });
  std::size_t position = 0;
  std::erase_if(sides.new_members, [&](const Member&) { return paired[position++]; });
}

}  // namespace

void Equality::RemoveEqual(Members<step::Instance>& sides) {
  const auto equal = [&](step::Instance a, step::Instance b) { return Instances(a, b); };
  if (sides.old_members.size() > 1 || sides.new_members.size() > 1) {
    const auto old_hashes = HashesOf(comparison_.old_model, sides.old_members);
    KeepDistinct(comparison_.old_model, HashesOf(comparison_.new_model, sides.new_members),
                 sides.old_members);
    KeepDistinct(comparison_.new_model, old_hashes, sides.new_members);
  }
  const bool few = sides.new_members.size() <= kFewMembers;
  RemoveEqualInOrder(sides, few ? kFewMembers : 1, equal);
  if (!few && !sides.old_members.empty()) RemoveEqualByPosition(sides);
}

void Equality::RemoveEqual(const AttributePair& attribute, int level,
                           Members<step::Parameter>& sides) {
  const auto is_reference = [](step::Parameter member) {
    return member.kind() == step::Parameter::Kind::kReference;
  };
  if (!std::all_of(sides.old_members.begin(), sides.old_members.end(), is_reference) ||
      !std::all_of(sides.new_members.begin(), sides.new_members.end(), is_reference)) {
    return RemoveEqualInOrder(sides, kFewMembers, [&](step::Parameter a, step::Parameter b) {
      return Values(attribute, a, b, level);
    });
  }
  Members<step::Instance> instances;
  for (const step::Parameter member : sides.old_members)
    instances.old_members.push_back(member.instance());
  for (const step::Parameter member : sides.new_members)
    instances.new_members.push_back(member.instance());
  RemoveEqual(instances);
  const auto keep = [](const std::vector<step::Instance>& left,
                       std::vector<step::Parameter>& members) {
    absl::flat_hash_set<step::Index> indices;
    for (const step::Instance instance : left) indices.insert(instance.index());
    std::erase_if(members, [&](step::Parameter member) {
      return !member.instance() || indices.erase(member.instance().index()) == 0;
    });
  };
  keep(instances.old_members, sides.old_members);
  keep(instances.new_members, sides.new_members);
}

bool Equality::SameInAnyOrder(const AttributePair& attribute, step::Parameter a,
                              step::Parameter b) {
  constexpr std::size_t kReach = 256;
  if (a.size() != b.size()) return false;
  Members<step::Parameter> sides;
  for (const step::Parameter member : a) sides.old_members.push_back(member);
  for (const step::Parameter member : b) sides.new_members.push_back(member);
  RemoveEqualInOrder(sides, kReach, [&](step::Parameter before, step::Parameter after) {
    return Values(attribute, before, after, 1);
  });
  return sides.empty();
}

void Equality::RemoveEqualByPosition(Members<step::Instance>& sides) {
  std::vector<std::pair<double, std::size_t>> sorted;
  for (std::size_t i = 0; i < sides.new_members.size(); ++i) {
    sorted.emplace_back(SortKey(comparison_.new_model, sides.new_members[i], 0), i);
  }
  std::sort(sorted.begin(), sorted.end());
  std::vector<bool> paired(sorted.size());
  std::erase_if(sides.old_members, [&](step::Instance member) {
    const double sort_key = SortKey(comparison_.old_model, member, 0);
    auto above =
        std::lower_bound(sorted.begin(), sorted.end(), std::pair(sort_key, std::size_t{0}));
    auto below = above;
    for (std::size_t tries = 0;
         tries < kFewMembers && (below != sorted.begin() || above != sorted.end()); ++tries) {
      const bool go_down =
          above == sorted.end() ||
          (below != sorted.begin() && sort_key - below[-1].first < above->first - sort_key);
      const std::size_t candidate = (go_down ? --below : above++)->second;
      if (paired[candidate] || !Instances(member, sides.new_members[candidate])) continue;
      paired[candidate] = true;
      return true;
    }
    return false;
  });
  std::size_t position = 0;
  std::erase_if(sides.new_members, [&](step::Instance) { return paired[position++]; });
}

// A number that is nearly the same for instances that are equal, and seldom for others: a weighted
// sum of their lengths, their names and the objects that they reach.
double Equality::SortKey(const model::CanonicalModel& model, step::Instance instance, int depth) {
  if (const model::ObjectId object = instance.layout().role == step::Role::kObject
                                         ? model.ObjectOf(instance)
                                         : model::kNoObject;
      object != model::kNoObject) {
    return &model == &comparison_.new_model ? object : comparison_.matching.new_of[object];
  }
  if (depth > kDeepestSortKey || instance.layout().role == step::Role::kContext) return 0;
  const auto key = std::tuple(static_cast<const void*>(&model), instance.index(), depth);
  if (const auto known = sort_keys_.find(key); known != sort_keys_.end()) return known->second;
  const std::string name = instance["Name"].text();
  double sum = name.empty() ? 0 : static_cast<double>(step::HashText(name) >> 44);
  std::vector<double> numbers;
  instance["Coordinates"].AppendReals(numbers);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    sum += numbers[i] * model.units().length().factor * std::sqrt(static_cast<double>(i + 1));
  }
  for (const step::Reference& reference : instance.references()) {
    if (reference.target == step::kNoIndex ||
        instance.layout().slots[reference.slot].role != step::AttributeRole::kValue)
      continue;
    sum += SortKey(model, model.table()[reference.target], depth + 1);
  }
  return sort_keys_[key] = std::isfinite(sum) ? sum : 0;
}

}  // namespace ifcrev::compare
