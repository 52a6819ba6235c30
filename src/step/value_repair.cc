// The values are cut at the commas outside sound strings and matched parentheses. Any other quote
// or parenthesis is one more character of a damaged piece. Damage may have added or swallowed a
// comma, so the class's attribute count then says which pieces belong together:
//
//   values, for 4 attributes    pieces                       read as (? is unreadable)
//   'a',$,..T..,$               'a' | $ | ..T.. | $          'a', $, ?, $
//   'a,$,(#1,#2),#3             'a | $ | (#1,#2) | #3        ?, $, (#1,#2), #3
//   'a',$,(#1,#2,#3             'a' | $ | (#1 | #2 | #3      'a', $, (#1,#2,?), #3
//   'a',$,1,5E,$                'a' | $ | 1 | 5E | $         'a', $, ?, $
//   'a',$ 2.,$                  'a' | $ 2. | $               'a', ?, ?, $
#include "step/value_repair.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/strings.h"
#include "memory/bytes.h"
#include "schema/queries.h"
#include "step/lexer.h"

namespace ifcrev::step {
namespace {

constexpr std::size_t kNoOffset = std::string_view::npos;

// One value, without the blanks around it.
struct Piece {
  std::size_t begin = 0;
  std::size_t end = 0;
};

class ValueRepairer {
 public:
  ValueRepairer(std::string_view values, Scanner& scanner, const RepairLog& log)
      : size_(values.size()), text_(values), scanner_(scanner), log_(log) {
    text_.append(memory::Bytes::kPadding + 1, '\0');
  }

  // Fills `ends_`. False if the values cannot be repaired.
  bool FindEnds(std::size_t nesting_limit) {
    std::vector<std::size_t> open;
    const std::size_t last_comment_end = text_.rfind("*/");
    const std::size_t last_equals = text_.rfind('=');
    bool starts_value = true;
    for (std::size_t at = 0; at < size_; at = Next(at)) {
      const char c = text_[at];
      if (c == '/' && text_[at + 1] == '*' && last_comment_end != kNoOffset &&
          last_comment_end > at + 1) {
        ends_[at] = text_.find("*/", at + 2) + 2;
        continue;
      }
      if (starts_value && (c == '\'' || c == '"')) NoteQuoted(at);
      if (c == '(') open.push_back(at);
      if (open.size() >= nesting_limit) return false;
      if (c == ')' && text_[at + 1] == ';' && last_equals != kNoOffset && last_equals > at)
        return false;
      if (c == ')' && !open.empty()) {
        ends_[open.back()] = at + 1;
        open.pop_back();
      }
      if (!IsSpace(c)) starts_value = c == '(' || c == ',';
    }
    return true;
  }

  std::string Run(bool closed, const schema::Entity* entity) {
    std::vector<const schema::Attribute*> attributes;
    if (entity != nullptr) attributes = schema::AllAttributes(*entity);
    const std::vector<Piece> pieces = Split({0, size_});
    const auto is_cut = [&](std::size_t i) { return !closed && i + 1 == pieces.size(); };
    // The pieces [first, last) hold all the damage that may have shifted the others.
    std::size_t first = pieces.size();
    std::size_t last = 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      if (!is_cut(i) && (ListIn(pieces[i]) || IsSound(pieces[i]))) continue;
      first = std::min(first, i);
      last = i + 1;
    }
    std::size_t count = attributes.size();
    if (first >= last || entity == nullptr || count == pieces.size() ||
        !Widen(pieces, count, first, last)) {
      first = last = count = pieces.size();
    }
    std::string out;
    for (std::size_t i = 0, slot = 0; i < pieces.size(); ++i, ++slot) {
      if (i > 0) out += ',';
      if (i == first) {
        const Piece damaged = {pieces[first].begin, pieces[last - 1].end};
        const std::string stand_in = Unreadable(damaged);
        const bool one_list = closed && slot + 1 + pieces.size() - last == count &&
                              !attributes[slot]->type.levels.empty();
        const std::string members = one_list ? ReferencesIn(damaged) : "";
        out += members.empty() ? stand_in : Cat("(", members, ",", stand_in, ")");
        for (; slot + 1 + pieces.size() - last < count; ++slot) Append(out, ",", stand_in);
        i = last - 1;
      } else if (is_cut(i)) {
        out += Unreadable(pieces[i]);
      } else {
        Write(pieces[i],
              slot < attributes.size() &&
                  schema::PrimitiveOf(attributes[slot]->type) == schema::Primitive::kBinary,
              out);
      }
    }
    return out;
  }

