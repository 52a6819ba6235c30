#include "text/encoding.h"

#include <algorithm>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/status.h"
#include "base/strings.h"
#include "memory/blocks.h"
#include "memory/buffer.h"
#include "platform/converter.h"
#include "text/unicode.h"

namespace ifcrev::text {
namespace {

std::unique_ptr<platform::Utf8Converter> ConverterFrom(const std::string& encoding) {
  // Strict Shift JIS has a yen sign in place of the backslash that STEP's escapes need.
  for (const char* name : {"shift_jis", "shift-jis", "sjis"}) {
    if (absl::EqualsIgnoreCase(encoding, name)) return platform::Utf8Converter::From("CP932");
  }
  return platform::Utf8Converter::From(encoding);
}

std::size_t LineAtEnd(std::string_view text) {
  return 1 + std::max(std::count(text.begin(), text.end(), '\n'),
                      std::count(text.begin(), text.end(), '\r'));
}

}  // namespace

std::string_view WideEncodingOf(std::string_view bytes) {
  if (bytes.size() < 2) return {};
  const auto zero = [&](std::size_t at) { return at < bytes.size() && bytes[at] == '\0'; };
  const bool little = bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1) && zero(3));
  if (little) return zero(2) && zero(3) ? "UTF-32LE" : "UTF-16LE";
  if (zero(0) && zero(1)) return bytes.size() < 4 || zero(3) ? "" : "UTF-32BE";
  return bytes.starts_with("\xFE\xFF") || (zero(0) && zero(2)) ? "UTF-16BE" : "";
}

absl::Status CheckEncoding(const std::string& encoding) {
  if (ConverterFrom(encoding)) return absl::OkStatus();
  return absl::InvalidArgumentError(
      Cat("unknown encoding \"", encoding,
          "\"; give --encoding a name that `iconv --list` shows, such as windows-1251"));
}

absl::StatusOr<memory::Bytes> Transcode(std::string_view name, const memory::Bytes& bytes,
                                        const std::string& encoding) {
  IFCREV_RETURN_IF_ERROR(CheckEncoding(encoding));
  const std::unique_ptr<platform::Utf8Converter> converter = ConverterFrom(encoding);
  memory::Buffer out;
  for (std::string_view rest = bytes.view(); !rest.empty();) {
    const std::string_view before = rest;
    const std::size_t room = std::min(memory::kBlockSize, 4 * rest.size() + 16);
    const auto [written, valid] = converter->Convert(rest, {out.Spare(room), room});
    out.Commit(written);
    if (!valid) {
      return absl::InvalidArgumentError(
          Cat(name, ":", LineAtEnd(out.view()), ": the text is not valid ", encoding,
              "; name its encoding with --encoding, or save the file again as UTF-8"));
    }
    bytes.Release(before.substr(0, before.size() - rest.size()));
  }
  return std::move(out).Finish();
}

absl::StatusOr<memory::Bytes> FromLegacyEncoding(std::string_view name, const memory::Bytes& bytes,
                                                 const std::string& encoding,
                                                 std::vector<std::string>& warnings) {
  if (!encoding.empty()) return Transcode(name, bytes, encoding);
  std::string_view raw = bytes.view();
  if (raw.starts_with(kUtf8Mark)) raw.remove_prefix(kUtf8Mark.size());
  warnings.push_back(
      Cat(name, ":", LineAtEnd(raw.substr(0, Utf8Prefix(raw))),
          ": the text is not UTF-8, so the file was read as Windows-1252; if that is wrong, "
          "name the encoding with --encoding"));
  std::string text;
  AppendWindows1252(raw, text);
  return memory::Bytes(std::move(text));
}

absl::StatusOr<std::string> DecodeTextFile(std::string_view name, const memory::Bytes& bytes,
                                           const std::string& encoding,
                                           std::vector<std::string>& warnings) {
  memory::Bytes utf8 = bytes;
  if (const std::string wide(WideEncodingOf(bytes.view())); !wide.empty()) {
    IFCREV_ASSIGN_OR_RETURN(utf8, Transcode(name, bytes, wide));
  } else if (!IsUtf8(bytes.view())) {
    IFCREV_ASSIGN_OR_RETURN(utf8, FromLegacyEncoding(name, bytes, encoding, warnings));
  }
  std::string text(utf8.view());
  if (text.starts_with(kUtf8Mark)) text.erase(0, kUtf8Mark.size());
  absl::StrReplaceAll({{"\r\n", "\n"}, {"\r", "\n"}}, &text);
  Compose(text);
  return text;
}

}  // namespace ifcrev::text
