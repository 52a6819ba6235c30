#include "engine/affected.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "engine/object_finder.h"
#include "platform/parallel.h"

namespace ifcrev::engine {

ObjectChange Affected::AsObject() const {
  return {.object = listed.object,
          .location = listed.location.value_or(std::vector<std::string>()),
          .file = listed.file};
}

std::vector<Affected> AffectedIn(const ChangeSet& changes) {
  std::vector<Affected> all;
  absl::flat_hash_map<std::pair<std::string_view, std::string_view>, std::size_t> positions;
  for (const ObjectChange& cause : changes.objects) {
    for (const Change& change : cause.changes) {
      for (const ObjectRef& object : change.affects) {
        const auto [position, is_new] = positions.try_emplace({object.id, cause.file}, all.size());
        if (is_new) all.push_back({.listed = {.object = object, .file = cause.file}});
        all[position->second].causes.push_back({&cause, &change});
      }
    }
  }
  if (all.empty()) return all;
  for (const AffectedObject& known : changes.affected) {
    const auto position = positions.find({known.object.id, known.file});
    if (position != positions.end()) all[position->second].listed = known;
  }
  for (const ObjectChange& object : changes.objects) {
    const auto position = positions.find({object.object.id, object.file});
    if (position == positions.end() || object.status == ObjectStatus::kRemoved) continue;
    all[position->second].listed.modified = true;
    all[position->second].listed.location = object.location;
  }
  std::sort(all.begin(), all.end(), [](const Affected& a, const Affected& b) {
    return std::tie(a.listed.object.id, a.listed.file) <
           std::tie(b.listed.object.id, b.listed.file);
  });
  return all;
}

void ListAffected(ChangeSet& changes) {
  std::vector<Affected> all = AffectedIn(changes);
  changes.affected.clear();
  changes.affected.reserve(all.size());
  for (Affected& affected : all) changes.affected.push_back(std::move(affected.listed));
}

void LocateAffected(ChangeSet& changes, std::span<const Model> new_models, unsigned threads) {
  constexpr std::size_t kGrain = 256;
  if (changes.affected.empty()) return;
  const ObjectFinder finder(changes, {}, new_models);
  platform::ParallelRanges(
      threads, changes.affected.size(), kGrain, [&](std::size_t begin, std::size_t end, unsigned) {
        for (AffectedObject& each : std::span(changes.affected).subspan(begin, end - begin)) {
          if (each.location) continue;
          const FoundObject found = finder.New({.object = {each.object.id}, .file = each.file});
          if (found) each.location = found.model->Location(found.object);
        }
      });
}

}  // namespace ifcrev::engine
