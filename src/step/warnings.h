// Counts the flaws that reading worked around.
#pragma once

#include <string>
#include <vector>

#include "step/linker.h"
#include "step/table.h"

namespace ifcrev::step {

// One warning for each kind of flaw, in an order that depends on the file alone.
std::vector<std::string> DescribeFlaws(const Table& table, const LinkFlaws& flaws);

}  // namespace ifcrev::step
