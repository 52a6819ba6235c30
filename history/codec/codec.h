// Packs any bytes, on their own or against an earlier version, and gives exactly them back.
// It knows how IFC files tend to look, but no schema, and shares nothing with the readers of
// models: those may change, and what was packed must unpack for ever.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "history/codec/document.h"
#include "history/codec/utf16.h"
#include "history/codec/zstd_stream_codec.h"

namespace ifcrev::history {

// Packed bytes decoded, but not yet joined into text. The next version is packed against this.
struct Unpacked {
  Units units = Units::kBytes;
  std::uint64_t size = 0;  // of the text, narrowed if it is wide
  std::variant<Streams, Document> content;
};

struct PackOptions {
  // Text up to this size gets the strong coding.
  std::uint64_t context_mixing_up_to = 0;
  // For the rest, zstd works as hard as it can.
  bool thorough = false;
  unsigned threads = 0;
};

struct Packed {
  std::string bytes;
  bool needs_base = false;  // false if none was given, or it is in the other coding
};

// `base` may be null.
Packed Pack(std::string_view bytes, const Unpacked* base, const PackOptions& options);

// `base` is null unless packing needed it. These two take any input: they give nothing if it is
// malformed, or states a size that cannot be that of `max_size` bytes or fewer.
std::optional<Unpacked> Unpack(std::string_view packed, const Unpacked* base,
                               std::uint64_t max_size, unsigned threads = 0);
std::optional<std::string> BytesOf(const Unpacked& unpacked);

}  // namespace ifcrev::history
