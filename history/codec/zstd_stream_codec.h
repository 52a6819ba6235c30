// The fast coding: a text taken apart so that a new numbering leaves most of each part as it was,
// and each part compressed by zstd against that of the base.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ifcrev::history {

// The text with marks in place of values; instance numbers; references; GlobalIds; reals.
using Streams = std::array<std::string, 5>;

Streams SplitText(std::string_view text);
// For bytes in which there is nothing to find, such as an archive.
Streams OpaqueStreams(std::string_view bytes);

// Nothing unless the streams make up a text of this size.
std::optional<std::string> JoinStreams(const Streams& streams, std::uint64_t size);

// `base` is empty for a text that stands alone. The result does not depend on `threads`.
std::string CompressStreams(const Streams& streams, const Streams& base, int level,
                            unsigned threads);

// `size` is that of the text. Nothing if the input is malformed.
std::optional<Streams> DecompressStreams(std::string_view input, const Streams& base,
                                         std::uint64_t size, unsigned threads);

}  // namespace ifcrev::history
