#include "compare/shape/representation.h"

#include <numeric>

#include "compare/shape/shape_metadata.h"
#include "compare/shape/style_assignment.h"
#include "shape/body.h"
#include "shape/bounds.h"
#include "step/hash.h"

namespace ifcrev::compare {
namespace {

// Pairs what is left with `same`, among those that have one key.
template <typename Key, typename Same>
void PairRest(const std::vector<shape::Representation>& before,
              const std::vector<shape::Representation>& after, Pairing& pairing, Key&& key,
              Same&& same) {
  if (pairing.only_old.empty() || pairing.only_new.empty()) return;
  const auto anchor = [&](const shape::Representation& one) {
    return shape::Vec3(static_cast<double>(key(one) >> 16), 0, 0);
  };
  const auto old_one = [&](std::size_t i) -> auto& { return before[pairing.only_old[i]]; };
  const auto new_one = [&](std::size_t i) -> auto& { return after[pairing.only_new[i]]; };
  Pairing found =
      PairByPlace({pairing.only_old.size(), [&](std::size_t i) { return anchor(old_one(i)); }},
                  {pairing.only_new.size(), [&](std::size_t i) { return anchor(new_one(i)); }}, 0,
                  [&](std::size_t i, std::size_t j) {
                    return key(old_one(i)) == key(new_one(j)) && same(old_one(i), new_one(j));
                  });
  for (const auto& [i, j] : found.pairs) {
    pairing.pairs.emplace_back(pairing.only_old[i], pairing.only_new[j]);
  }
  for (std::size_t& i : found.only_old) i = pairing.only_old[i];
  for (std::size_t& j : found.only_new) j = pairing.only_new[j];
  pairing.only_old = std::move(found.only_old);
  pairing.only_new = std::move(found.only_new);
}

bool HaveDistinctIdentifiers(const std::vector<shape::Representation>& all) {
  constexpr std::size_t kFew = 8;
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (i >= kFew || all[i].identifier == all[j].identifier) return false;
    }
  }
  return true;
}

shape::Representation WithItems(const shape::Representation& whole,
                                const std::vector<std::size_t>& chosen) {
  shape::Representation part{whole.instance, whole.map, whole.identifier};
  for (const std::size_t i : chosen) part.items.push_back(whole.items[i]);
  return part;
}

bool IsOwnBody(const shape::Representation& representation) {
  return !representation.map &&
         shape::RankOf(representation.instance) == shape::RepresentationRank::kBody;
}

// The first, with the items of all. It must be there.
shape::Representation JoinedBody(const std::vector<shape::Representation>& all) {
  auto part = std::find_if(all.begin(), all.end(), IsOwnBody);
  shape::Representation whole = *part;
  while (++part != all.end()) {
    if (IsOwnBody(*part))
      whole.items.insert(whole.items.end(), part->items.begin(), part->items.end());
  }
  return whole;
}

}  // namespace

Pairing RepresentationComparer::Pair(const std::vector<Representation>& before,
                                     const std::vector<Representation>& after) {
  Pairing pairing{
      {}, std::vector<std::size_t>(before.size()), std::vector<std::size_t>(after.size())};
  std::iota(pairing.only_old.begin(), pairing.only_old.end(), 0);
  std::iota(pairing.only_new.begin(), pairing.only_new.end(), 0);
  const auto name = [](const Representation& one) { return step::HashText(one.identifier); };
  const auto name_and_context = [&](const Representation& one) {
    return step::Mix(name(one), one.instance.Follow("ContextOfItems").hash());
  };
  const auto content = [](const Representation& one) { return one.instance.hash(); };
  const auto nothing = [](const Representation&) { return std::uint64_t{0}; };
  const auto any = [](const Representation&, const Representation&) { return true; };
  const auto same_geometry = [&](const Representation& a, const Representation& b) {
    return SameGeometry(a, b, std::nullopt);
  };
  if (!HaveDistinctIdentifiers(before) || !HaveDistinctIdentifiers(after)) {
    PairRest(before, after, pairing, content, same_geometry);
    PairRest(before, after, pairing, name_and_context, same_geometry);
    PairRest(before, after, pairing, name, same_geometry);
    PairRest(before, after, pairing, name_and_context, any);
  }
  PairRest(before, after, pairing, name, any);
  PairRest(before, after, pairing, nothing, same_geometry);
  return pairing;
}

void RepresentationComparer::JoinBodies(std::vector<Representation>& before,
                                        std::vector<Representation>& after, const Frames& frames) {
  const auto old_count = std::count_if(before.begin(), before.end(), IsOwnBody);
  const auto new_count = std::count_if(after.begin(), after.end(), IsOwnBody);
  if (old_count == new_count || old_count == 0 || new_count == 0 || context_.comparison.strict)
    return;
  Representation old_body = JoinedBody(before);
  Representation new_body = JoinedBody(after);
  if (!context_.CheckSizes({old_body}, {new_body}).ok() ||
      !ShapePair(context_, old_body, new_body, frames.shift, frames.object).match.same) {
    return;
  }
  std::erase_if(before, IsOwnBody);
  std::erase_if(after, IsOwnBody);
  before.push_back(std::move(old_body));
  after.push_back(std::move(new_body));
}

bool RepresentationComparer::SameGeometry(const Representation& before, const Representation& after,
                                          const std::optional<shape::Transform>& shift,
                                          std::optional<ObjectPair> object) {
  if (!shift && !before.map && context_.SameHash(before.instance, after.instance)) return true;
  return ShapePair(context_, before, after, shift, object).match.same;
}

