// Compares the two versions of one representation.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "absl/functional/function_ref.h"
#include "compare/shape/geometry_change.h"

namespace ifcrev::compare {

// All representations given to it must have passed Evaluator::CheckSize. It remembers the maps
// that it has compared, so keep one for each thread.
class RepresentationComparer {
 public:
  using Representation = shape::Representation;
  // Says whether the differences between an old and a new map are reported elsewhere.
  using IsReportedElsewhere = absl::FunctionRef<bool(step::Instance, step::Instance)>;

  explicit RepresentationComparer(ShapeContext& context) : context_(context) {}

  // Which old representation is which new one: by identifier, and then by geometry.
  Pairing Pair(const std::vector<Representation>& before, const std::vector<Representation>& after);

  // Where the versions divide one and the same body into different numbers of representations,
  // makes one of them on each side.
  void JoinBodies(std::vector<Representation>& before, std::vector<Representation>& after,
                  const Frames& frames);

  // The changes to its geometry, its styles and its labels.
  std::vector<Change> Compare(const Representation& before, const Representation& after,
                              const Frames& frames, IsReportedElsewhere is_reported_elsewhere);
  const std::vector<Change>& CompareMaps(step::Instance old_map, step::Instance new_map);

  // The openings of `object` are taken out of its body.
  bool SameGeometry(const Representation& before, const Representation& after,
                    const std::optional<shape::Transform>& shift,
                    std::optional<ObjectPair> object = std::nullopt);

  // The widest gap of what Compare and CompareMaps have found remeshed since the last call.
  std::optional<double> TakeRemeshedGap() { return std::exchange(remeshed_gap_, std::nullopt); }

 private:
  struct ComparedMaps {
    std::vector<Change> changes;
    std::optional<double> remeshed_gap;
  };

  Pairing PairMappedItems(const Representation& before, const Representation& after,
                          const Frames& frames, IsReportedElsewhere is_reported_elsewhere);
  std::vector<Change> CompareItems(const Representation& before, const Representation& after,
                                   const Frames& frames);
  std::vector<Change> CompareAround(const Representation& before, const Representation& after,
                                    const Frames& frames, const Pairing& mapped);

  ShapeContext& context_;
  absl::node_hash_map<std::pair<step::Index, step::Index>, ComparedMaps> maps_;
  std::optional<double> remeshed_gap_;
};

inline bool HasKind(const std::vector<Change>& changes, ChangeKind kind) {
  return std::any_of(changes.begin(), changes.end(),
                     [&](const Change& change) { return change.kind == kind; });
}

}  // namespace ifcrev::compare
