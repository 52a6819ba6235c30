#include "step/scanner.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "absl/strings/ascii.h"
#include "base/assert.h"
#include "base/strings.h"
#include "step/hash.h"
#include "step/large_integer.h"
#include "step/lexer.h"
#include "step/number.h"

namespace ifcrev::step {
namespace {

// A number's word is its bits. These are NaNs that no number becomes.
enum Word : std::uint64_t {
  kOpenWord = 0x7ff8000000000001,
  kCloseWord,
  kNullWord,
  kNanWord,
  kLiteralWord,
  kBinaryWord,
  kTypedWord,
};

constexpr std::size_t kLongestWordRun = 1024;
constexpr std::size_t kRecentClasses = 1024;
constexpr std::size_t kLongestClassName = 80;
constexpr std::size_t kMostSlots = 255;

// Whole numbers that round to one double keep their own words.
[[gnu::noinline]] std::uint64_t WordOfLarge(double number, std::string_view spelling) {
  const std::string digits = LargeIntegerDigits(spelling);
  return digits.empty() || HasDigits(number, digits) ? std::bit_cast<std::uint64_t>(number)
                                                     : HashText(digits);
}

[[gnu::always_inline]] inline std::uint64_t WordOf(const Number& number, const char* begin,
                                                   const char* end) {
  if (!(std::abs(number.real) < kLargestExactInteger)) [[unlikely]]
    return std::isnan(number.real) ? kNanWord : WordOfLarge(number.real, {begin, end});
  // Adding zero makes -0 into 0.
  return std::bit_cast<std::uint64_t>(number.real + 0.0);
}

// The word of a name in any letter case.
std::uint64_t WordOf(std::uint64_t kind, const char* begin, const char* end) {
  for (; begin != end; ++begin) kind = (kind ^ (*begin & 0xdf)) * 0x100000001b3;
  return kind;
}

// Tells apart the few hundred ways in which one file spells its classes.
[[gnu::always_inline]] inline std::uint64_t ClassNameHash(const char* text, std::size_t size) {
  constexpr std::size_t kWord = sizeof(std::uint64_t);
  if (size < kWord || size > 4 * kWord) return HashBytes(text, size);
  const auto word = [&](std::size_t offset) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, text + std::min(offset, size - kWord), kWord);
    return bytes;
  };
  return Mix(word(0) + size, word(kWord)) + Mix(word(2 * kWord), word(3 * kWord)) * 3;
}

}  // namespace

Scanner::Scanner(Catalog* catalog, const TextDecoder& decoder, std::uint64_t nesting_limit)
    : catalog_(catalog),
      decoder_(decoder),
      nesting_limit_(static_cast<std::uint16_t>(std::min(nesting_limit, kDeepestNesting))),
      recent_classes_(kRecentClasses) {}

const char* Scanner::Expected(const char* at, std::string_view what) {
  chunk_.error = ScanError{.at = at, .expected = what};
  return nullptr;
}

const char* Scanner::PastLimit(const char* at, std::string_view limit) {
  chunk_.error = ScanError{.at = at, .limit = limit};
  return nullptr;
}

[[gnu::always_inline]] inline std::uint64_t Scanner::PopHash(std::size_t start) {
  IFCREV_ASSERT(start < words_.size());
  const std::size_t count = words_.size() - start;
  const std::uint64_t hash =
      count == 1 ? Mix(words_[start]) : HashBytes(&words_[start], count * sizeof words_[0]);
  words_.Truncate(start);
  return hash;
}

[[gnu::always_inline]] inline const char* Scanner::ScanReference(const char* text, Place place) {
  IFCREV_ASSERT(*text == '#');
  std::uint64_t number = 0;
  const char* end = ReadDigits(text + 1, number);
  if (end == text + 1 || end - text > 20)
    return Expected(text, "an instance number of up to 19 digits");
  chunk_.references.Push({number, place.slot, place.position});
  return end;
}

inline const char* Scanner::ScanString(const char* text) {
  IFCREV_ASSERT(*text == '\'');
  bool plain = false;
  const char* end = FindStringEnd(text + 1, plain);
  if (*end != '\'') return Expected(end, "the apostrophe that ends a string");
  last_string_ = {text + 1, end};
  if (!plain) {
    decoded_.clear();
    if (decoder_.Decode(last_string_, decoded_)) chunk_.guessed_strings.push_back(text);
    last_string_ = decoded_;
  }
  words_.Push(HashText(last_string_));
  return end + 1;
}

[[gnu::always_inline]] inline const char* Scanner::ScanValue(const char* text, Place place) {
  if (*text == '#') return ScanReference(text, place);
  if (IsDigit(*text) || *text == '-') {
    Number number;
    const char* end = ReadNumberInline(text, number);
    if (end == nullptr) return Expected(text, "a number");
    has_number_ = true;
    words_.Push(WordOf(number, text, end));
    return end;
  }
  return *text == '(' ? ScanList(text, place) : ScanOtherValue(text, place);
}

