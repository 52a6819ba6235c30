// The elements that an object was split or joined from, and those that they came from.
#pragma once

#include <cstddef>
#include <limits>
#include <map>
#include <vector>

#include "history/blame/identity_tracker.h"

namespace ifcrev::history {

// Objects go by the numbers that an IdentityTracker gives them.
class Lineage {
 public:
  static constexpr std::size_t kNoEnd = std::numeric_limits<std::size_t>::max();

  // Takes the change sets oldest first, each after `tracker` has advanced through it.
  void Advance(std::size_t version, const ChangeSet& changes, const IdentityTracker& tracker);

  // The object and all that it came from, each with the version before which its history is a part
  // of the object's.
  std::map<std::size_t, std::size_t> Of(std::size_t number) const;

 private:
  struct Step {
    std::size_t version;
    std::vector<std::size_t> from;
    std::vector<std::size_t> to;
  };

  std::vector<Step> steps_;
};

}  // namespace ifcrev::history