 private:
  std::string_view View(Piece piece) const {
    return std::string_view(text_).substr(piece.begin, piece.end - piece.begin);
  }

  // Past the comment, string or list that starts at `at`, or else past one character.
  std::size_t Next(std::size_t at) const {
    const auto end = ends_.find(at);
    return end == ends_.end() ? at + 1 : end->second;
  }

  // Quoted text is sound if a value can end where it does.
  void NoteQuoted(std::size_t at) {
    bool plain = false;
    const char* const start = &text_[at];
    const char* const end = *start == '\'' ? FindStringEnd(start + 1, plain)
                                           : start + 1 + std::strcspn(start + 1, "\"\r\n");
    if (*end != *start) return;
    const char* after = end + 1;
    while (IsSpace(*after)) ++after;
    if (*after == ',' || *after == ')' || *after == '\0' || (*after == '/' && after[1] == '*'))
      ends_[at] = end + 1 - text_.data();
  }

  // None if `inside` is blank.
  std::vector<Piece> Split(Piece inside) const {
    std::vector<Piece> pieces = {{inside.begin, inside.begin}};
    for (std::size_t at = inside.begin; at < inside.end; at = Next(at)) {
      Piece& piece = pieces.back();
      if (text_[at] == ',') {
        pieces.push_back({at + 1, at + 1});
      } else if (!IsSpace(text_[at]) && (text_[at] != '/' || !ends_.contains(at))) {
        piece = {piece.begin == piece.end ? at : piece.begin, Next(at)};
      }
    }
    if (pieces.size() == 1 && View(pieces[0]).empty()) pieces.clear();
    return pieces;
  }

  // What is between the parentheses of a list or a typed value.
  std::optional<Piece> ListIn(Piece piece) const {
    std::size_t open = piece.begin;
    if (IsLetter(text_[open])) open = SkipName(&text_[open]) - text_.data();
    while (open < piece.end && IsSpace(text_[open])) ++open;
    if (open + 1 >= piece.end || text_[open] != '(' || Next(open) != piece.end) return std::nullopt;
    return Piece{open + 1, piece.end - 1};
  }

  bool Scans(std::string_view value) {
    scratch_.assign(value).append(memory::Bytes::kPadding + 1, '\0');
    return scanner_.Check(scratch_.data()) == scratch_.data() + value.size();
  }

  bool InDoubleQuotes(Piece piece) const {
    return View(piece).size() > 1 && text_[piece.begin] == '"' && Next(piece.begin) == piece.end;
  }

  // Whether it is a value, or a slip with a plain meaning, at every depth.
  bool IsSound(Piece piece) {
    const std::optional<Piece> inside = ListIn(piece);
    if (!inside) {
      return View(piece).empty() || View(piece) == "#" || InDoubleQuotes(piece) ||
             Scans(View(piece));
    }
    if (absl::StartsWithIgnoreCase(ToAbsl(View(piece)), "IFCBINARY")) return Scans(View(piece));
    const std::vector<Piece> members = Split(*inside);
    return std::all_of(members.begin(), members.end(), [&](Piece each) { return IsSound(each); });
  }