const char* Scanner::ScanOtherValue(const char* text, Place place) {
  if (*text == '\'') return ScanString(text);
  if (*text == '$' || *text == '*') {
    words_.Push(kNullWord);
    return text + 1;
  }

  if (Number number;
      const char* end = StartsName(text) ? nullptr : ReadUnusualNumber(text, number)) {
    has_number_ = true;
    words_.Push(WordOf(number, text, end));
    return end;
  }
  if (*text == '.' || *text == '"') {
    const char* end = SkipName(text + 1);
    if (*text == '"' && (*end != '"' || !std::all_of(text + 1, end, absl::ascii_isxdigit)))
      return Expected(text + 1, "hexadecimal digits");
    if (*text == '.' && end == text + 1) return Expected(text, "a value");
    if (*end != *text) return Expected(end, "the dot that ends a literal");
    words_.Push(WordOf(*text == '.' ? kLiteralWord : kBinaryWord, text + 1, end));
    return end + 1;
  }
  return IsLetter(*text) ? ScanTyped(text, place) : Expected(text, "a value");
}

const char* Scanner::ScanTyped(const char* text, Place place) {
  IFCREV_ASSERT(IsLetter(*text));
  const char* name_end = SkipName(text);
  const char* list = SkipBlank(name_end);
  if (*list != '(') return Expected(*list == '\0' ? list : text, "a value");
  words_.Push(WordOf(kTypedWord, text, name_end));
  place.unordered = 0;
  return ScanList(list, place);
}

// Stops at the next member of a list, or at its closing parenthesis.
[[gnu::always_inline]] inline const char* Scanner::ScanSeparator(const char* text) {
  if (*text != ',') [[unlikely]] {
    text = SkipBlank(text);
    if (*text == ')') return text;
    if (*text != ',') return Expected(text, "a comma or a closing parenthesis");
  }
  text = SkipBlank(text + 1);
  return *text == ')' ? Expected(text, "a value") : text;
}

const char* Scanner::ScanList(const char* text, Place place) {
  IFCREV_ASSERT(*text == '(');
  if (place.depth >= nesting_limit_) return PastLimit(text, "nesting");
  const bool unordered = (place.unordered & 1) != 0;
  Place member = {place.position * 0x3779b1, static_cast<std::uint16_t>(place.depth + 1),
                  place.slot, static_cast<std::uint8_t>(place.unordered >> 1)};
  words_.Push(kOpenWord);
  const std::size_t start = words_.size();
  std::uint64_t sum = 0;
  text = SkipBlank(text + 1);
  const bool empty = *text == ')';
  while (*text != ')') {
    if (!unordered) ++member.position;
    text = ScanValue(text, member);
    if (text == nullptr) return nullptr;
    if (unordered) {
      if (words_.size() != start) sum += PopHash(start);
    } else if (words_.size() - start > kLongestWordRun) {
      words_.Push(PopHash(start));
    }
    if (*text == ')') break;
    text = ScanSeparator(text);
    if (text == nullptr) return nullptr;
  }
  if (sum != 0) words_.Push(sum);
  // References are hashed with their targets, so a list of nothing else leaves no words.
  if (words_.size() == start && !empty) {
    words_.Truncate(start - 1);
  } else {
    words_.Push(kCloseWord);
  }
  return text + 1;
}

// Moves a value that is no content off the stack. Its words begin at `start`.
void Scanner::SetAsideBookkeeping(const Slot& slot, std::size_t start, const char* text) {
  if (slot.role == AttributeRole::kGlobalId) {
    if (*text != '\'') last_string_ = {};
    rooted_.id_size = static_cast<std::uint32_t>(last_string_.size());
    chunk_.global_ids += last_string_;
    rooted_.id_hash = PopHash(start);
  } else if (slot.role == AttributeRole::kDerived) {
    words_.Truncate(start);
    has_number_ = false;  // No class has a number before a derived attribute.
  } else if (slot.role == AttributeRole::kLabel ||
             (slot.has_default && AfterKeyword(text, ".ELEMENT.") != nullptr)) {
    rooted_.label_hash += PopHash(start);
  }
}

[[gnu::always_inline]] inline const char* Scanner::ScanParameters(const char* text,
                                                                  const Layout& layout,
                                                                  std::size_t& count) {
  IFCREV_ASSERT(*text == '(' && !layout.lineage.empty());
  static const Slot surplus;
  words_.Truncate(0);
  has_number_ = false;
  words_.Push(layout.lineage.front().hash());
  const std::size_t slots = layout.slots.size();
  text = SkipBlank(text + 1);
  for (count = 0; *text != ')'; ++count) {
    if (*text == '$' || *text == '*') {
      ++text;
    } else {
      // An unset attribute leaves no words, so that schemas which lack it give the same hash.
      const Slot& slot = count < slots ? layout.slots[count] : surplus;
      const std::size_t start = words_.size();
      words_.Push(slot.symbol.hash());
      const std::size_t recorded = std::min(count, kMostSlots);
      const char* end = ScanValue(text, {static_cast<std::uint32_t>(count - recorded), 1,
                                         static_cast<std::uint8_t>(recorded), slot.unordered});
      if (end == nullptr) return nullptr;
      if (words_.size() == start + 1) {
        words_.Truncate(start);
      } else if (slot.role != AttributeRole::kValue || slot.has_default) {
        SetAsideBookkeeping(slot, start, text);
      }
      text = end;
    }
    if (*text != ')') text = ScanSeparator(text);
    if (text == nullptr) return nullptr;
  }
  return text + 1;
}

