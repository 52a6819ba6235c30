// A sequence of versions of one model, wherever it is kept.
#pragma once

#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/revision.h"

namespace ifcrev::history {

class VersionSequence {
 public:
  virtual ~VersionSequence() = default;

  // Oldest first.
  virtual const std::vector<Revision>& revisions() const = 0;

  // What revisions()[index] changed; the first version adds every object. An error concerns this
  // version alone. One version may be asked for more than once, from one thread at a time.
  virtual absl::StatusOr<ChangeSet> Changes(std::size_t index) const = 0;
};

}  // namespace ifcrev::history
