// A value whose element is still open: an attribute, a row of a list of lists, or a wrapper.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "xml/lists.h"
#include "xml/name_resolver.h"
#include "xml/tag.h"
#include "xml/xml_warnings.h"

namespace ifcrev::xml {

class OpenValue {
 public:
  // Starts the next value, and keeps the memory of the last. `member` is null but for an attribute,
  // and `keyword` is empty but for a value that STEP writes with its type.
  void Reset(const Tag& tag, const Member* member, const ValueType& form, std::string_view keyword);

  const Member* member() const { return member_; }
  const ValueType& form() const { return form_; }
  bool has_items() const { return count_ > 0; }

  // Text counts only in an element without children.
  void AddText(std::string_view text) {
    if (count_ == 0) text_.append(text);
  }
  void DropText() { nil_ = true; }

  // Announces a child element, whose value must then be appended to items().
  void StartItem(std::string_view position);
  std::string& items() { return items_; }

  // Appends the value as STEP. False, with nothing appended, if there is none.
  bool Write(WarningLog& log, std::string& out);

 private:
  bool WriteUntyped(WarningLog& log, std::string& out);
  void WriteList(std::string& out);

  const Member* member_ = nullptr;
  ValueType form_;
  std::string_view keyword_;
  bool nil_ = false;
  std::size_t width_ = 0;  // of a row, if the element states it
  std::string text_;
  std::string items_;
  std::size_t count_ = 0;
  std::vector<Position> positions_;
};

}  // namespace ifcrev::xml
