#include "base/hash128.h"

#include <xxhash.h>

#include "absl/strings/str_format.h"

namespace ifcrev {

Hash128 Hash128::Of(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return {hash.high64, hash.low64};
}

std::string Hash128::Hex() const { return absl::StrFormat("%016x%016x", high, low); }

}  // namespace ifcrev
