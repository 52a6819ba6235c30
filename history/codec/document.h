// A text as records of fields, with its instance numbers taken out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/assert.h"
#include "history/codec/field_lexer.h"

namespace ifcrev::history {

// Stands for no word, no record and no position.
inline constexpr std::uint32_t kNone = 0xFFFFFFFF;

// Strings, numbered in the order in which they first came.
class Vocabulary {
 public:
  std::uint32_t Intern(std::string_view word);

  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  // Valid until the next Intern.
  std::string_view operator[](std::uint32_t id) const {
    IFCREV_ASSERT(id < size());
    return {text_.data() + starts_[id], starts_[id + 1] - starts_[id]};
  }

 private:
  std::uint32_t& BucketOf(std::string_view word);

  std::string text_;
  std::vector<std::size_t> starts_ = {0};
  std::vector<std::uint32_t> buckets_;  // flat, because each version copies its base's vocabulary
};

struct Field {
  std::uint32_t separator = 0;  // the text before the value; its last byte is the value's Kind
  std::uint32_t value = 0;      // by that Kind: a record's index, an integer, a word, or 0

  bool operator==(const Field& other) const = default;
};

// A record runs from the digits of one instance's number to those of the next, and its last field
// has no value. Record 0 is the text before the first instance; the others are sorted by number.
//
// Invariants, which the decoder checks as it builds one: every separator ends in a Kind up to
// kText; every value is the index of a record or a word that exists, where its Kind says so;
// `numbers` has one entry for each record, and `order` is a permutation of the records that starts
// with 0.
struct Document {
  Vocabulary separators;
  Vocabulary words;
  std::vector<Field> fields;
  std::vector<std::uint32_t> starts = {0};  // each record's first field, and the end of the last
  std::vector<std::uint64_t> numbers;       // by record
  std::vector<std::uint32_t> order;         // the records as they stand in the text

  std::uint32_t records() const { return static_cast<std::uint32_t>(starts.size() - 1); }
  std::span<const Field> record(std::uint32_t index) const {
    IFCREV_ASSERT(index < records());
    return {fields.data() + starts[index], fields.data() + starts[index + 1]};
  }
  // The id of a record's first separator, which names the instance's class. The record may be
  // the unfinished one, once it has a field.
  std::uint32_t class_id(std::uint32_t index) const {
    IFCREV_ASSERT(index <= records() && starts[index] < fields.size());
    return fields[starts[index]].separator;
  }
  Kind kind(std::uint32_t separator) const {
    IFCREV_ASSERT(!separators[separator].empty());
    return static_cast<Kind>(separators[separator].back());
  }
};

// The document's vocabularies continue those of `base`, in the order of its records.
Document Tokenize(std::string_view text, const Document& base);

// Nothing if the text would be longer than `max_size`.
std::optional<std::string> TextOf(const Document& document, std::uint64_t max_size);

}  // namespace ifcrev::history
