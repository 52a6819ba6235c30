// The tokens of ISO 10303-21. Every function here stops at a zero byte, which ends the text, and
// may read memory::Bytes::kPadding bytes past it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "step/kernels.h"

namespace ifcrev::step {

inline bool IsDigit(char c) { return static_cast<unsigned char>(c - '0') < 10; }
inline bool IsLetter(char c) { return static_cast<unsigned char>((c | 0x20) - 'a') < 26; }
inline bool IsNameCharacter(char c) { return IsLetter(c) || IsDigit(c) || c == '_'; }
inline bool IsSpace(char c) { return static_cast<unsigned char>(c - 1) < ' '; }

inline const char* SkipName(const char* text) {
  while (IsNameCharacter(*text)) ++text;
  return text;
}

// Whether a value is plainly a literal or a typed value, and so no odd spelling of a number.
inline bool StartsName(const char* text) {
  return *text == '.' ? IsLetter(text[1]) : (text[0] | 0x20) == 'i' && (text[1] | 0x20) == 'f';
}

const char* SkipComments(const char* text);

// Passes white space and comments.
inline const char* SkipBlank(const char* text) {
  while (IsSpace(*text)) ++text;
  return *text == '/' ? SkipComments(text) : text;
}

// What follows `keyword` if the text starts with it, in any letter case. Otherwise null.
const char* AfterKeyword(const char* text, std::string_view keyword);

const char* FindEscapedStringEnd(const char* text);

// Given the text after a string's opening apostrophe, finds the closing one, or a zero.
// Sets `plain` if the string decodes to itself.
inline const char* FindStringEnd(const char* text, bool& plain) {
  text = ActiveKernel().find_text_stop(text);
  plain = text[0] == '\'' && text[1] != '\'';
  return plain ? text : FindEscapedStringEnd(text);
}

// Passes one well-formed value.
const char* SkipValue(const char* text);

}  // namespace ifcrev::step
