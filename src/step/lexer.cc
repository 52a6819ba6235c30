#include "step/lexer.h"

#include <cstring>

#include "absl/strings/ascii.h"
#include "step/number.h"

namespace ifcrev::step {
namespace {

// The length of what starts at a backslash. An escape must be taken whole, because its last
// backslash starts no other, and because \S\ may be followed by an apostrophe that ends nothing.
int EscapeLength(const char* at) {
  if (at[1] == '\\') return 2;
  if (at[1] == 'S' && at[2] == '\\') return at[3] == '\0' ? 3 : 4;
  if (at[1] == 'X' && at[2] == '\\') return 3;
  const bool directive = (at[1] == 'X' && IsDigit(at[2])) || (at[1] == 'P' && IsLetter(at[2]));
  return directive && at[3] == '\\' ? 4 : 1;
}

const char* SkipString(const char* text) {
  bool plain = false;
  text = FindStringEnd(text + 1, plain);
  return *text == '\0' ? text : text + 1;
}

const char* SkipList(const char* text) {
  std::size_t depth = 1;
  for (++text;;) {
    text = ActiveKernel().pass_lists(text, depth);
    if (depth == 0 || *text == '\0') return text;
    if (*text == '\'') {
      text = SkipString(text);
    } else {
      text = text[1] == '*' ? SkipComments(text) : text + 1;
    }
  }
}

}  // namespace

const char* SkipComments(const char* text) {
  while (text[0] == '/' && text[1] == '*') {
    const char* end = std::strstr(text + 2, "*/");
    if (end == nullptr) return text + std::strlen(text);
    for (text = end + 2; IsSpace(*text);) ++text;
  }
  return text;
}

const char* AfterKeyword(const char* text, std::string_view keyword) {
  for (const char wanted : keyword) {
    if (absl::ascii_toupper(*text++) != wanted) return nullptr;
  }
  return IsNameCharacter(*text) ? nullptr : text;
}

const char* FindEscapedStringEnd(const char* text) {
  for (;; text = ActiveKernel().find_text_stop(text)) {
    if (*text == '\0' || (text[0] == '\'' && text[1] != '\'')) return text;
    text += *text == '\'' ? 2 : *text == '\\' ? EscapeLength(text) : 1;
  }
}

const char* SkipValue(const char* text) {
  switch (*text) {
    case '\0':
      return text;
    case '$':
    case '*':
      return text + 1;
    case '\'':
      return SkipString(text);
    case '(':
      return SkipList(text);
    case '#':
      return SkipName(text + 1);
    default:
      break;
  }
  if (IsDigit(*text) || *text == '-') {
    const char* end = text + 1;
    while (IsDigit(*end) || *end == '.') ++end;
    if (*end == ',' || *end == ')') return end;
  }
  if (Number number; const char* end = StartsName(text) ? nullptr : ReadNumber(text, number))
    return end;
  if (*text == '.' || *text == '"') {
    const char* end = SkipName(text + 1);
    return *end == *text ? end + 1 : end;
  }
  const char* list = SkipBlank(SkipName(text + 1));
  return *list == '(' ? SkipList(list) : list;
}

}  // namespace ifcrev::step
