// The GlobalIds, names and owner histories of relationships and property sets: counted, or listed
// as changes to the model when the comparison is strict.
#pragma once

#include <cstddef>

#include "compare/comparison.h"

namespace ifcrev::compare {

// A model can have a million of them, so the work is split into shards for several threads.
inline constexpr std::size_t kMetadataShards = 4;

void CompareRelationshipMetadata(const Comparison& comparison, std::size_t shard,
                                 Findings& findings);

}  // namespace ifcrev::compare
