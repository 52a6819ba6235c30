#include "text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

namespace ifcrev::text {
namespace {

const utf8proc_uint8_t* Octets(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

// The length of the character that starts `text`; negative if it is malformed.
utf8proc_ssize_t FirstCharacter(std::string_view text, utf8proc_int32_t& code) {
  return utf8proc_iterate(Octets(text), static_cast<utf8proc_ssize_t>(text.size()), &code);
}

bool StartsCluster(std::string_view text) {
  utf8proc_int32_t code = 0;
  if (FirstCharacter(text, code) < 0) return false;
  const utf8proc_category_t category = utf8proc_category(code);
  const bool mark = category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
  const bool hangul_vowel_or_tail = code >= 0x1160 && code <= 0x11FF;
  return !mark && !hangul_vowel_or_tail;
}

// Ordering a run of accents takes quadratic time, so long text is composed piece by piece.
std::size_t PieceToCompose(std::string_view text) {
  constexpr std::size_t kLongest = 512;
  if (text.size() <= kLongest) return text.size();
  for (std::size_t size = kLongest; size > kLongest / 2; --size) {
    if (StartsCluster(text.substr(size))) return size;
  }
  return Utf8Prefix(text.substr(0, kLongest));
}

void AppendComposed(std::string_view text, std::string& out) {
  utf8proc_uint8_t* composed = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(Octets(text), static_cast<utf8proc_ssize_t>(text.size()), &composed,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  if (size < 0) throw std::bad_alloc();  // The only failure that well-formed text can meet.
  const std::unique_ptr<void, decltype(&std::free)> owner(composed, std::free);
  out.append(reinterpret_cast<const char*>(composed), size);
}

}  // namespace

std::size_t Utf8Prefix(std::string_view bytes) {
  std::size_t size = 0;
  while (size < bytes.size()) {
    if (std::uint64_t word = 0; bytes.size() - size >= sizeof word) {
      std::memcpy(&word, bytes.data() + size, sizeof word);
      if ((word & 0x8080808080808080) == 0) {
        size += sizeof word;
        continue;
      }
    }
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = FirstCharacter(bytes.substr(size), code);
    if (length < 0) break;
    size += length;
  }
  return size;
}

void AppendUtf8(char32_t code, std::string& out) {
  utf8proc_uint8_t bytes[4];
  const utf8proc_ssize_t size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes);
  out.append(reinterpret_cast<const char*>(bytes), size);
}

void AppendWindows1252(std::string_view bytes, std::string& out) {
  // The code page is Latin-1 but for the bytes from 0x80 to 0x9F.
  static constexpr std::u16string_view kOwn = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kOwn.size() == 0x20);
  for (const unsigned char byte : bytes) {
    if (byte < 0x80) {
      out.push_back(static_cast<char>(byte));
    } else {
      AppendUtf8(byte < 0xA0 ? kOwn[byte - 0x80] : byte, out);
    }
  }
}

void Compose(std::string& text, std::size_t from) {
  // Nothing below U+0300, whose first byte this is, ever changes.
  constexpr unsigned char kFirstAccent = 0xCC;
  std::string_view rest = std::string_view(text).substr(from);
  if (std::all_of(rest.begin(), rest.end(), [](unsigned char c) { return c < kFirstAccent; })) {
    return;
  }
  std::string composed;
  while (!rest.empty()) {
    const std::size_t size = PieceToCompose(rest);
    AppendComposed(rest.substr(0, size), composed);
    rest.remove_prefix(size);
  }
  text.replace(from, std::string::npos, composed);
}

}  // namespace ifcrev::text
