#include "step/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace ifcrev::step {

std::uint64_t HashBytes(const void* bytes, std::size_t size) { return XXH3_64bits(bytes, size); }

}  // namespace ifcrev::step
