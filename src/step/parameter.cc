#include <cmath>
#include <limits>

#include "base/strings.h"
#include "step/instance.h"
#include "step/lexer.h"
#include "step/number.h"
#include "step/table.h"
#include "step/unreadable.h"

namespace ifcrev::step {
namespace {

constexpr double kUnreadableReal = std::numeric_limits<double>::quiet_NaN();

bool IsUnreadable(const char* text) { return *text == '#' && RefersToUnreadable(text); }

// Calls take(number) for each number in the value at `text`.
template <typename Take>
void ForEachNumber(const char* text, Take take) {
  std::size_t depth = 0;
  do {
    Number number;
    if (*text == '(' || *text == ')') {
      depth += *text++ == '(' ? 1 : -1;
    } else if (*text == ',' || IsSpace(*text)) {
      ++text;
    } else if (const char* end = ReadNumberInline(text, number)) {
      take(number);
      text = end;
    } else if (IsLetter(*text)) {
      text = SkipBlank(SkipName(text));
      if (*text == '(') ++depth, ++text;
    } else {
      if (IsUnreadable(text)) take(Number{.real = kUnreadableReal});
      text = text[0] == '/' && text[1] == '*' ? SkipComments(text) : SkipValue(text);
    }
  } while (depth > 0 && *text != '\0');
}

std::int64_t IntegerOf(const Number& number, std::int64_t otherwise) {
  if (number.is_integer) return number.integer;
  return std::abs(number.real) < 0x1p62 ? static_cast<std::int64_t>(number.real) : otherwise;
}

}  // namespace

Parameter::Kind Parameter::kind() const {
  switch (*text_) {
    case '\0':
    case '$':
      return Kind::kNull;
    case '*':
      return Kind::kDerived;
    case '#':
      return RefersToUnreadable(text_) ? Kind::kUnreadable : Kind::kReference;
    case '(':
      return Kind::kList;
    case '\'':
      return Kind::kString;
    case '"':
      return Kind::kBinary;
    default:
      break;
  }
  if (IsDigit(*text_) || *text_ == '-') {
    const char* end = text_ + 1;
    while (IsDigit(*end)) ++end;
    if (*end == '.') return Kind::kReal;
  } else if (StartsName(text_)) {
    return *text_ == '.' ? Kind::kLiteral : Kind::kTyped;
  }
  if (Number number; ReadNumber(text_, number) != nullptr)
    return number.is_integer ? Kind::kInteger : Kind::kReal;
  return *text_ == '.' ? Kind::kLiteral : Kind::kTyped;
}

Parameter Parameter::inner() const {
  if (!IsLetter(*text_) || kind() != Kind::kTyped) return *this;
  const char* list = SkipBlank(SkipName(text_));
  const char* content = *list == '(' ? SkipBlank(list + 1) : nullptr;
  return content == nullptr || *content == ')' ? Parameter() : Parameter(table_, content);
}

double Parameter::real(double otherwise) const {
  Number number;
  if (ReadNumber(inner().text_, number) != nullptr) return number.real;
  return IsUnreadable(text_) ? kUnreadableReal : otherwise;
}

std::int64_t Parameter::integer(std::int64_t otherwise) const {
  Number number;
  return ReadNumber(inner().text_, number) != nullptr ? IntegerOf(number, otherwise) : otherwise;
}

bool Parameter::boolean(bool otherwise) const {
  const char* text = inner().text_;
  if (*text != '.') return otherwise;
  const char first = static_cast<char>(text[1] | 0x20);
  if (first == 't' && (text[2] == '.' || literal() == "TRUE")) return true;
  return first == 'f' && (text[2] == '.' || literal() == "FALSE") ? false : otherwise;
}

std::string Parameter::text() const {
  const char* text = inner().text_;
  if (*text == '"') return Capitals({text + 1, SkipName(text + 1)});
  if (*text != '\'') return IsUnreadable(text) ? instance().UnreadableName() : std::string();
  bool plain = false;
  const std::string_view literal(text + 1, FindStringEnd(text + 1, plain));
  if (plain) return std::string(literal);
  std::string decoded;
  table_->decoder().Decode(literal, decoded);
  return decoded;
}

std::string Parameter::literal() const {
  const Parameter value = inner();
  if (IsUnreadable(value.text_)) return instance().UnreadableName();
  if (*value.text_ != '.' || value.kind() != Kind::kLiteral) return {};
  return Capitals({value.text_ + 1, SkipName(value.text_ + 1)});
}

std::uint64_t Parameter::reference_number() const {
  std::uint64_t number = 0;
  if (const char* text = inner().text_; *text == '#') ReadDigits(text + 1, number);
  return number;
}

Instance Parameter::instance() const {
  return *inner().text_ == '#' ? table_->Find(reference_number()) : Instance(table_, kNoIndex);
}

std::string_view Parameter::type_name() const {
  return IsLetter(*text_) && kind() == Kind::kTyped ? std::string_view(text_, SkipName(text_))
                                                    : std::string_view();
}

const schema::Type* Parameter::type() const {
  const std::string_view name = type_name();
  return name.empty() ? nullptr : table_->schema().FindType(name);
}

Parameter::Iterator Parameter::begin() const {
  const char* list = inner().text_;
  if (*list != '(') return {};
  const char* first = SkipBlank(list + 1);
  return *first == ')' ? Iterator() : Iterator(table_, first);
}

Parameter::Iterator Parameter::end() const { return {}; }

Parameter::Iterator& Parameter::Iterator::operator++() {
  const char* after = SkipBlank(SkipValue(text_));
  text_ = *after == ',' ? SkipBlank(after + 1) : nullptr;
  return *this;
}

std::size_t Parameter::size() const {
  std::size_t count = 0;
  for (Iterator member = begin(); member != end(); ++member) ++count;
  return count;
}

void Parameter::AppendReals(std::vector<double>& out) const {
  ForEachNumber(text_, [&](const Number& number) { out.push_back(number.real); });
}

void Parameter::AppendIntegers(std::vector<std::int64_t>& out) const {
  ForEachNumber(text_, [&](const Number& number) { out.push_back(IntegerOf(number, 0)); });
}

std::string_view Parameter::spelling() const { return {text_, SkipValue(text_)}; }

}  // namespace ifcrev::step