  // Makes [first, last) so wide that `count` values are left if it stands for at least one. False
  // if nothing says on which side the surplus is: the instance then has a wrong attribute count.
  bool Widen(const std::vector<Piece>& pieces, std::size_t count, std::size_t& first,
             std::size_t& last) const {
    const std::size_t kept = pieces.size() - (last - first);
    if (kept < count) return true;
    const std::size_t surplus = kept + 1 - count;
    const std::string_view damaged = View({pieces[first].begin, pieces[last - 1].end});
    const auto unclosed = std::count(damaged.begin(), damaged.end(), '(') -
                          std::count(damaged.begin(), damaged.end(), ')');
    const bool opens = unclosed > 0 || (unclosed == 0 && damaged.starts_with('\''));
    const bool closes = unclosed < 0 || (unclosed == 0 && damaged.ends_with('\''));
    const bool decimal_comma = first > 0 && IsDigit(text_[pieces[first].begin]) &&
                               !View(pieces[first - 1]).empty() &&
                               IsDigit(View(pieces[first - 1]).back());
    const bool leftwards = (closes || decimal_comma) && surplus <= first;
    const bool rightwards = opens && last + surplus <= pieces.size();
    // Where both can be, only the values that are in the same place either way are kept.
    if (leftwards) first -= surplus;
    if (rightwards) last += surplus;
    return leftwards || rightwards;
  }

  // The members of a list of references that has lost one parenthesis; otherwise nothing. They stay
  // beside the unreadable value, or every member of a relationship would seem to have left it.
  std::string ReferencesIn(Piece damaged) {
    std::string_view members = View(damaged);
    if (members.starts_with('(')) {
      members.remove_prefix(1);
    } else if (members.ends_with(')')) {
      members.remove_suffix(1);
    }
    const bool plain =
        members.starts_with('#') && members.find_first_not_of("#0123456789, \t\r\n") == kNoOffset;
    return plain && Scans(Cat("(", members, ")")) ? std::string(members) : "";
  }

  std::string Unreadable(Piece piece) const { return log_.unreadable(piece.begin, View(piece)); }

  // A list loses only its damaged members, and a typed value is lost whole.
  void Write(Piece piece, bool binary, std::string& out) {
    const std::string_view text = View(piece);
    const std::optional<Piece> inside = ListIn(piece);
    if (inside && (text.front() == '(' || IsSound(piece))) {
      std::vector<Piece> members = Split(*inside);
      if (!members.empty() && View(members.back()).empty()) {
        log_.slip(members.back().begin, "a comma at the end of a list, left out");
        members.pop_back();
      }
      out += View({piece.begin, inside->begin});
      for (std::size_t i = 0; i < members.size(); ++i) {
        if (i > 0) out += ',';
        Write(members[i], binary, out);
      }
      out += ')';
    } else if (text.empty() || text == "#") {
      log_.slip(piece.begin, text.empty() ? "an empty value, read as unset"
                                          : "a # without a number, read as unset");
      out += '$';
    } else if (Scans(text)) {
      out += text;
    } else if (InDoubleQuotes(piece) && !binary) {
      log_.slip(piece.begin, "text in double quotes, read as a string");
      const std::string quoted = Cat(
          "'", absl::StrReplaceAll(ToAbsl(text.substr(1, text.size() - 2)), {{"'", "''"}}), "'");
      // An escape such as \S\ may take the quote that follows it.
      out += Scans(quoted) ? quoted : Unreadable(piece);
    } else {
      out += Unreadable(piece);
    }
  }

  const std::size_t size_;
  std::string text_;  // padded
  Scanner& scanner_;
  const RepairLog& log_;
  // From the start of each comment, sound string and closed list to its end.
  absl::flat_hash_map<std::size_t, std::size_t> ends_;
  std::string scratch_;
};

}  // namespace

std::optional<std::string> RepairValues(std::string_view values, bool closed,
                                        const schema::Entity* entity, Scanner& scanner,
                                        std::size_t nesting_limit, const RepairLog& log) {
  ValueRepairer repairer(values, scanner, log);
  if (!repairer.FindEnds(nesting_limit)) return std::nullopt;
  return repairer.Run(closed, entity);
}

}  // namespace ifcrev::step
