// An instance whose element is still open.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "xml/name_resolver.h"
#include "xml/xml_warnings.h"

namespace ifcrev::xml {

void AppendReference(std::uint64_t number, std::string& out);

class OpenInstance {
 public:
  // Starts the next instance, and keeps the memory of the last.
  void Reset(Class& type, std::uint64_t number);

  Class& type() const { return *type_; }
  std::uint64_t number() const { return number_; }

  // Where a value is appended. Keep then gives it to an attribute.
  std::string& text() { return text_; }
  void Keep(const Member& member);

  // Appends the instance as one line of STEP, and returns the class whose attributes it follows.
  // Attributes that no schema has come last, in one list of names and values.
  Class& Write(NameResolver& resolver, WarningLog& log, std::string& out);

 private:
  struct Entry {
    const Member* member;
    std::size_t start;
    std::size_t size;
  };

  std::string_view ValueOf(const Entry& entry) const;
  std::string_view ItemsNamed(std::string_view attribute) const;
  std::size_t RowWidth(const Entry& entry) const;
  Class& ChooseLayout(NameResolver& resolver, WarningLog& log);
  void AppendValue(const Entry& entry, WarningLog& log, std::string& out) const;
  void TakeValues(std::span<const Entry>& entries, WarningLog& log, std::string& out) const;

  Class* type_ = nullptr;
  std::uint64_t number_ = 0;
  std::string text_;
  std::vector<Entry> entries_;
};

}  // namespace ifcrev::xml
