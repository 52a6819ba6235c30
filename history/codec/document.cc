#include "history/codec/document.h"

#include <algorithm>
#include <functional>

#include "base/assert.h"
#include "base/strings.h"

namespace ifcrev::history {
namespace {

struct RecordText {
  std::uint64_t number = 0;
  std::string_view text;  // after the number
  std::uint32_t position = 0;
};

std::vector<RecordText> SortedRecords(std::string_view text) {
  std::vector<RecordText> records = {{.text = text}};
  Lexer lexer(text);
  for (Lexeme lexeme = lexer.Next(); lexeme.kind != Kind::kEnd; lexeme = lexer.Next()) {
    if (lexeme.kind != Kind::kDefinition) continue;
    const std::string_view rest = records.back().text;
    const std::size_t length = lexeme.value.data() - rest.data();
    records.back().text = rest.substr(0, length);
    records.push_back({lexeme.number, rest.substr(length + lexeme.value.size()),
                       static_cast<std::uint32_t>(records.size())});
  }
  std::stable_sort(records.begin(), records.end(),
                   [](const RecordText& a, const RecordText& b) { return a.number < b.number; });
  return records;
}

// Gives a reference the index of its record. One that has none stays the digits that it is.
void Resolve(const std::vector<std::uint64_t>& numbers, Lexeme& lexeme) {
  const auto found = std::lower_bound(numbers.begin(), numbers.end(), lexeme.number);
  const bool defined = found != numbers.end() && *found == lexeme.number;
  lexeme.kind = defined ? Kind::kReference : Kind::kReal;
  lexeme.number = found - numbers.begin();
}

void AppendRecord(std::string_view text, Document& document) {
  Lexer lexer(text);
  std::string separator;
  Lexeme lexeme;
  do {
    lexeme = lexer.Next();
    if (lexeme.kind == Kind::kReference || lexeme.kind == Kind::kDefinition) {
      Resolve(document.numbers, lexeme);
    }
    separator.assign(lexeme.separator) += static_cast<char>(lexeme.kind);
    const bool is_word = lexeme.kind >= Kind::kReal;
    document.fields.push_back({document.separators.Intern(separator),
                               is_word ? document.words.Intern(lexeme.value)
                                       : static_cast<std::uint32_t>(lexeme.number)});
  } while (lexeme.kind != Kind::kEnd);
  document.starts.push_back(static_cast<std::uint32_t>(document.fields.size()));
}

void RenderField(const Document& document, Field field, std::string& out) {
  const std::string_view separator = document.separators[field.separator];
  out += separator.substr(0, separator.size() - 1);
  switch (document.kind(field.separator)) {
    case Kind::kEnd:
      break;
    case Kind::kReference:
      Append(out, document.numbers[field.value]);
      break;
    case Kind::kInteger:
      Append(out, field.value);
      break;
    default:
      out += document.words[field.value];
  }
}

}  // namespace

std::uint32_t& Vocabulary::BucketOf(std::string_view word) {
  const std::size_t mask = buckets_.size() - 1;
  std::size_t index = std::hash<std::string_view>()(word) & mask;
  while (buckets_[index] != kNone && (*this)[buckets_[index]] != word) index = (index + 1) & mask;
  return buckets_[index];
}

std::uint32_t Vocabulary::Intern(std::string_view word) {
  if (size() >= buckets_.size() / 2) {
    buckets_.assign(std::max<std::size_t>(256, buckets_.size() * 2), kNone);
    for (std::uint32_t id = 0; id < size(); ++id) BucketOf((*this)[id]) = id;
  }
  std::uint32_t& bucket = BucketOf(word);
  if (bucket == kNone) {
    bucket = size();
    text_ += word;
    starts_.push_back(text_.size());
  }
  return bucket;
}

Document Tokenize(std::string_view text, const Document& base) {
  const std::vector<RecordText> records = SortedRecords(text);
  Document document{.separators = base.separators, .words = base.words};
  document.order.resize(records.size());
  for (const RecordText& record : records) {
    document.order[record.position] = static_cast<std::uint32_t>(document.numbers.size());
    document.numbers.push_back(record.number);
  }
  for (const RecordText& record : records) AppendRecord(record.text, document);
  IFCREV_ASSERT(document.records() == records.size() && document.order[0] == 0);
  return document;
}

std::optional<std::string> TextOf(const Document& document, std::uint64_t max_size) {
  IFCREV_ASSERT(document.numbers.size() == document.records());
  IFCREV_ASSERT(document.order.size() == document.records());
  std::string out;
  for (const std::uint32_t index : document.order) {
    if (index > 0) Append(out, document.numbers[index]);
    for (const Field field : document.record(index)) {
      RenderField(document, field, out);
      if (out.size() > max_size) return std::nullopt;
    }
  }
  return out;
}

}  // namespace ifcrev::history