// Stops at the parenthesis after the class name.
[[gnu::always_inline]] inline const char* Scanner::ScanClass(const char* text, Class& found) {
  const auto* list = static_cast<const char*>(std::memchr(text, '(', kLongestClassName));
  const std::uint64_t spelling = list == nullptr ? 1 : ClassNameHash(text, list - text);
  Class& recent = recent_classes_[spelling % kRecentClasses];
  if (recent.spelling == spelling && recent.layout != nullptr) [[likely]] {
    found = recent;
    return list;
  }
  const char* name_end = SkipName(*text == '!' ? text + 1 : text);
  const char* after = SkipBlank(name_end);
  if (name_end == text) return Expected(text, "a class name (IFC has no complex instances)");
  if (*after != '(') return Expected(after, "a parenthesis after the class name");
  const auto entry = catalog_->Declared(Capitals({text, name_end}));
  if (!entry) return PastLimit(text, "classes");
  found = {spelling, entry->layout, entry->id};
  if (after == list) recent = found;
  return after;
}

// Reads an instance again, in the layout that its values fit.
const char* Scanner::RescanMiscounted(const char* list, Class& found) {
  Signature signature;
  for (const Parameter value : Parameter(nullptr, list)) {
    if (signature.kinds.empty() && value.kind() == Parameter::Kind::kString) {
      signature.starts_with_global_id = value.spelling().size() == 24;
    }
    signature.kinds.push_back(value.kind());
  }
  const auto entry = catalog_->Fitted(Capitals(found.layout->name), signature);
  if (!entry) return PastLimit(list, "classes");
  found = {0, entry->layout, entry->id};
  std::size_t count = 0;
  return ScanParameters(list, *found.layout, count);
}

[[gnu::always_inline]] inline const char* Scanner::ScanInstance(const char* text) {
  IFCREV_ASSERT(*text == '#' && !chunk_.error);
  Chunk::Entry entry = {0, text, 0, static_cast<std::uint32_t>(chunk_.references.size()), 0};
  const char* at = ReadDigits(text + 1, entry.number);
  if (at == text + 1 || at - text > 20)
    return Expected(text + 1, "an instance number of up to 19 digits");
  at = SkipBlank(at);
  if (*at != '=') return Expected(at, "an equals sign after the instance number");
  Class found;
  const char* list = ScanClass(SkipBlank(at + 1), found);
  if (list == nullptr) return nullptr;

  const std::size_t id_offset = chunk_.global_ids.size();
  const std::size_t guesses = chunk_.guessed_strings.size();
  rooted_ = {};
  std::size_t count = 0;
  at = ScanParameters(list, *found.layout, count);
  if (at != nullptr && count != found.layout->slots.size()) [[unlikely]] {
    chunk_.references.Truncate(entry.first_reference);
    chunk_.global_ids.resize(id_offset);
    chunk_.guessed_strings.resize(guesses);
    rooted_ = {};
    at = RescanMiscounted(list, found);
  }
  if (at == nullptr) return nullptr;
  at = SkipBlank(at);
  if (*at != ';') return Expected(at, "a semicolon at the end of the instance");

  entry.layout = found.id;
  entry.hash = (PopHash(0) << 3) | (has_number_ ? kHasNumber : 0);
  if (found.layout->role != Role::kResource) {
    if (found.layout->role != Role::kObject) chunk_.global_ids.resize(id_offset);
    rooted_.index = static_cast<Index>(chunk_.entries.size());
    rooted_.id_offset = id_offset;
    rooted_.own_hash = entry.hash;
    chunk_.rooted.push_back(rooted_);
  }
  chunk_.entries.Push(entry);
  return at + 1;
}

const Chunk& Scanner::Scan(const char* begin, const char* limit) {
  IFCREV_ASSERT(catalog_ != nullptr && begin <= limit);
  chunk_.entries.Truncate(0);
  chunk_.references.Truncate(0);
  chunk_.rooted.clear();
  chunk_.global_ids.clear();
  chunk_.guessed_strings.clear();
  chunk_.error.reset();
  const char* text = SkipBlank(begin);
  while (text < limit && *text == '#') {
    const std::size_t references = chunk_.references.size();
    const char* end = ScanInstance(text);
    IFCREV_ASSERT(end == nullptr ? chunk_.error.has_value() : end > text && !chunk_.error);
    if (end == nullptr) {
      chunk_.references.Truncate(references);
      if (chunk_.error) chunk_.error->instance = text;
      break;
    }
    text = SkipBlank(end);
  }
  chunk_.end = text;
  chunk_.ends_data = *text != '#';
  return chunk_;
}

const char* Scanner::Check(const char* text) {
  words_.Truncate(0);
  chunk_.references.Truncate(0);
  return ScanValue(text, {});
}

}  // namespace ifcrev::step
