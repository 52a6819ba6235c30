// Objects that went from one file of a delivery to another.
#pragma once

#include "absl/status/status.h"
#include "ifcrev/delivery.h"

namespace ifcrev::delivery {

// Replaces each such object's removal and addition by one modification, with all else that changed
// on it. The summaries are left for the caller to count again.
absl::Status JoinMovedObjects(const Delivery& old_delivery, const Delivery& new_delivery,
                              const DiffOptions& options, ChangeSet& changes);

}  // namespace ifcrev::delivery
