#include "xml/value.h"

#include <algorithm>

#include "xml/literals.h"

namespace ifcrev::xml {

void OpenValue::Reset(const Tag& tag, const Member* member, const ValueType& form,
                      std::string_view keyword) {
  member_ = member;
  form_ = form;
  keyword_ = keyword;
  nil_ = tag.nil;
  width_ = form.depth > 1 ? Position::Parse(tag.array_size).column : 0;
  text_.clear();
  items_.clear();
  count_ = 0;
  positions_.clear();
}

void OpenValue::StartItem(std::string_view position) {
  if (count_++ > 0) items_.push_back(',');
  if (!position.empty()) positions_.push_back(Position::Parse(position));
}

bool OpenValue::Write(WarningLog& log, std::string& out) {
  if (keyword_.empty()) return WriteUntyped(log, out);
  const std::size_t start = out.size();
  out.append(keyword_).push_back('(');
  const bool written = WriteUntyped(log, out);
  // As in STEP, an unreadable value is not typed.
  if (const std::size_t inner = start + keyword_.size() + 1;
      written && out[inner] == '#' && step::RefersToUnreadable(&out[inner])) {
    out.erase(start, inner - start);
    return true;
  }
  out.resize(written ? out.size() + 1 : start, ')');
  return written;
}

bool OpenValue::WriteUntyped(WarningLog& log, std::string& out) {
  if (count_ == 0 && nil_) return false;
  if (form_.depth > 0 || count_ > 1) {
    if (count_ == 0) AppendScalars(form_.kind, text_, items_, log);
    WriteList(out);
  } else if (count_ == 1) {
    out.append(items_);
  } else {
    const bool textual =
        form_.kind == ValueType::Kind::kString || form_.kind == ValueType::Kind::kUnknown;
    if (!textual && Trimmed(text_).empty()) return false;
    AppendScalar(form_.kind, text_, out, log);
  }
  return true;
}

void OpenValue::WriteList(std::string& out) {
  if (count_ > 0 && positions_.size() == count_ &&
      (positions_[0].has_column || !std::is_sorted(positions_.begin(), positions_.end()))) {
    items_ = Arranged(items_, positions_);
  }
  out.push_back('(');
  if (width_ > 0 && !items_.starts_with('(')) {
    AppendRows(items_, width_, out);
  } else {
    out.append(items_);
  }
  out.push_back(')');
}

}  // namespace ifcrev::xml
