#include "text/printable.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdint>

#include "absl/strings/str_format.h"

namespace ifcrev::text {
namespace {

constexpr std::string_view kReplacementCharacter = "\xEF\xBF\xBD";

struct Character {
  std::int32_t code;  // negative for a byte that is not UTF-8
  std::string_view bytes;
};

// Removes the first character from `text`, which is not empty.
Character TakeCharacter(std::string_view& text) {
  std::int32_t code = static_cast<unsigned char>(text.front());
  utf8proc_ssize_t size = 1;
  if (code >= 0x80) {
    size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                            static_cast<utf8proc_ssize_t>(text.size()), &code);
  }
  const Character character{size < 0 ? -1 : code, text.substr(0, size < 0 ? 1 : size)};
  text.remove_prefix(character.bytes.size());
  return character;
}

bool IsPlainAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= 0x20 && c < 0x7f; });
}

// C0 and C1 controls, line separators, bidirectional embeddings and isolates, and the two code
// points that XML forbids.
bool NeedsEscape(std::int32_t code) {
  return code < 0x20 || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xfffe || code == 0xffff;
}

std::string EscapeOf(std::int32_t code) {
  if (code == '\n') return "\\n";
  if (code == '\r') return "\\r";
  if (code == '\t') return "\\t";
  return absl::StrFormat("\\u%04x", code);
}

std::size_t ColumnsOf(const Character& character) {
  return character.code < 0x80 ? 1 : utf8proc_charwidth(character.code);
}

}  // namespace

std::string Printable(std::string_view text) {
  if (IsPlainAscii(text)) return std::string(text);
  std::string out;
  while (!text.empty()) {
    const Character character = TakeCharacter(text);
    if (character.code < 0) {
      out += kReplacementCharacter;
    } else if (NeedsEscape(character.code)) {
      out += EscapeOf(character.code);
    } else {
      out += character.bytes;
    }
  }
  return out;
}

std::string ValidUtf8(std::string_view text) {
  if (IsPlainAscii(text)) return std::string(text);
  std::string out;
  while (!text.empty()) {
    const Character character = TakeCharacter(text);
    out += character.code < 0 ? kReplacementCharacter : character.bytes;
  }
  return out;
}

std::size_t DisplayWidth(std::string_view text) {
  if (IsPlainAscii(text)) return text.size();
  std::size_t width = 0;
  while (!text.empty()) width += ColumnsOf(TakeCharacter(text));
  return width;
}

std::string Shortened(std::string_view text, std::size_t width) {
  if (DisplayWidth(text) <= width) return std::string(text);
  constexpr std::string_view kEllipsis = "...";
  std::string out;
  for (std::size_t used = kEllipsis.size(); !text.empty();) {
    const Character character = TakeCharacter(text);
    used += ColumnsOf(character);
    if (used > width) break;
    out += character.bytes;
  }
  return out += kEllipsis.substr(0, width);
}

std::string Elided(std::string_view text, std::size_t width) {
  std::size_t left = DisplayWidth(text);
  if (left <= width) return std::string(text);
  const std::size_t tail = width * 2 / 5;
  const std::string head = Shortened(text, width - tail);
  while (left > tail) left -= ColumnsOf(TakeCharacter(text));
  return head + std::string(text);
}

std::string Padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, DisplayWidth(text)), ' ');
}

}  // namespace ifcrev::text
