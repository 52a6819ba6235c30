#include "step/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <mutex>
#include <optional>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "text/encoding.h"
#include "text/unicode.h"

namespace ifcrev::step {
namespace {

// \PA\ to \PI\ select the parts 1 to 9 of ISO 8859.
constexpr int kCodePages = 9;

// The UTF-8 of a byte above 127; empty if the page has no such character.
std::string_view CodePageCharacter(int page, unsigned char byte) {
  static std::array<std::once_flag, kCodePages> loaded;
  static std::array<std::array<std::string, 128>, kCodePages> characters;
  std::call_once(loaded[page], [page] {
    const std::string encoding = Cat("ISO-8859-", page + 1);
    for (int low = 0; low < 128; ++low) {
      const memory::Bytes one(std::string(1, static_cast<char>(128 + low)));
      const absl::StatusOr<memory::Bytes> utf8 = text::Transcode("", one, encoding);
      if (utf8.ok()) characters[page][low] = utf8->view();
    }
  });
  return characters[page][byte - 128];
}

std::optional<char32_t> TakeHexDigits(std::string_view& text, std::size_t digits) {
  if (text.size() < digits) return std::nullopt;
  std::uint32_t value = 0;
  const char* const end = text.data() + digits;
  if (std::from_chars(text.data(), end, value, 16).ptr != end) return std::nullopt;
  text.remove_prefix(digits);
  return value;
}

// Resolves the apostrophes and escapes of one literal, which is UTF-8 without line breaks.
// An escape that is malformed or names no character stays as it is written.
class Unescaper {
 public:
  // Some exporters write paths without doubling their backslashes. In such a string a pair is two
  // backslashes, and only what stands for a character is a directive.
  enum class Backslashes : std::uint8_t { kDoubled, kLone };

  Unescaper(std::string_view literal, Backslashes backslashes, std::string& out)
      : rest_(literal), backslashes_(backslashes), out_(out) {}

  // False if backslashes were taken as doubled, and one is not.
  bool Run() {
    while (true) {
      const auto special = [](char c) { return c == '\\' || c == '\''; };
      const std::size_t plain = std::find_if(rest_.begin(), rest_.end(), special) - rest_.begin();
      out_.append(rest_.substr(0, plain));
      rest_.remove_prefix(plain);
      if (rest_.empty()) return true;
      if (Take("''") || Take("'")) {
        out_.push_back('\'');
      } else if (!TakeDirective()) {
        if (backslashes_ == Backslashes::kDoubled && !Take("\\\\")) return false;
        if (backslashes_ == Backslashes::kLone) rest_.remove_prefix(1);
        out_.push_back('\\');
      }
    }
  }

  // Whether a directive said which characters it means, as opposed to giving mere bytes.
  bool named_characters() const { return named_characters_; }

 private:
  bool Take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  bool TakeDirective() {
    const std::string_view start = rest_;
    const std::size_t written = out_.size();
    if (ReadDirective()) return true;
    rest_ = start;
    out_.resize(written);
    return false;
  }

  bool ReadDirective() {
    if (Take("\\X2\\")) return ReadCodes(4);
    if (Take("\\X4\\")) return ReadCodes(8);
    if (Take("\\X\\")) return ReadCode(2);
    if (Take("\\S\\")) return ReadShifted();
    if (Take("\\P")) return ReadCodePage();
    return backslashes_ == Backslashes::kDoubled && (Take("\\N\\") || Take("\\F\\"));
  }

  bool ReadCodes(std::size_t digits) {
    while (!Take("\\X0\\")) {
      if (!ReadCode(digits)) return false;
    }
    named_characters_ = true;
    return true;
  }

  bool ReadCode(std::size_t digits) {
    std::optional<char32_t> code = TakeHexDigits(rest_, digits);
    if (code && *code >> 10 == 0xD800 >> 10) {
      // Exporters that escape one UTF-16 unit at a time split a pair over two directives.
      Take("\\X0\\\\X2\\");
      const std::optional<char32_t> low = TakeHexDigits(rest_, digits);
      if (!low || *low >> 10 != 0xDC00 >> 10) return false;
      code = 0x10000 + ((*code & 0x3FF) << 10 | (*low & 0x3FF));
    }
    if (!code || !text::IsScalar(*code)) return false;
    text::AppendUtf8(*code, out_);
    return true;
  }

