#include "history/codec/fingerprints.h"

#include <algorithm>
#include <bit>

#include "absl/strings/ascii.h"
#include "history/codec/decimal.h"
#include "history/codec/mixer.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// Exports of one model differ in white space, and in the last digits of their reals.
std::uint32_t NormalizedSeparatorHash(std::string_view separator) {
  std::uint32_t hash = 0;
  for (const unsigned char c : separator) {
    if (!absl::ascii_isspace(c)) hash = Context(hash, c);
  }
  return hash;
}

std::uint32_t RoundedReal(std::string_view real) {
  constexpr std::int64_t kGrid = 10'000;  // five decimals
  const std::int64_t value = FixedPoint(real);
  return static_cast<std::uint32_t>((value + (value < 0 ? -kGrid : kGrid) / 2) / kGrid);
}

void SetShallowHashes(const Document& document, std::vector<RecordFingerprints>& all) {
  std::vector<std::uint32_t> separators(document.separators.size());
  for (std::uint32_t i = 0; i < separators.size(); ++i)
    separators[i] = NormalizedSeparatorHash(document.separators[i]);
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    RecordFingerprints& fingerprints = all[record];
    fingerprints.class_id = separators[document.class_id(record)];
    for (const Field field : document.record(record)) {
      const Kind kind = document.kind(field.separator);
      std::uint32_t value = 0;
      if (kind == Kind::kReal) value = RoundedReal(document.words[field.value]);
      if (kind == Kind::kText || kind == Kind::kInteger) value = field.value;
      if (kind == Kind::kGlobalId && fingerprints.id == 0) fingerprints.id = field.value + 1;
      fingerprints.deep = fingerprints.shallow =
          Context(fingerprints.shallow, separators[field.separator], value);
    }
  }
}

void AddReferencedHashes(const Document& document, std::vector<RecordFingerprints>& all) {
  std::vector<std::uint32_t> below(all.size());
  for (std::size_t record = 0; record < all.size(); ++record) below[record] = all[record].deep;
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    RecordFingerprints& fingerprints = all[record];
    const std::span<const Field> fields = document.record(record);
    fingerprints.deep = fingerprints.shallow;
    // What follows a GlobalId is the owner history, which every export changes.
    for (const Field field : fields.subspan(fingerprints.id != 0 ? 2 : 0)) {
      if (document.kind(field.separator) != Kind::kReference) continue;
      fingerprints.deep = Context(fingerprints.deep, below[field.value]);
    }
  }
}

// A word costs many bits the first time, and so does a reference that is far from the one before.
void EstimateBits(const Document& document, std::vector<RecordFingerprints>& all) {
  constexpr int kUsualBits = 3;
  constexpr int kNewWordBits = 12;
  constexpr int kMostBits = 100;
  std::vector<bool> seen(document.words.size());
  std::uint32_t last_target = 0;
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    for (const Field field : document.record(record)) {
      const Kind kind = document.kind(field.separator);
      int bits = kind == Kind::kEnd ? 0 : kUsualBits;
      if ((kind == Kind::kReal || kind == Kind::kText) && !seen[field.value]) {
        seen[field.value] = true;
        bits = kNewWordBits;
      } else if (kind == Kind::kReference && field.value < record && all[record].id == 0) {
        const std::uint64_t target = field.value;
        const std::uint64_t distance =
            std::min(ZigZagEncode(target - record), ZigZagEncode(target - last_target));
        bits = std::max(bits, static_cast<int>(std::bit_width(distance)));
        last_target = field.value;
      }
      all[record].bits = std::min(all[record].bits + bits, kMostBits);
    }
  }
}

}  // namespace

std::vector<RecordFingerprints> FingerprintsOf(const Document& document) {
  constexpr int kDepth = 3;
  constexpr std::size_t kRun = 3;
  constexpr std::size_t kLooseRun = 8;
  std::vector<RecordFingerprints> all(document.records());
  SetShallowHashes(document, all);
  for (int depth = 0; depth < kDepth; ++depth) AddReferencedHashes(document, all);
  EstimateBits(document, all);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i; j < std::min(all.size(), i + kLooseRun); ++j) {
      if (j < i + kRun) all[i].run = Context(all[i].run, all[j].deep);
      all[i].loose_run = Context(all[i].loose_run, all[j].shallow);
    }
  }
  return all;
}

}  // namespace ifcrev::history
