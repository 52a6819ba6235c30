#include "report/markdown_page.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/strings.h"

namespace ifcrev::report {
namespace {

// GitHub refuses a comment of more than 65536 characters; a script may add a few of its own.
constexpr std::size_t kUsualMarkdownSize = 60000;
constexpr std::size_t kLeastMarkdownSize = 1000;
constexpr std::size_t kNoticeSize = 250;

// Whether the character at `i` can be markup where it stands.
bool NeedsBackslash(std::string_view text, std::size_t i) {
  const char before = i > 0 ? text[i - 1] : ' ';
  const char after = i + 1 < text.size() ? text[i + 1] : ' ';
  switch (text[i]) {
    case '_':
      return !absl::ascii_isalnum(before) || !absl::ascii_isalnum(after);
    case ':':
      return after == '/';
    case '.':
      return absl::EndsWithIgnoreCase(ToAbsl(text.substr(0, i)), "www");
    default:
      return std::string_view("\\`*[]|~$").find(text[i]) != std::string_view::npos;
  }
}

}  // namespace

std::string MarkdownText(std::string_view text) {
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '<' || c == '&') {
      out += c == '<' ? "&lt;" : "&amp;";
    } else if (c == '@' || c == '#') {
      // Hosts look for mentions and issue numbers after they have undone backslashes.
      Append(out, text.substr(i, 1), "&#8203;");
    } else {
      Append(out, NeedsBackslash(text, i) ? "\\" : "", text.substr(i, 1));
    }
  }
  return out;
}

std::string MarkdownId(std::string_view id) {
  const auto allowed = [](char c) { return absl::ascii_isalnum(c) || c == '_' || c == '$'; };
  const bool plain = !id.empty() && std::all_of(id.begin(), id.end(), allowed);
  return plain ? Cat("`", id, "`") : MarkdownText(id);
}

std::string MarkdownRow(const std::vector<std::string>& cells) {
  std::string row = "|";
  for (const std::string& cell : cells) Append(row, " ", cell, " |");
  return row += '\n';
}

std::string MarkdownHead(const std::vector<std::string>& heads, std::size_t text_columns) {
  std::string head = MarkdownRow(heads) + "|";
  for (std::size_t i = 0; i < heads.size(); ++i) head += i < text_columns ? "---|" : "--:|";
  return head += '\n';
}

absl::StatusOr<MarkdownPage> MarkdownPage::Make(std::size_t max_size) {
  if (max_size == 0) max_size = kUsualMarkdownSize;
  if (max_size < kLeastMarkdownSize) {
    return absl::InvalidArgumentError(
        Cat("a Markdown report needs a size of at least ", kLeastMarkdownSize, " bytes"));
  }
  return MarkdownPage(max_size - kNoticeSize);
}

bool MarkdownPage::Add(std::string_view text, std::size_t spare) {
  if (text.size() + spare > room()) return false;
  text_ += text;
  return true;
}

std::string MarkdownPage::Finish(std::string_view left_out) {
  if (!left_out.empty()) {
    Append(text_, "\n**Left out** to stay under ", limit_ + kNoticeSize, " bytes: ", left_out,
           ". The other formats have no such limit.\n");
  }
  return std::move(text_);
}

}  // namespace ifcrev::report
