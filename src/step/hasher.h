// Hashes instances from the bottom up, without touching their text.
#pragma once

#include "step/columns.h"
#include "step/table.h"

namespace ifcrev::step {

// Makes every hash final, and lists the instances that nothing reaches. `columns` are the table's,
// linked and not yet hashed.
void HashInstances(const Table& table, Columns& columns, unsigned threads);

}  // namespace ifcrev::step
