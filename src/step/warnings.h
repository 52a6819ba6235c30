// Words the problems that reading worked around.
#pragma once

#include <string>
#include <vector>

#include "step/linker.h"
#include "step/table.h"

namespace ifcrev::step {

// One warning for each kind of problem, in an order that depends on the file alone.
std::vector<std::string> DescribeWarnings(const Table& table, const LinkWarnings& link_warnings);

}  // namespace ifcrev::step
