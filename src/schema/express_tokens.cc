#include "schema/express_tokens.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "base/strings.h"

namespace ifcrev::schema {
namespace {

constexpr std::size_t kUnclosed = std::string_view::npos;

bool IsWordCharacter(char c) { return absl::ascii_isalnum(c) || c == '_'; }

// Remarks nest.
std::size_t RemarkLength(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const std::string_view pair = text.substr(at, 2);
    if (pair != "(*" && pair != "*)") continue;
    depth = pair == "(*" ? depth + 1 : depth - 1;
    if (depth == 0) return at + 2;
    ++at;
  }
  return kUnclosed;
}

// The length of the token, remark or white space that starts `text`.
std::size_t PieceLength(std::string_view text) {
  if (text.starts_with("(*")) return RemarkLength(text);
  if (text.starts_with("--")) return std::min(text.find_first_of("\r\n"), text.size());
  if (text.starts_with("\r\n")) return 2;
  if (text[0] == '\'' || text[0] == '"') {
    const std::size_t close = text.find(text[0], 1);
    return close == kUnclosed ? kUnclosed : close + 1;
  }
  if (!IsWordCharacter(text[0])) return 1;
  return std::find_if_not(text.begin(), text.end(), IsWordCharacter) - text.begin();
}

}  // namespace

absl::Status ExpressError(std::string_view file, std::size_t line, std::string_view cause) {
  return absl::InvalidArgumentError(Cat(file, ":", line, ": ", cause));
}

absl::StatusOr<std::vector<Token>> Tokenize(std::string_view text, std::string_view file) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::vector<Token> tokens;
  std::size_t line = 1;
  while (!text.empty()) {
    const std::size_t length = PieceLength(text);
    if (length == kUnclosed) {
      return ExpressError(file, line,
                          text[0] == '(' ? "this remark never ends; close it with *)"
                                         : "this string never ends; add its closing quote");
    }
    const std::string_view piece = text.substr(0, length);
    if (!absl::ascii_isspace(piece[0]) && !piece.starts_with("(*") && !piece.starts_with("--")) {
      tokens.push_back({piece, line});
    }
    line += piece == "\r" ? 1 : std::count(piece.begin(), piece.end(), '\n');
    text.remove_prefix(length);
  }
  tokens.push_back({{}, line});
  return tokens;
}

}  // namespace ifcrev::schema
