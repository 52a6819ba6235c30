#include "xml/literals.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/strings.h"
#include "xml/markup_repair.h"

namespace ifcrev::xml {
namespace {

std::string_view TakeDigits(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] >= '0' && text[size] <= '9') ++size;
  const std::string_view digits = text.substr(0, size);
  text.remove_prefix(size);
  return digits;
}

// The character taken, or 0.
char TakeEither(std::string_view& text, char one, char other) {
  if (text.empty() || (text[0] != one && text[0] != other)) return 0;
  const char taken = text[0];
  text.remove_prefix(1);
  return taken;
}

bool IsWord(std::string_view word, const char* spelling) {
  return absl::EqualsIgnoreCase(ToAbsl(word), spelling);
}

bool AppendNonFinite(std::string_view word, std::string& out) {
  const bool negative = TakeEither(word, '+', '-') == '-';
  if (IsWord(word, "nan")) {
    out.append("NAN");
  } else if (IsWord(word, "inf") || IsWord(word, "infinity")) {
    out.append(negative ? "-INF" : "INF");
  } else {
    return false;
  }
  return true;
}

bool AppendNumber(std::string_view word, bool real, std::string& out, WarningLog& log) {
  std::string_view rest = word;
  const char sign = TakeEither(rest, '+', '-');
  const std::string_view whole = TakeDigits(rest);
  const char point = TakeEither(rest, '.', ',');
  const std::string_view fraction = TakeDigits(rest);
  if (whole.empty() && fraction.empty()) return AppendNonFinite(word, out);
  const bool scaled = TakeEither(rest, 'E', 'e') != 0;
  const std::string_view exponent = rest;
  if (scaled) TakeEither(rest, '+', '-');
  if ((scaled && TakeDigits(rest).empty()) || !rest.empty()) return false;

  if (point == ',') log.Count(WarningKind::kDecimalComma, word);
  if (sign == '-') out.push_back('-');
  out.append(whole.empty() ? "0" : whole);
  if (real || point != 0 || scaled) out.push_back('.');
  if (!fraction.empty()) out.append(fraction);
  if (scaled) out.append("E").append(exponent);
  return true;
}

bool AppendLogical(std::string_view word, std::string& out) {
  if (word == "1" || IsWord(word, "true")) {
    out.append(".T.");
  } else if (word == "0" || IsWord(word, "false")) {
    out.append(".F.");
  } else if (IsWord(word, "unknown")) {
    out.append(".U.");
  } else {
    return false;
  }
  return true;
}

void AppendCapitals(std::string_view word, std::string& out) {
  for (const char c : word) out.push_back(absl::ascii_toupper(c));
}

bool AppendEnumeration(std::string_view word, std::string& out) {
  const auto allowed = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
  if (absl::ascii_isdigit(word[0]) || !std::all_of(word.begin(), word.end(), allowed)) return false;
  out.push_back('.');
  AppendCapitals(word, out);
  out.push_back('.');
  return true;
}

bool AppendBinary(std::string_view word, std::string& out) {
  if (!std::all_of(word.begin(), word.end(), absl::ascii_isxdigit)) return false;
  out.append("\"0");
  AppendCapitals(word, out);
  out.push_back('"');
  return true;
}

bool AppendWord(ValueType::Kind kind, std::string_view word, std::string& out, WarningLog& log) {
  switch (kind) {
    case ValueType::Kind::kReal:
    case ValueType::Kind::kInteger:
      return AppendNumber(word, kind == ValueType::Kind::kReal, out, log);
    case ValueType::Kind::kLogical:
      return AppendLogical(word, out);
    case ValueType::Kind::kEnumeration:
      return AppendEnumeration(word, out);
    case ValueType::Kind::kBinary:
      return AppendBinary(word, out);
    default:
      return false;
  }
}

}  // namespace

std::string_view Trimmed(std::string_view text) {
  while (!text.empty() && IsSpace(text.front())) text.remove_prefix(1);
  while (!text.empty() && IsSpace(text.back())) text.remove_suffix(1);
  return text;
}

void AppendString(std::string_view text, std::string& out) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  const auto special = [](unsigned char c) { return c < ' ' || c == '\'' || c == '\\'; };
  out.push_back('\'');
  while (true) {
    const std::size_t plain = std::find_if(text.begin(), text.end(), special) - text.begin();
    out.append(text.substr(0, plain));
    if (plain == text.size()) break;
    const char c = text[plain];
    text.remove_prefix(plain + 1);
    if (c < ' ') {
      out.append({'\\', 'X', '\\', kHexDigits[c / 16], kHexDigits[c % 16]});
    } else {
      out.append(2, c);
    }
  }
  out.push_back('\'');
}

void AppendScalar(ValueType::Kind kind, std::string_view text, std::string& out, WarningLog& log) {
  if (kind == ValueType::Kind::kString || kind == ValueType::Kind::kUnknown) {
    if (text.find(kDamageMark) == std::string_view::npos) return AppendString(text, out);
    out += log.Unreadable(text);
    return;
  }
  const std::string_view word = Trimmed(text);
  if (word.empty()) {
    out.push_back('$');
  } else if (!AppendWord(kind, word, out, log)) {
    out += log.Unreadable(word);
  }
}

std::size_t AppendScalars(ValueType::Kind kind, std::string_view text, std::string& out,
                          WarningLog& log) {
  std::size_t count = 0;
  for (text = Trimmed(text); !text.empty(); ++count) {
    const std::size_t size = std::find_if(text.begin(), text.end(), IsSpace) - text.begin();
    if (count > 0) out.push_back(',');
    AppendScalar(kind, text.substr(0, size), out, log);
    text = Trimmed(text.substr(size));
  }
  return count;
}

}  // namespace ifcrev::xml
