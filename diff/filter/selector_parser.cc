#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/status.h"
#include "base/strings.h"
#include "filter/selector.h"
#include "text/unicode.h"

namespace ifcrev::filter {
namespace {

// Reads `key=a,b key!="c d" or key=e f`. A bare value runs on over spaces, up to a comma, the next
// key or a joining word, so that place=Level 1 needs no second level of quoting in a shell.
class SelectorParser {
 public:
  explicit SelectorParser(std::string_view text) : rest_(text) {}

  absl::StatusOr<Selector> Parse() {
    Selector selector;
    selector.alternatives.emplace_back();
    while (true) {
      IFCREV_ASSIGN_OR_RETURN(Condition condition, ParseCondition());
      selector.alternatives.back().push_back(std::move(condition));
      SkipSpaces();
      if (rest_.empty()) return selector;
      if (TakeWord("or")) {
        selector.alternatives.emplace_back();
      } else {
        TakeWord("and");
      }
    }
  }

 private:
  struct Head {
    std::string_view key;
    bool negated;
    std::size_t size;
  };

  static std::string_view Trimmed(std::string_view text) {
    return ToStd(absl::StripLeadingAsciiWhitespace(ToAbsl(text)));
  }

  // The `key=` or `key!=` with which the text starts.
  static std::optional<Head> HeadOf(std::string_view text) {
    const std::size_t letters =
        std::find_if_not(text.begin(), text.end(), absl::ascii_isalpha) - text.begin();
    const std::string_view after = Trimmed(text.substr(letters));
    const bool negated = after.starts_with("!=");
    if (letters == 0 || !(negated || after.starts_with('='))) return std::nullopt;
    return Head{text.substr(0, letters), negated, text.size() - after.size() + (negated ? 2 : 1)};
  }

  static bool StartsWithWord(std::string_view text, std::string_view word) {
    return absl::StartsWithIgnoreCase(ToAbsl(text), ToAbsl(word)) &&
           (text.size() == word.size() || absl::ascii_isspace(text[word.size()]));
  }

  static bool StartsCondition(std::string_view text) {
    for (const std::string_view word : {"and", "or"}) {
      if (!StartsWithWord(text, word)) continue;
      text = Trimmed(text.substr(word.size()));
      if (text.empty()) return true;
      break;
    }
    return HeadOf(text).has_value();
  }

  void SkipSpaces() { rest_ = Trimmed(rest_); }

  bool TakeWord(std::string_view word) {
    if (!StartsWithWord(rest_, word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  absl::StatusOr<Condition> ParseCondition() {
    SkipSpaces();
    std::optional<Head> head = HeadOf(rest_);
    if (!head && absl::StartsWithIgnoreCase(ToAbsl(rest_), "Ifc")) head = {"class", false, 0};
    if (!head) {
      return absl::InvalidArgumentError(Cat("expected a condition such as class=IfcWall, not ",
                                            rest_.empty() ? "the end" : Cat("\"", rest_, "\"")));
    }
    rest_.remove_prefix(head->size);
    std::vector<std::string> patterns;
    while (true) {
      IFCREV_ASSIGN_OR_RETURN(patterns.emplace_back(), ParseValue(head->key));
      SkipSpaces();
      if (!rest_.starts_with(',')) break;
      rest_ = Trimmed(rest_.substr(1));
      if (HeadOf(rest_)) break;
    }
    return Condition::Make(head->key, std::move(patterns), head->negated);
  }

  absl::StatusOr<std::string> ParseValue(std::string_view key) {
    SkipSpaces();
    if (rest_.starts_with('"') || rest_.starts_with('\'')) {
      const std::size_t close = rest_.find(rest_.front(), 1);
      if (close == std::string_view::npos) {
        return absl::InvalidArgumentError(Cat("the quotation ", rest_, " does not end"));
      }
      std::string value(rest_.substr(1, close - 1));
      rest_.remove_prefix(close + 1);
      return value;
    }
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != ',' &&
           !(absl::ascii_isspace(rest_[end]) && StartsCondition(rest_.substr(end + 1)))) {
      ++end;
    }
    std::string value(absl::StripAsciiWhitespace(ToAbsl(rest_.substr(0, end))));
    rest_.remove_prefix(end);
    if (value.empty()) return absl::InvalidArgumentError(Cat(key, " needs a value"));
    return value;
  }

  std::string_view rest_;
};

}  // namespace

absl::StatusOr<Selector> ParseSelector(std::string_view expression) {
  // Models are read into this form, and some systems type accents in another.
  std::string composed(expression);
  if (text::IsUtf8(composed)) text::Compose(composed);
  return SelectorParser(composed).Parse();
}

}  // namespace ifcrev::filter
