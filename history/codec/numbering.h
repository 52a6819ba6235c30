// Codes what a document's records leave out: their instance numbers, and their order in the text.
#pragma once

#include <cstdint>
#include <span>

#include "history/codec/document.h"
#include "history/codec/mixer.h"

namespace ifcrev::history {

// Both complete `out`, whose records have these `sources` in `base`. `original` is null when
// decoding, and they return false if the input is malformed. CodeOrder needs the numbers.
bool CodeNumbers(Mixer& mixer, const Document& base, std::span<const std::uint32_t> sources,
                 const Document* original, Document& out);
bool CodeOrder(Mixer& mixer, const Document& base, std::span<const std::uint32_t> sources,
               const Document* original, Document& out);

}  // namespace ifcrev::history
