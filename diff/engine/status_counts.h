// Counts objects by status.
#pragma once

#include "ifcrev/change_set.h"

namespace ifcrev::engine {

void Count(ObjectStatus status, Summary& summary);

// Makes the summaries of the whole and of each file count what `objects` now holds, and
// `affected` list what those affect. The number of unchanged objects stays as it is.
void Recount(ChangeSet& changes);

}  // namespace ifcrev::engine