// The mapped items that have the same target, and maps that are equal or excused.
Pairing RepresentationComparer::PairMappedItems(const Representation& before,
                                                const Representation& after, const Frames& frames,
                                                IsReportedElsewhere is_reported_elsewhere) {
  const auto old_target = [&](std::size_t i) {
    const shape::Transform target = context_.old_side.TargetOf(before.items[i]);
    return frames.shift ? *frames.shift * target : target;
  };
  const auto new_target = [&](std::size_t i) { return context_.new_side.TargetOf(after.items[i]); };
  const auto same = [&](std::size_t i, std::size_t j) {
    const shape::Transform target = new_target(j);
    const step::Instance old_map = before.items[i].Follow("MappingSource");
    const step::Instance new_map = after.items[j].Follow("MappingSource");
    const auto extent = [&] {
      return BoundsOf(context_.new_side,
                      context_.new_side.Evaluate(Representation::OfMap(new_map)));
    };
    if (!target.known() || !context_.precision.Same(old_target(i), target, extent)) return false;
    if (!CompareMaps(old_map, new_map).empty()) return is_reported_elsewhere(old_map, new_map);
    // A map is compared in its own coordinates, which hides what a scale would enlarge.
    return !target.enlarges() || context_.SameHash(old_map, new_map);
  };
  return PairByPlace({before.items.size(), [&](std::size_t i) { return old_target(i).origin; }},
                     {after.items.size(), [&](std::size_t i) { return new_target(i).origin; }},
                     2 * context_.precision.length, same);
}

std::vector<Change> RepresentationComparer::CompareItems(const Representation& before,
                                                         const Representation& after,
                                                         const Frames& frames) {
  const ShapePair shapes(context_, before, after, frames.shift, frames.object,
                         !frames.follows_alignment);
  if (shapes.spaces) remeshed_gap_ = std::max(remeshed_gap_, shapes.spaces->remeshed_gap());
  std::vector<Change> changes;
  if (!shapes.match.same && !frames.follows_alignment)
    changes.push_back(GeometryChange(context_, shapes, frames));
  for (Change& change : StyleChanges(context_, shapes, frames))
    changes.push_back(std::move(change));
  AddItemLabels(context_, shapes, changes);
  return changes;
}

// A kind of change counts only if it shows both in the whole and in what is around the paired maps.
std::vector<Change> RepresentationComparer::CompareAround(const Representation& before,
                                                          const Representation& after,
                                                          const Frames& frames,
                                                          const Pairing& mapped) {
  std::vector<Change> own;
  if (!mapped.complete()) {
    own =
        CompareItems(WithItems(before, mapped.only_old), WithItems(after, mapped.only_new), frames);
  }
  const auto style_set = [](shape::Evaluator& side, const Representation& whole, std::size_t i) {
    shape::StyleCache& style_cache = side.style_cache();
    return style_cache.Join(style_cache.Of(whole.instance), style_cache.Of(whole.items[i]));
  };
  if (!std::all_of(mapped.pairs.begin(), mapped.pairs.end(), [&](auto pair) {
        return style_set(context_.old_side, before, pair.first)
            ->Same(*style_set(context_.new_side, after, pair.second), context_.precision);
      })) {
    own.push_back({.kind = ChangeKind::kStyle});
  }
  if (own.empty()) return own;
  std::vector<Change> changes = CompareItems(before, after, frames);
  std::erase_if(changes, [&](const Change& change) { return !HasKind(own, change.kind); });
  return changes;
}

std::vector<Change> RepresentationComparer::Compare(const Representation& before,
                                                    const Representation& after,
                                                    const Frames& frames,
                                                    IsReportedElsewhere is_reported_elsewhere) {
  const auto is_mapped = [](step::Instance item) { return item.IsA("IfcMappedItem"); };
  Pairing mapped;
  const auto same_origin = [&] {
    const shape::Transform origin =
        context_.new_side.reader().Axes(after.map.Follow("MappingOrigin"));
    return context_.precision.Same(
        context_.old_side.reader().Axes(before.map.Follow("MappingOrigin")), origin, [&] {
          return BoundsOf(context_.new_side, context_.new_side.Evaluate(after), origin.Inverse());
        });
  };
  if (std::any_of(after.items.begin(), after.items.end(), is_mapped) && same_origin()) {
    mapped = PairMappedItems(before, after, frames, is_reported_elsewhere);
  }
  std::vector<Change> changes = mapped.pairs.empty() ? CompareItems(before, after, frames)
                                                     : CompareAround(before, after, frames, mapped);
  const bool is_opening = frames.object && context_.new_side.model()
                                               .instance(frames.object->new_object)
                                               .IsA("IfcFeatureElementSubtraction");
  AddRepresentationLabels(context_, before, after, is_opening, changes);
  for (Change& change : changes) change.representation = after.identifier;
  return changes;
}

const std::vector<Change>& RepresentationComparer::CompareMaps(step::Instance old_map,
                                                               step::Instance new_map) {
  const auto [entry, added] = maps_.try_emplace({old_map.index(), new_map.index()});
  auto& [changes, remeshed_gap] = entry->second;
  remeshed_gap_ = std::max(remeshed_gap_, remeshed_gap);
  if (!added || context_.SameHash(old_map, new_map)) return changes;
  const std::optional<double> earlier_gap = TakeRemeshedGap();
  const Representation after = Representation::OfMap(new_map);
  changes = Compare(Representation::OfMap(old_map), after, {}, [](auto, auto) { return false; });
  remeshed_gap = remeshed_gap_;
  remeshed_gap_ = std::max(remeshed_gap_, earlier_gap);
  AddAspectChanges(context_, old_map, new_map, !HasKind(changes, ChangeKind::kGeometry), {},
                   changes);
  for (Change& change : changes) change.representation = after.identifier;
  return changes;
}

}  // namespace ifcrev::compare
