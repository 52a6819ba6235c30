// The GlobalIds that objects had before they got new ones.
#pragma once

#include <span>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "ifcrev/change_set.h"

namespace ifcrev::model {

// Where a file repeats a GlobalId, its first pair counts, as CanonicalModel::Find gives its first
// object.
class OldIds {
 public:
  OldIds() = default;
  // The pairs must outlive it.
  explicit OldIds(std::span<const Reidentification> pairs) {
    for (const Reidentification& pair : pairs) {
      old_of_.emplace(pair.new_id, pair.old_id);
      new_of_.emplace(pair.old_id, pair.new_id);
    }
  }

  // Each gives its argument back if the object kept its GlobalId.
  std::string_view OldOf(std::string_view new_id) const { return Other(old_of_, new_id); }
  std::string_view NewOf(std::string_view old_id) const { return Other(new_of_, old_id); }

 private:
  using Ids = absl::flat_hash_map<std::string_view, std::string_view>;

  static std::string_view Other(const Ids& ids, std::string_view id) {
    const auto other = ids.find(id);
    return other == ids.end() ? id : other->second;
  }

  Ids old_of_;
  Ids new_of_;
};

}  // namespace ifcrev::model
