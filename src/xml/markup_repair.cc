#include "xml/markup_repair.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "base/strings.h"
#include "memory/buffer.h"
#include "xml/literals.h"

namespace ifcrev::xml {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

bool IsXmlNameCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_' || c == ':' || c == '-' || c == '.' ||
         !absl::ascii_isascii(c);
}

// Whether `text`, after an &, names a character that XML allows.
bool StartsCharacterReference(std::string_view text) {
  constexpr std::size_t kLongestReference = 16;
  const std::size_t end = text.substr(0, kLongestReference).find(';');
  if (end == kNotFound) return false;
  text = text.substr(0, end);
  if (!text.starts_with('#'))
    return text == "amp" || text == "lt" || text == "gt" || text == "quot" || text == "apos";
  const bool hexadecimal = text.starts_with("#x");
  std::uint32_t code = 0;
  const char* const last = text.data() + text.size();
  if (std::from_chars(text.data() + (hexadecimal ? 2 : 1), last, code, hexadecimal ? 16 : 10).ptr !=
      last) {
    return false;
  }
  return code < ' ' ? IsSpace(static_cast<char>(code))
                    : code < 0xd800 || (code >= 0xe000 && code < 0xfffe) ||
                          (code >= 0x10000 && code < 0x110000);
}

class MarkupRepairer {
 public:
  explicit MarkupRepairer(std::string_view document) : text_(document) {}

  std::optional<memory::Bytes> Run() && {
    for (std::size_t at = text_.find('<'); at < text_.size();) {
      at = StartsMarkup(at) ? PassMarkup(at) : PassCharacter(at);
    }
    if (copied_ == 0) return std::nullopt;
    repaired_.Append(text_.substr(copied_));
    return std::move(repaired_).Finish();
  }

 private:
  char At(std::size_t at) const { return at < text_.size() ? text_[at] : '\0'; }

  std::size_t Skip(std::size_t at, bool (*skipped)(char)) const {
    while (skipped(At(at))) ++at;
    return at;
  }

  std::size_t After(std::size_t at, std::string_view end) const {
    at = text_.find(end, at);
    return at == kNotFound ? text_.size() : at + end.size();
  }

  // Conflict markers count as markup, so that they stay for the parser to refuse.
  bool StartsMarkup(std::size_t at) const {
    const char next = At(at + 1);
    return text_[at] == '<' && (absl::ascii_isalpha(next) || next == '_' || next == '/' ||
                                next == '!' || next == '?' || next == '<' || next == '\0');
  }

  std::size_t PassMarkup(std::size_t at) {
    const std::string_view rest = text_.substr(at);
    if (rest.starts_with("<!--")) return After(at, "-->");
    if (rest.starts_with("<![CDATA[")) return After(at, "]]>");
    if (rest.starts_with("<?")) return After(at, "?>");
    while (at < text_.size() && text_[at] != '>') {
      at = text_[at] == '"' || text_[at] == '\'' ? PassAttributeValue(at) : at + 1;
    }
    return at;
  }

  // Whether the tag's end or its next attribute follows the quote.
  bool EndsValue(std::size_t quote) const {
    const std::size_t next = Skip(quote + 1, IsSpace);
    if (At(next) == '>' || At(next) == '\0' || (At(next) == '/' && At(next + 1) == '>'))
      return true;
    const std::size_t name_end = Skip(next, IsXmlNameCharacter);
    return name_end > next && (At(name_end) == '\0' || At(Skip(name_end, IsSpace)) == '=');
  }

  std::size_t PassAttributeValue(std::size_t open) {
    const char quote = text_[open];
    std::size_t close = text_.find(quote, open + 1);
    for (; close != kNotFound && !EndsValue(close); close = text_.find(quote, close + 1)) {
      // It opens another value, so this one has lost its end and may have taken in whole tags.
      if (text_[close - 1] == '=') return text_.size();
    }
    if (close == kNotFound) return text_.size();
    const std::string_view value = text_.substr(open, close - open);
    if (value.find("</") != kNotFound || value.find("<<<<") != kNotFound) return text_.size();
    for (std::size_t at = open + 1; at < close; ++at) {
      if (text_[at] == quote) {
        Replace(at, quote == '"' ? "&quot;" : "&apos;");
      } else {
        PassCharacter(at);
      }
    }
    return close + 1;
  }

  // A zero stays, as it may be what a failed copy has left of many elements.
  std::size_t PassCharacter(std::size_t at) {
    const char c = text_[at];
    if (c == '<') Replace(at, "&lt;");
    if (c == '&' && !StartsCharacterReference(text_.substr(at + 1))) Replace(at, "&amp;");
    if (c != '\0' && static_cast<unsigned char>(c) < ' ' && !IsSpace(c))
      Replace(at, absl::StrFormat("\\x%02X", c));
    return at + 1;
  }

  void Replace(std::size_t at, std::string_view escaped) {
    repaired_.Append(text_.substr(copied_, at - copied_));
    repaired_.Append(kDamageMark);
    repaired_.Append(escaped);
    copied_ = at + 1;
  }

  const std::string_view text_;
  std::size_t copied_ = 0;
  memory::Buffer repaired_;
};

}  // namespace

std::optional<memory::Bytes> RepairMarkup(std::string_view document) {
  return MarkupRepairer(document).Run();
}

}  // namespace ifcrev::xml
