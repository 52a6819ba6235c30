#include "step/syntax_repair.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "base/strings.h"
#include "memory/buffer.h"
#include "step/errors.h"
#include "step/lexer.h"

namespace ifcrev::step {
namespace {

class SyntaxRepairer {
 public:
  explicit SyntaxRepairer(Source& source) : source_(source), copied_(source.text.view().data()) {}

  bool Run(const char* text) && {
    for (text = SkipBlank(text); *text != '\0';) text = SkipBlank(Step(text));
    if (count_ == 0) return false;
    const std::string_view all = source_.text.view();
    repaired_.Append({copied_, all.data() + all.size()});
    source_.warnings.push_back(Cat(Position(source_, first_), ": ",
                                   Counted(count_, "slip in the syntax", "slips in the syntax"),
                                   " (first: ", first_kind_, ")"));
    source_.text = std::move(repaired_).Finish();
    return true;
  }

 private:
  // Passes one token, or one character of it.
  const char* Step(const char* text) {
    if (*text == '\'') return SkipValue(text);
    if (*text == '"') return StepOverQuotes(text);
    const char* const next = SkipBlank(text + 1);
    switch (*text) {
      case '#':
        if (*next == ',' || *next == ')')
          Replace(text, 1, "$", "a # without a number, read as unset");
        break;
      case '(':
        ++depth_;
        [[fallthrough]];
      case ',':
        if (*text == ',' && *next == ')' && depth_ > 1) {
          Replace(text, 1, "", "a comma at the end of a list, left out");
        } else if (*next == ',' || (*text == ',' && *next == ')')) {
          Replace(text + 1, 0, "$", "an empty value, read as unset");
        }
        break;
      case ')':
        if (--depth_ == 0 && (*next == '#' || AfterKeyword(next, "ENDSEC") != nullptr)) {
          Replace(text + 1, 0, ";", "a missing semicolon, put in");
        }
        break;
      default:
        break;
    }
    return next;
  }

  const char* StepOverQuotes(const char* text) {
    const std::string_view content(text + 1, std::strcspn(text + 1, "\"\r\n"));
    if (text[content.size() + 1] != '"') return text + 1;
    if (!std::all_of(content.begin(), content.end(), absl::ascii_isxdigit)) {
      Replace(text, content.size() + 2,
              Cat("'", absl::StrReplaceAll(ToAbsl(content), {{"'", "''"}}), "'"),
              "text in double quotes, read as a string");
    }
    return text + content.size() + 2;
  }

  void Replace(const char* at, std::size_t size, std::string_view replacement,
               std::string_view kind) {
    repaired_.Append({copied_, at});
    repaired_.Append(replacement);
    copied_ = at + size;
    if (count_++ > 0) return;
    first_ = at;
    first_kind_ = kind;
  }

  Source& source_;
  const char* copied_;
  memory::Buffer repaired_;
  std::ptrdiff_t depth_ = 0;
  std::size_t count_ = 0;
  const char* first_ = nullptr;
  std::string_view first_kind_;
};

}  // namespace

bool RepairSyntax(Source& source, const char* data) {
  return !std::exchange(source.repaired, true) && SyntaxRepairer(source).Run(data);
}

}  // namespace ifcrev::step
