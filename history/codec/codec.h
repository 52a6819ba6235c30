// Packs any bytes, on their own or against an earlier version, and gives exactly them back.
// It knows how IFC files tend to look, but no schema, and shares nothing with the readers of
// models: those may change, and what was packed must unpack for ever.
//
// An example. In version 2 every instance has a new number, and the second point has moved:
//
//   #1=IFCCARTESIANPOINT((0.,0.));      #10=IFCCARTESIANPOINT((0.,0.));
//   #2=IFCCARTESIANPOINT((5.,0.));      #20=IFCCARTESIANPOINT((7.5,0.));
//   #3=IFCPOLYLINE((#1,#2));            #30=IFCPOLYLINE((#10,#20));
//
// The strong coding (context_mixing_codec.h) makes each text a Document: records of fields, where a
// field is a separator and a value. The instance numbers are set aside, and a reference becomes the
// index of a record. Version 2 is the numbers 10, 20, 30 and:
//
//   record 0   "#" end
//   record 1   "=IFCCARTESIANPOINT((" real 0.     "," real 0.     "));\n#" end
//   record 2   "=IFCCARTESIANPOINT((" real 7.5    "," real 0.     "));\n#" end
//   record 3   "=IFCPOLYLINE((#" record 1         ",#" record 2   "));\n" end
//
// Version 1, the base, differs from that in one value. Each record gets a source, the record of the
// base that is most like it (record_matching.h). What is then coded (record_coder.h) is:
//
//   records 0, 1, 3   the source, and "it is a copy"
//   record 2          the source, "no copy", and each separator and value as "the first candidate",
//                     which is the source's (candidate_coder.h). Only 7.5 is no candidate, and is
//                     coded character by character (literal_coder.h).
//   the numbers       the gaps 10, 10, 10, and "the records are in order" (numbering.h)
//
// All of that is yes-or-no decisions. The mixer (mixer.h) gives each a probability from what came
// before, and the range coder (range_coder.h) spends a small fraction of a bit on a likely one.
//
// The fast coding (zstd_stream_codec.h) is for large texts. It moves the values to streams of their
// own, leaves a mark <n> for each, and has zstd compress each stream against the base's:
//
//   0 text         #<1>=IFCCARTESIANPOINT((<4>,<4>));  ...  #<1>=IFCPOLYLINE((#<2>,#<2>));
//   1 numbers      +10 +10 +10       each from the one before
//   2 references   -20 -10           here from the number of the instance that holds them
//   3 GlobalIds    none
//   4 reals        0.,0.,7.5,0.,
//
// Stream 0 is the same in both versions. docs/log-format.md and docs/log-coding.md have the bytes.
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
