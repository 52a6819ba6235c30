// Finds, for each record of a document, the record of the base that it most resembles. Only packing
// uses it and the log stores the answer, so it may improve without a new format.
#pragma once

#include <cstdint>
#include <vector>

#include "history/codec/document.h"

namespace ifcrev::history {

// kNone where no record is worth pointing to. The document's vocabularies continue the base's.
std::vector<std::uint32_t> MatchRecords(const Document& base, const Document& document);

}  // namespace ifcrev::history
