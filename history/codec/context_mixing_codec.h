// The strong coding: every field is predicted, from the base and from what came before it.
// docs/log-coding.md specifies it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "history/codec/document.h"

namespace ifcrev::history {

// It codes a few megabytes a second, and decoding sets its tables up by the stated size.
inline constexpr std::uint64_t kMaxContextMixingSize = std::uint64_t{1} << 28;

// `base` is empty for a text that stands alone. The text has at most kMaxContextMixingSize bytes.
std::string EncodeContextMixing(std::string_view text, const Document& base);

// `size` is that of the text. Nothing if the input is malformed.
std::optional<Document> DecodeContextMixing(std::string_view input, const Document& base,
                                            std::uint64_t size);

}  // namespace ifcrev::history
