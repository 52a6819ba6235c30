// Writes JSON piece by piece.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ifcrev/change_set.h"
#include "ifcrev/value.h"

namespace ifcrev::report {

// The result is always valid JSON in UTF-8. A real number reads back as the same number, and one
// that JSON cannot spell becomes {"number": "NaN"}, "Infinity" or "-Infinity".
class JsonStream {
 public:
  explicit JsonStream(bool compact = false);
  ~JsonStream();

  void BeginObject();
  void EndObject();
  void BeginArray();
  void EndArray();
  JsonStream& Key(std::string_view key);

  void Null();
  void Boolean(bool value);
  void Integer(std::int64_t value);
  void Real(double value);
  void Text(std::string_view value);
  void TextOrNull(std::string_view value);             // null if it is empty
  void Texts(const std::vector<std::string>& values);  // as an array
  void Write(const Value& value);
  void Write(const ObjectRef& object);
  void Members(const ObjectRef& object);  // "id", "class" and "name", in an open object

  // An array, with one call of `write` for each item.
  template <typename Items, typename WriteItem>
  void Array(const Items& items, WriteItem&& write) {
    BeginArray();
    for (const auto& item : items) write(item);
    EndArray();
  }

  // The text, with a line break at its end unless it is compact.
  std::string Finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ifcrev::report
