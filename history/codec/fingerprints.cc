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
std::uint32_t RoughGlue(std::string_view glue) {
  std::uint32_t hash = 0;
  for (const unsigned char c : glue) {
    if (!absl::ascii_isspace(c)) hash = Context(hash, c);
  }
  return hash;
}

std::uint32_t RoughReal(std::string_view real) {
  constexpr std::int64_t kGrid = 10'000;  // five decimals
  const std::int64_t value = FixedPoint(real);
  return static_cast<std::uint32_t>((value + (value < 0 ? -kGrid : kGrid) / 2) / kGrid);
}

void SetShallow(const Document& document, std::vector<Prints>& all) {
  std::vector<std::uint32_t> glues(document.glues.size());
  for (std::uint32_t i = 0; i < glues.size(); ++i) glues[i] = RoughGlue(document.glues[i]);
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    Prints& prints = all[record];
    prints.head = glues[document.head(record)];
    for (const Field field : document.record(record)) {
      const Kind kind = document.kind(field.glue);
      std::uint32_t value = 0;
      if (kind == Kind::kReal) value = RoughReal(document.words[field.value]);
      if (kind == Kind::kText || kind == Kind::kInteger) value = field.value;
      if (kind == Kind::kGlobalId && prints.id == 0) prints.id = field.value + 1;
      prints.deep = prints.shallow = Context(prints.shallow, glues[field.glue], value);
    }
  }
}

void Deepen(const Document& document, std::vector<Prints>& all) {
  std::vector<std::uint32_t> below(all.size());
  for (std::size_t record = 0; record < all.size(); ++record) below[record] = all[record].deep;
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    Prints& prints = all[record];
    const std::span<const Field> fields = document.record(record);
    prints.deep = prints.shallow;
    // What follows a GlobalId is the owner history, which every export changes.
    for (const Field field : fields.subspan(prints.id != 0 ? 2 : 0)) {
      if (document.kind(field.glue) != Kind::kReference) continue;
      prints.deep = Context(prints.deep, below[field.value]);
    }
  }
}

// A word is dear the first time, and so is a reference that is far from the one before.
void SetBits(const Document& document, std::vector<Prints>& all) {
  constexpr int kUsualBits = 3;
  constexpr int kNewWordBits = 12;
  constexpr int kMostBits = 100;
  std::vector<bool> seen(document.words.size());
  std::uint32_t last_target = 0;
  for (std::uint32_t record = 0; record < all.size(); ++record) {
    for (const Field field : document.record(record)) {
      const Kind kind = document.kind(field.glue);
      int bits = kind == Kind::kEnd ? 0 : kUsualBits;
      if ((kind == Kind::kReal || kind == Kind::kText) && !seen[field.value]) {
        seen[field.value] = true;
        bits = kNewWordBits;
      } else if (kind == Kind::kReference && field.value < record && all[record].id == 0) {
        const std::uint64_t target = field.value;
        const std::uint64_t distance = std::min(Fold(target - record), Fold(target - last_target));
        bits = std::max(bits, static_cast<int>(std::bit_width(distance)));
        last_target = field.value;
      }
      all[record].bits = std::min(all[record].bits + bits, kMostBits);
    }
  }
}

}  // namespace

std::vector<Prints> PrintsOf(const Document& document) {
  constexpr int kDepth = 3;
  constexpr std::size_t kRun = 3;
  constexpr std::size_t kLooseRun = 8;
  std::vector<Prints> all(document.records());
  SetShallow(document, all);
  for (int depth = 0; depth < kDepth; ++depth) Deepen(document, all);
  SetBits(document, all);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i; j < std::min(all.size(), i + kLooseRun); ++j) {
      if (j < i + kRun) all[i].run = Context(all[i].run, all[j].deep);
      all[i].loose_run = Context(all[i].loose_run, all[j].shallow);
    }
  }
  return all;
}

}  // namespace ifcrev::history
