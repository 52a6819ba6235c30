#include "absl/container/flat_hash_map.h"
#include "match/tiers.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

// Calls `take` for unpaired objects that have a tag or name which no other object of their model
// has.
void ForEachUniqueLabel(const Pairing& pairing, KeyOf label,
                        absl::FunctionRef<void(model::ObjectId, model::ObjectId)> take) {
  std::vector<Both<model::ObjectId>> proposed;
  absl::flat_hash_map<Key, int> holders;
  absl::flat_hash_set<Key> classes;
  pairing.ForEachUnique(
      pairing.Unpaired(), label, [&](model::ObjectId before, model::ObjectId after) {
        proposed.push_back({before, after});
        holders[label(kOld, before)] = 0;
        classes.insert(
            {ClassKey(pairing.instance(kOld, before)), ClassKey(pairing.instance(kNew, after))});
      });
  if (proposed.empty()) return;
  for (const Side side : kSides) {
    for (model::ObjectId object = 0; object < pairing.model(side).objects().size(); ++object) {
      if (!pairing.IsPaired(side, object) ||
          !classes.contains(ClassKey(pairing.instance(side, object))))
        continue;
      if (const auto holder = holders.find(label(side, object)); holder != holders.end())
        ++holder->second;
    }
  }
  for (const auto& [before, after] : proposed) {
    if (holders[label(kOld, before)] == 0) take(before, after);
  }
}

}  // namespace

TagCheck::TagCheck(const Pairing& pairing) : pairing_(pairing) {
  constexpr int kSample = 200;
  int tagged = 0;
  int changed = 0;
  for (model::ObjectId before = 0;
       before < pairing.model(kOld).objects().size() && tagged < kSample; ++before) {
    const step::Instance instance = pairing.instance(kOld, before);
    if (!pairing.IsPaired(kOld, before) || CategoryOf(instance) != Category::kProduct ||
        TextKey(instance, "Tag") == kNoKey)
      continue;
    ++tagged;
    changed += Disagree(before, pairing.Partner(kOld, before)) ? 1 : 0;
  }
  kept_ = 2 * changed <= tagged;
}

bool TagCheck::Disagree(model::ObjectId old_object, model::ObjectId new_object) const {
  const Key a = TextKey(pairing_.instance(kOld, old_object), "Tag");
  const Key b = TextKey(pairing_.instance(kNew, new_object), "Tag");
  return kept_ && a != kNoKey && b != kNoKey && a != b;
}

void PairByTag(Pairing& pairing, ObjectLocations& locations) {
  const auto tag = [&](Side side, model::ObjectId object) {
    const step::Instance instance = pairing.instance(side, object);
    const Key text = TextKey(instance, "Tag");
    return text == kNoKey ? kNoKey : step::Mix(text, static_cast<Key>(CategoryOf(instance)));
  };
  std::vector<Both<model::ObjectId>> of_one_class;
  ForEachUniqueLabel(pairing, tag, [&](model::ObjectId before, model::ObjectId after) {
    const step::Instance a = pairing.instance(kOld, before);
    const step::Instance b = pairing.instance(kNew, after);
    const std::uint64_t shape = pairing.model(kOld).object(before).hash(model::Facet::kShape);
    // An opening has the tag of what fills it or what it is cut into, so its role says more.
    if (CategoryOf(a) == Category::kOpening) return;
    // A short tag such as "1" may go to something else altogether, and so do those of types.
    const bool same_class = ClassKey(a) == ClassKey(b) && CategoryOf(a) != Category::kType;
    if (ShareTellingName(a, b) || (same_class && pairing.HaveSameType(before, after)) ||
        (shape != 0 && shape == pairing.model(kNew).object(after).hash(model::Facet::kShape))) {
      pairing.Pair(before, after, kByTag);
    } else if (same_class) {
      of_one_class.push_back({before, after});
    }
  });
  // These come last, since all that is unpaired by then has its shape evaluated.
  for (const auto& [before, after] : of_one_class) {
    const LocationAndShape& a = locations.Of(kOld, before);
    const LocationAndShape& b = locations.Of(kNew, after);
    if (!a.position || !b.position || locations.AreNear(before, after) ||
        (a.shape != kNoKey && a.shape == b.shape))
      pairing.Pair(before, after, kByTag);
  }
}

void PairByName(Pairing& pairing, ObjectLocations& locations) {
  const TagCheck tags(pairing);
  const auto name = [&](Side side, model::ObjectId object) {
    const step::Instance instance = pairing.instance(side, object);
    const Key text = TextKey(instance, "Name");
    return text == kNoKey ? kNoKey : step::Mix(text, ClassKey(instance));
  };
  ForEachUniqueLabel(pairing, name, [&](model::ObjectId before, model::ObjectId after) {
    const Category category = CategoryOf(pairing.instance(kOld, before));
    if (category == Category::kOpening || category == Category::kPort ||
        HasDefaultName(pairing.instance(kOld, before)))
      return;
    if (category != Category::kProduct ||
        (locations.Of(kOld, before).shape == locations.Of(kNew, after).shape &&
         !tags.Disagree(before, after)))
      pairing.Pair(before, after, kByName);
  });
}

}  // namespace ifcrev::match
