// What suggests the next character of a word.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ifcrev::history {

inline constexpr int kEndOfWord = -1;

inline int CharacterAt(std::string_view word, std::size_t index) {
  return index < word.size() ? static_cast<unsigned char>(word[index]) : kEndOfWord;
}

inline std::string_view WithoutSign(std::string_view real) {
  return real.substr(real.starts_with('-') ? 1 : 0);
}

// Words that the one to be spelled may resemble, by these indexes. Any may be empty.
using Likenesses = std::array<std::string_view, 4>;
inline constexpr int kLikeSource = 0;
inline constexpr int kLikeEcho = 1;
inline constexpr int kLikeSlot = 2;    // the last word in the same slot
inline constexpr int kLikeSeries = 3;  // a real extrapolated, or else the last GlobalId

// The characters of a word so far, as contexts.
struct Prefix {
  std::uint32_t whole = 0;
  std::uint64_t last_eight = 0;

  void Add(std::uint8_t character);
  std::uint32_t Last(int count) const;
};

// A word so far, and how it compares with its likenesses.
class Spelling {
 public:
  Spelling(std::uint32_t slot, const Likenesses& likenesses)
      : slot_(slot), likenesses_(likenesses) {}

  void Add(std::uint8_t character);

  const std::string& text() const { return text_; }
  const Prefix& prefix() const { return prefix_; }
  std::uint32_t slot() const { return slot_; }
  std::size_t LengthUpTo(std::size_t most) const { return std::min(text_.size(), most); }

  // A bit for each likeness that starts with the word so far.
  std::uint32_t agreeing() const { return agreeing_; }
  // The likeness's character at the next place, and a bit for each place at which it was right.
  int Expected(int likeness) const { return CharacterAt(likenesses_[likeness], text_.size()); }
  std::uint32_t Lately(int likeness) const { return lately_[likeness]; }
  // A context for the character that keeps the word close to the likeness, as 9 does after 1 when
  // the likeness is 20. It is 0 once the two have parted.
  std::uint32_t Toward(int likeness) const;

 private:
  std::uint32_t slot_;
  Likenesses likenesses_;
  std::string text_;
  Prefix prefix_;
  std::uint32_t agreeing_ = 15;
  std::array<std::uint32_t, 4> lately_{};
  std::array<int, 4> behind_{};  // by how much the word is less so far, while that is at most 1
};

// What followed each prefix in the known words. Prose is also known by its last few characters,
// wherever in a word they stand.
class Sequels {
 public:
  static constexpr std::array<int, 3> kOrders = {2, 4, 7};

  struct Sequel {
    std::uint16_t check = 0;
    std::uint8_t character = 0;  // 0 at the end of a word
    // 0 if nothing is known, 1 if words have parted ways here, and from 2 up if they never have.
    std::uint8_t sureness = 0;
  };

  // Knows the primer from the start.
  explicit Sequels(std::uint64_t size);

  void Learn(std::string_view word);
  // `context` is a prefix's `whole`, or its Last of one of kOrders.
  Sequel After(std::uint32_t context) const;

 private:
  void Note(std::uint32_t context, std::uint8_t character);

  std::vector<Sequel> sequels_;
};

}  // namespace ifcrev::history
