#include "validate/number_lists.h"

#include <span>

#include "step/lexer.h"

namespace ifcrev::validate {
namespace {

// Each of these gives the end of what it accepts, or null. The reader has checked the syntax.

const char* PassPlainNumber(const char* text, bool real) {
  const char* const first = text + (*text == '-' ? 1 : 0);
  text = first;
  while (step::IsDigit(*text)) ++text;
  if (text == first || (*text == '.') != real) return nullptr;
  if (!real) return text;
  ++text;
  while (step::IsDigit(*text) || *text == 'E' || *text == '-' || *text == '+') ++text;
  return text;
}

const char* PassPlainList(const char* text, std::span<const schema::Level> levels, bool real) {
  const schema::Level& bounds = levels.front();
  if (*text != '(' || bounds.kind == schema::Aggregate::kArray) return nullptr;
  std::int64_t count = 0;
  do {
    text = step::SkipBlank(text + 1);
    text = levels.size() > 1 ? PassPlainList(text, levels.subspan(1), real)
                             : PassPlainNumber(text, real);
    if (text == nullptr) return nullptr;
    ++count;
  } while (*text == ',');
  const bool fits =
      count >= bounds.lower && (bounds.upper == schema::Level::kUnbounded || count <= bounds.upper);
  return *text == ')' && fits ? text + 1 : nullptr;
}

}  // namespace

bool IsPlainNumberList(step::Parameter list, const schema::TypeUse& use) {
  const schema::TypeUse* member = &use;
  while (member->type != nullptr && member->type->underlying.levels.empty()) {
    member = &member->type->underlying;
  }
  const bool real = member->primitive == schema::Primitive::kReal;
  return (real || member->primitive == schema::Primitive::kInteger) &&
         PassPlainList(list.spelling().data(), use.levels, real) != nullptr;
}

}  // namespace ifcrev::validate
