// Reads the instances of a file into columns, on all cores.
#pragma once

#include <cstdint>

#include "absl/status/statusor.h"
#include "ifcrev/read_options.h"
#include "memory/large_array.h"
#include "step/columns.h"
#include "step/source.h"

namespace ifcrev::step {

// Fills the columns from the DATA sections that start at `data`, and gives each instance's key in
// Columns::numbers. References hold such keys, and hashes cover only an instance's own text, until
// Link and HashInstances have run. Adds to the source's warnings. The columns must be empty, and
// `data` must point into the source's text.
absl::StatusOr<memory::LargeArray<std::uint32_t>> IndexInstances(Source& source, const char* data,
                                                                 const ReadOptions& options,
                                                                 Columns& columns);

}  // namespace ifcrev::step
