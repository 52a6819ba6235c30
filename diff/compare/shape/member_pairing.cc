#include "compare/shape/member_pairing.h"

#include "shape/box_tree.h"

namespace ifcrev::compare {

Pairing PairByPlace(Anchored old_members, Anchored new_members, double reach,
                    absl::FunctionRef<bool(std::size_t, std::size_t)> same) {
  // These keep the work linear where the order is lost, and where many members share an anchor.
  constexpr int kMostMissesInOrder = 3;
  constexpr int kMostTries = 256;

  Pairing pairing;
  std::vector<std::size_t> waiting_old;
  std::vector<std::size_t> waiting_new;
  int misses = 0;
  for (std::size_t i = 0; i < std::max(old_members.size, new_members.size); ++i) {
    if (i < old_members.size && i < new_members.size && misses < kMostMissesInOrder) {
      misses = same(i, i) ? 0 : misses + 1;
      if (misses == 0) {
        pairing.pairs.emplace_back(i, i);
        continue;
      }
    }
    if (i < old_members.size) waiting_old.push_back(i);
    if (i < new_members.size) waiting_new.push_back(i);
  }
  if (waiting_old.empty() || waiting_new.empty() || old_members.size + new_members.size == 2) {
    return {std::move(pairing.pairs), std::move(waiting_old), std::move(waiting_new)};
  }

  std::vector<shape::Bounds> places;
  places.reserve(waiting_new.size());
  for (const std::size_t i : waiting_new) places.push_back(shape::Around(new_members.anchor(i), 0));
  shape::BoxTree tree(places);
  std::vector<bool> taken(waiting_new.size());
  for (const std::size_t i : waiting_old) {
    int tries = 0;
    const std::size_t before = pairing.pairs.size();
    tree.Any(shape::Around(old_members.anchor(i), reach), [&](std::uint32_t candidate) {
      if (!same(i, waiting_new[candidate])) return ++tries == kMostTries;
      pairing.pairs.emplace_back(i, waiting_new[candidate]);
      taken[candidate] = true;
      tree.Remove(candidate);
      return true;
    });
    if (pairing.pairs.size() == before) pairing.only_old.push_back(i);
  }
  for (std::size_t i = 0; i < waiting_new.size(); ++i) {
    if (!taken[i]) pairing.only_new.push_back(waiting_new[i]);
  }
  return pairing;
}

}  // namespace ifcrev::compare
