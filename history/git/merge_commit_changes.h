// What a merge commit itself changed.
#pragma once

#include "ifcrev/change_set.h"

namespace ifcrev::history {

// Both change sets lead from a parent to the merge. Keeps of `changes` what neither parent had: the
// rest is the work of earlier commits.
void KeepCommonChanges(ChangeSet& changes, const ChangeSet& from_other_parent);

}  // namespace ifcrev::history