  bool ReadShifted() {
    if (rest_.empty() || rest_[0] < ' ' || rest_[0] > '~') return false;
    const auto byte = static_cast<unsigned char>(rest_[0] + 128);
    // An apostrophe here should stand alone, but some exporters double it.
    const std::size_t apostrophes = std::min(rest_.find_first_not_of('\''), rest_.size());
    rest_.remove_prefix(apostrophes > 0 && apostrophes % 2 == 0 ? 2 : 1);
    if (page_ == 0) {
      text::AppendUtf8(byte, out_);
      return true;
    }
    named_characters_ = true;
    const std::string_view character = CodePageCharacter(page_, byte);
    out_.append(character);
    return !character.empty();
  }

  bool ReadCodePage() {
    if (rest_.size() < 2 || rest_[0] < 'A' || rest_[0] >= 'A' + kCodePages || rest_[1] != '\\') {
      return false;
    }
    page_ = rest_[0] - 'A';
    rest_.remove_prefix(2);
    return backslashes_ == Backslashes::kDoubled || rest_.starts_with("\\S\\");
  }

  std::string_view rest_;
  Backslashes backslashes_;
  std::string& out_;
  int page_ = 0;
  bool named_characters_ = false;
};

// "C:\N\plan.pdf" is a path, although it is well-formed with a print directive.
bool StartsWithDriveAndLoneBackslash(std::string_view literal) {
  return literal.size() > 3 && absl::ascii_isalpha(literal[0]) && literal.substr(1, 2) == ":\\" &&
         std::string_view("NFP").find(literal[3]) != std::string_view::npos;
}

// Returns Unescaper::named_characters().
bool AppendUnescaped(std::string_view literal, std::string& out) {
  const std::size_t start = out.size();
  Unescaper doubled(literal, Unescaper::Backslashes::kDoubled, out);
  if (!StartsWithDriveAndLoneBackslash(literal) && doubled.Run()) return doubled.named_characters();
  out.resize(start);
  Unescaper lone(literal, Unescaper::Backslashes::kLone, out);
  lone.Run();
  return lone.named_characters();
}

bool IsAsciiText(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

// Takes the characters of `text` from `start` on, all below U+0100, for the bytes of `encoding`.
void ReadAgainAs(const std::string& encoding, std::string& text, std::size_t start) {
  std::string bytes;
  for (std::size_t at = start; at < text.size(); ++at) {
    const auto first = static_cast<unsigned char>(text[at]);
    bytes.push_back(static_cast<char>(first < 0x80 ? first : first << 6 | (text[++at] & 0x3F)));
  }
  if (IsAsciiText(bytes)) return;
  const absl::StatusOr<memory::Bytes> utf8 =
      text::Transcode("", memory::Bytes(std::move(bytes)), encoding);
  if (utf8.ok()) text.replace(start, std::string::npos, utf8->view());
}

}  // namespace

bool TextDecoder::Decode(std::string_view literal, std::string& out) const {
  // A line may end anywhere, even inside an escape, and its end is no part of the string.
  const auto ends_line = [](char c) { return c == '\n' || c == '\r'; };
  std::string joined;
  if (std::any_of(literal.begin(), literal.end(), ends_line)) {
    std::remove_copy_if(literal.begin(), literal.end(), std::back_inserter(joined), ends_line);
    literal = joined;
  }
  const bool guessed = !text::IsUtf8(literal);
  std::string transcoded;
  if (guessed) {
    text::AppendWindows1252(literal, transcoded);
    literal = transcoded;
  }
  const std::size_t start = out.size();
  const bool named_characters = AppendUnescaped(literal, out);
  if (!encoding_.empty() && !named_characters && IsAsciiText(literal)) {
    ReadAgainAs(encoding_, out, start);
  }
  text::Compose(out, start);
  return guessed;
}

}  // namespace ifcrev::step
