// The objects of a model's versions, each followed across its GlobalIds and names.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"

namespace ifcrev::history {

// Objects are numbered as they appear, so the same change sets give the same numbers.
class IdentityTracker {
 public:
  // Takes the change sets oldest first.
  void Advance(const ChangeSet& changes);

  // Whether the object with that number is the last one to have had the GlobalId.
  bool Is(std::size_t number, const std::string& id) const { return NumberOf(id) == number; }

  // Of the last object to have had the GlobalId.
  std::optional<std::size_t> NumberOf(const std::string& id) const;

  // By a GlobalId that it has had; or by a name that is its alone, now or else at any time.
  absl::StatusOr<std::size_t> Find(const std::string& id_or_name) const;

  const ObjectRef& LastSeen(std::size_t number) const { return objects_[number].object; }

 private:
  struct TrackedObject {
    ObjectRef object;
    bool present = true;
    std::set<std::string> names;
  };

  std::size_t NumberFor(const std::string& id);
  absl::Status Unknown(const std::string& id_or_name) const;
  absl::Status Ambiguous(const std::string& name, const std::vector<std::size_t>& matches) const;

  std::vector<TrackedObject> objects_;
  absl::flat_hash_map<std::string, std::size_t> by_id_;
};

}  // namespace ifcrev::history
