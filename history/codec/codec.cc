#include "history/codec/codec.h"

#include <algorithm>
#include <utility>

#include "history/codec/context_mixing_codec.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// The numbers are part of the format.
enum class Coding : std::uint8_t { kStreams = 0, kContextMixing = 1 };

// zstd's levels.
constexpr int kUsualLevel = 9;
constexpr int kThoroughLevel = 19;

// Archives are full of control characters, and text has next to none.
bool LooksBinary(std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 4096);
  const std::size_t controls =
      std::count_if(start.begin(), start.end(), [](unsigned char c) { return c < '\t'; });
  return controls > start.size() / 64;
}

template <typename Content>
const Content* ContentOf(const Unpacked* base) {
  return base != nullptr ? std::get_if<Content>(&base->content) : nullptr;
}

template <typename Content>
const Content& ContentOrEmpty(const Unpacked* base) {
  static const Content kEmpty;
  return ContentOf<Content>(base) != nullptr ? *ContentOf<Content>(base) : kEmpty;
}

// A change of coding costs a version that stands alone, so a model whose size hovers around the
// threshold keeps the fast one.
Coding CodingFor(std::string_view text, const Unpacked* base, const PackOptions& options) {
  std::uint64_t threshold = std::min(options.context_mixing_up_to, kMaxContextMixingSize);
  if (ContentOf<Streams>(base) != nullptr && base->size > threshold / 2) threshold /= 2;
  return text.size() <= threshold && !LooksBinary(text) ? Coding::kContextMixing : Coding::kStreams;
}

}  // namespace

Packed Pack(std::string_view bytes, const Unpacked* base, const PackOptions& options) {
  const Units units = UnitsOf(bytes);
  const std::string narrowed = units == Units::kBytes ? "" : NarrowText(bytes, units);
  const std::string_view text = units == Units::kBytes ? bytes : narrowed;
  const Coding coding = CodingFor(text, base, options);
  Packed packed;
  PutVarint(packed.bytes, static_cast<std::uint64_t>(coding));
  PutVarint(packed.bytes, static_cast<std::uint64_t>(units));
  PutVarint(packed.bytes, text.size());
  if (coding == Coding::kContextMixing) {
    packed.needs_base = ContentOf<Document>(base) != nullptr;
    packed.bytes += EncodeContextMixing(text, ContentOrEmpty<Document>(base));
  } else {
    packed.needs_base = ContentOf<Streams>(base) != nullptr;
    packed.bytes += CompressStreams(
        LooksBinary(text) ? OpaqueStreams(text) : SplitText(text), ContentOrEmpty<Streams>(base),
        options.thorough ? kThoroughLevel : kUsualLevel, options.threads);
  }
  return packed;
}

std::optional<Unpacked> Unpack(std::string_view packed, const Unpacked* base,
                               std::uint64_t max_size, unsigned threads) {
  WireReader reader(packed);
  const std::uint64_t coding = reader.Varint();
  const std::uint64_t units = reader.Varint();
  const std::uint64_t size = reader.Varint();
  if (!reader.ok() || coding > static_cast<std::uint64_t>(Coding::kContextMixing) ||
      units > static_cast<std::uint64_t>(Units::kBigEndian) ||
      size > MostNarrowed(max_size, static_cast<Units>(units))) {
    return std::nullopt;
  }
  const auto wrap = [&](auto content) -> std::optional<Unpacked> {
    if (!content) return std::nullopt;
    return Unpacked{static_cast<Units>(units), size, *std::move(content)};
  };
  return static_cast<Coding>(coding) == Coding::kContextMixing
             ? wrap(DecodeContextMixing(reader.rest(), ContentOrEmpty<Document>(base), size))
             : wrap(DecompressStreams(reader.rest(), ContentOrEmpty<Streams>(base), size, threads));
}

std::optional<std::string> BytesOf(const Unpacked& unpacked) {
  const Streams* streams = ContentOf<Streams>(&unpacked);
  std::optional<std::string> text =
      streams != nullptr ? JoinStreams(*streams, unpacked.size)
                         : TextOf(std::get<Document>(unpacked.content), unpacked.size);
  if (!text || unpacked.units == Units::kBytes) return text;
  return WidenText(*text, unpacked.units);
}

}  // namespace ifcrev::history
