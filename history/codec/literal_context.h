// What predicts the next character of a word.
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

// Words that the one to be coded may resemble, by these indexes. Any may be empty.
using PredictedWords = std::array<std::string_view, 4>;
inline constexpr int kFromSource = 0;
inline constexpr int kFromMatch = 1;
inline constexpr int kFromSlot = 2;    // the last word in the same slot
inline constexpr int kFromSeries = 3;  // a real extrapolated, or else the last GlobalId

// The characters of a word so far, as contexts.
struct Prefix {
  std::uint32_t whole = 0;
  std::uint64_t last_eight = 0;

  void Add(std::uint8_t character);
  // A hash of the last 1 to 8 characters.
  std::uint32_t Last(int count) const;
};

// A word so far, and how it compares with its predictions.
class LiteralContext {
 public:
  LiteralContext(std::uint32_t slot, const PredictedWords& predictions)
      : slot_(slot), predictions_(predictions) {}

  void Add(std::uint8_t character);

  const std::string& text() const { return text_; }
  const Prefix& prefix() const { return prefix_; }
  std::uint32_t slot() const { return slot_; }
  std::size_t LengthUpTo(std::size_t most) const { return std::min(text_.size(), most); }

  // A bit for each prediction that starts with the word so far.
  std::uint32_t prefix_matches() const { return prefix_matches_; }
  // The prediction's character at the next position, and a bit for each position where it was
  // right.
  int Expected(int prediction) const { return CharacterAt(predictions_[prediction], text_.size()); }
  std::uint32_t HitHistory(int prediction) const { return hit_history_[prediction]; }
  // A context for the character that keeps the word close to the prediction, as 9 does after 1 when
  // the prediction is 20. It is 0 once the two differ by more.
  std::uint32_t NearContext(int prediction) const;

 private:
  std::uint32_t slot_;
  PredictedWords predictions_;
  std::string text_;
  Prefix prefix_;
  std::uint32_t prefix_matches_ = 15;
  std::array<std::uint32_t, 4> hit_history_{};
  std::array<int, 4> difference_{};  // by how much the word is less so far, while that is at most 1
};

// What followed each prefix in the known words. Text is also indexed by its last few characters,
// wherever in a word they stand.
class NextCharTable {
 public:
  static constexpr std::array<int, 3> kOrders = {2, 4, 7};

  struct Entry {
    std::uint16_t check = 0;
    std::uint8_t character = 0;  // 0 at the end of a word
    // 0 if nothing is known, 1 if different characters have followed, and from 2 up if only one
    // has.
    std::uint8_t confidence = 0;
  };

  // Starts with the words of the preset dictionary.
  explicit NextCharTable(std::uint64_t size);

  void Learn(std::string_view word);
  // `context` is a prefix's `whole`, or its Last of one of kOrders.
  Entry After(std::uint32_t context) const;

 private:
  void Update(std::uint32_t context, std::uint8_t character);

  std::vector<Entry> next_chars_;
};

}  // namespace ifcrev::history
