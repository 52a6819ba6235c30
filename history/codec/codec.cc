#include "history/codec/codec.h"

#include <algorithm>
#include <utility>

#include "history/codec/context_mixing_codec.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// The numbers are part of the format.
enum class Coding : std::uint8_t { kStreams = 0, kModelled = 1 };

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

template <typename Form>
const Form* FormOf(const Unpacked* base) {
  return base != nullptr ? std::get_if<Form>(&base->form) : nullptr;
}

template <typename Form>
const Form& FormOrEmpty(const Unpacked* base) {
  static const Form kEmpty;
  return FormOf<Form>(base) != nullptr ? *FormOf<Form>(base) : kEmpty;
}

// A change of coding costs a version that stands alone, so a model whose size hovers around the
// threshold keeps the fast one.
Coding CodingFor(std::string_view text, const Unpacked* base, const PackOptions& options) {
  std::uint64_t threshold = std::min(options.modelled_up_to, kMaxModelledSize);
  if (FormOf<Streams>(base) != nullptr && base->size > threshold / 2) threshold /= 2;
  return text.size() <= threshold && !LooksBinary(text) ? Coding::kModelled : Coding::kStreams;
}

}  // namespace

Packed Pack(std::string_view bytes, const Unpacked* base, const PackOptions& options) {
  const Units units = UnitsOf(bytes);
  const std::string narrowed = units == Units::kBytes ? "" : NarrowText(bytes, units);
  const std::string_view text = units == Units::kBytes ? bytes : narrowed;
  const Coding coding = CodingFor(text, base, options);
  Packed packed;
  PutNumber(packed.bytes, static_cast<std::uint64_t>(coding));
  PutNumber(packed.bytes, static_cast<std::uint64_t>(units));
  PutNumber(packed.bytes, text.size());
  if (coding == Coding::kModelled) {
    packed.needs_base = FormOf<Document>(base) != nullptr;
    packed.bytes += EncodeModelled(text, FormOrEmpty<Document>(base));
  } else {
    packed.needs_base = FormOf<Streams>(base) != nullptr;
    packed.bytes += CompressStreams(
        LooksBinary(text) ? OpaqueStreams(text) : SplitText(text), FormOrEmpty<Streams>(base),
        options.thorough ? kThoroughLevel : kUsualLevel, options.threads);
  }
  return packed;
}

std::optional<Unpacked> Unpack(std::string_view packed, const Unpacked* base,
                               std::uint64_t max_size, unsigned threads) {
  WireReader reader(packed);
  const std::uint64_t coding = reader.Number();
  const std::uint64_t units = reader.Number();
  const std::uint64_t size = reader.Number();
  if (!reader.ok() || coding > static_cast<std::uint64_t>(Coding::kModelled) ||
      units > static_cast<std::uint64_t>(Units::kBigEndian) ||
      size > MostNarrowed(max_size, static_cast<Units>(units))) {
    return std::nullopt;
  }
  const auto holding = [&](auto form) -> std::optional<Unpacked> {
    if (!form) return std::nullopt;
    return Unpacked{static_cast<Units>(units), size, *std::move(form)};
  };
  return static_cast<Coding>(coding) == Coding::kModelled
             ? holding(DecodeModelled(reader.rest(), FormOrEmpty<Document>(base), size))
             : holding(DecompressStreams(reader.rest(), FormOrEmpty<Streams>(base), size, threads));
}

std::optional<std::string> BytesOf(const Unpacked& unpacked) {
  const Streams* streams = FormOf<Streams>(&unpacked);
  std::optional<std::string> text = streams != nullptr
                                        ? JoinStreams(*streams, unpacked.size)
                                        : TextOf(std::get<Document>(unpacked.form), unpacked.size);
  if (!text || unpacked.units == Units::kBytes) return text;
  return WidenText(*text, unpacked.units);
}

}  // namespace ifcrev::history
