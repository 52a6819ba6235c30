#include "step/syntax_repair.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/strings.h"
#include "memory/buffer.h"
#include "step/errors.h"
#include "step/lexer.h"
#include "step/sections.h"
#include "step/unreadable.h"
#include "step/value_repair.h"

namespace ifcrev::step {
namespace {

// An unclosed string or comment makes a scan run far past its instance. A file may be read this
// many times over for that, which keeps the time linear.
constexpr std::ptrdiff_t kMostRereadings = 16;

const char* SkipSpaces(const char* text) {
  while (*text == ' ' || *text == '\t') ++text;
  return text;
}

bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }

class SyntaxRepairer {
 public:
  SyntaxRepairer(Source& source, const schema::Schema& schema, const Limits& limits)
      : source_(source),
        schema_(schema),
        nesting_(std::min(limits.nesting, Scanner::kDeepestNesting)),
        scanner_(nullptr, source.decoder, nesting_),
        copied_(source.text.view().data()),
        budget_(kMostRereadings * std::ssize(source.text.view())) {}

  bool Run(const char* text) && {
    while (text != nullptr && budget_ > 0) text = Step(SkipBlank(text));
    const std::string_view all = source_.text.view();
    if (copied_ == all.data()) return false;
    repaired_.Append({copied_, all.data() + all.size()});
    if (slips_ > 0) {
      source_.warnings.push_back(Cat(Position(source_, first_slip_), ": ",
                                     Counted(slips_, "slip in the syntax", "slips in the syntax"),
                                     " (first: ", first_kind_, ")"));
    }
    for (std::string& warning : unreadable_.Warnings(source_.name))
      source_.warnings.push_back(std::move(warning));
    source_.text = std::move(repaired_).Finish();
    return true;
  }

 private:
  // "#12=IFCWALL(". Both are null if the text starts otherwise.
  struct Head {
    const char* name = nullptr;
    const char* list = nullptr;
  };

  const char* LookPastBlank(const char* text) {
    const char* const end = SkipBlank(text);
    budget_ -= end - text;
    return end;
  }

  Head HeadAt(const char* text) {
    if (*text != '#' || !IsDigit(*++text)) return {};
    while (IsDigit(*text)) ++text;
    if (*(text = LookPastBlank(text)) != '=') return {};
    const char* const name = LookPastBlank(text + 1);
    const char* const list = LookPastBlank(SkipName(*name == '!' ? name + 1 : name));
    return *list == '(' && list != name ? Head{name, list} : Head{};
  }

  bool StartsStatement(const char* text) {
    return HeadAt(text).list != nullptr || AfterKeyword(text, "ENDSEC") != nullptr;
  }

  // Passes one statement. Null if nothing more can be repaired.
  const char* Step(const char* text) {
    if (const char* after = AfterStatement(text, "ENDSEC")) return AfterDataStart(after);
    const Head head = HeadAt(text);
    if (head.list == nullptr) return StepOverStray(text);
    const char* end = scanner_.Check(head.list);
    if (end == nullptr) {
      budget_ -= scanner_.last_error().at - head.list;
    } else if (const char* after = LookPastBlank(end); *after == ';') {
      return after + 1;
    } else {
      budget_ -= end - head.list;
    }
    if (end == nullptr || !StartsStatement(LookPastBlank(end))) end = FindInstanceEnd(head.list);
    return end != nullptr && Repair(head, end) ? end : nullptr;
  }

  // A few characters between instances, which cannot be what is left of one.
  const char* StepOverStray(const char* text) {
    constexpr std::ptrdiff_t kLongestStray = 16;
    const char* end = text;
    for (; !StartsStatement(LookPastBlank(end)); ++end) {
      if (end - text == kLongestStray || std::strchr("(),=", *end) != nullptr) return nullptr;
    }
    if (end == text) return nullptr;
    NoteSlip(text, "stray characters between instances, passed over");
    Replace(text, end, "");
    return end;
  }

  // The end of an instance whose quotes and parentheses cannot be trusted; null if it is cut off.
  const char* FindInstanceEnd(const char* text) {
    for (; *text != '\0' && budget_ > 0; ++text) {
      if (*text == ';' && text[-1] == ')' && IsLineEnd(*SkipSpaces(text + 1))) return text + 1;
      if (*text == ';' || *text == ')') {
        const char* const next = LookPastBlank(text + 1);
        if (StartsStatement(next) || (*text == ';' && *next == '\0')) return text + 1;
      } else if (IsLineEnd(*text) && StartsStatement(SkipSpaces(text + 1))) {
        return *SkipSpaces(text + 1) == '#' ? text : nullptr;
      }
    }
    return nullptr;
  }

  bool Repair(const Head& head, const char* end) {
    const char* const values = head.list + 1;
    const bool has_semicolon = end[-1] == ';';
    const char* last = has_semicolon ? end - 1 : end;
    while (last > values && IsSpace(last[-1])) --last;
    const bool closed = last > values && last[-1] == ')';
    const auto slip = [&](std::size_t offset, std::string_view kind) {
      NoteSlip(values + offset, kind);
    };
    const auto unreadable = [&](std::size_t offset, std::string_view text) {
      return unreadable_.Add(text, [&] { return Position(source_, values + offset); });
    };
    const std::optional<std::string> repaired =
        RepairValues({values, closed ? last - 1 : last}, closed,
                     schema_.FindEntity(std::string_view(head.name, SkipName(head.name))), scanner_,
                     nesting_, {slip, unreadable});
    // A line that ends at its first parenthesis has no text to show as unreadable.
    if (!repaired || (!closed && repaired->empty())) return false;
    if (closed && !has_semicolon) NoteSlip(last, "a missing semicolon, put in");
    Replace(values, end, Cat(*repaired, ");", unreadable_.TakeInstances()));
    return true;
  }

  // Adds the line breaks that `replacement` lacks.
  void Replace(const char* begin, const char* end, const std::string& replacement) {
    repaired_.Append({copied_, begin});
    repaired_.Append(replacement);
    const std::size_t kept =
        CountLineBreaks(replacement.data(), replacement.data() + replacement.size());
    for (std::size_t lines = CountLineBreaks(begin, end); lines > kept; --lines)
      repaired_.Append("\n");
    copied_ = end;
  }

  void NoteSlip(const char* at, std::string_view kind) {
    if (slips_++ > 0) return;
    first_slip_ = at;
    first_kind_ = kind;
  }

  Source& source_;
  const schema::Schema& schema_;
  const std::size_t nesting_;
  Scanner scanner_;
  const char* copied_;
  std::ptrdiff_t budget_;  // how many more bytes may be looked at ahead
  memory::Buffer repaired_;
  UnreadableValues unreadable_;
  std::size_t slips_ = 0;
  const char* first_slip_ = nullptr;
  std::string_view first_kind_;
};

}  // namespace

bool RepairSyntax(Source& source, const char* data, const schema::Schema& schema,
                  const Limits& limits) {
  const std::string_view all = source.text.view();
  return !std::exchange(source.repaired, true) &&
         RefuseConflictMarkers(source, {data, all.data() + all.size()}).ok() &&
         SyntaxRepairer(source, schema, limits).Run(data);
}

}  // namespace ifcrev::step
