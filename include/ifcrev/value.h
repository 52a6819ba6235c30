// A value in a change set. It has the shape of JSON. Several threads may read one at once.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ifcrev {

// Null, a truth value, a number, UTF-8 text, a list, or a record of named values.
//
// An enumeration is its name without dots. Records follow four conventions:
//   {"id", "class", "name"}   another object;
//   {"value", "unit"}         a measure, or a list of measures, in SI;
//   {"class", ...}            a resource, such as a material, with its attributes by name;
//   {"unreadable"}            a malformed value, with its text in the file.
class Value {
 public:
  struct Field;
  using List = std::vector<Value>;
  using Record = std::vector<Field>;

  Value();
  Value(bool value);
  Value(int value) : Value(std::int64_t{value}) {}
  Value(std::int64_t value);
  Value(double value);
  Value(std::string value);
  Value(const char* value);
  Value(List value);
  Value(Record value);
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  bool is_null() const { return data_.index() == 0; }

  // Each gives the content if the value is of that type, and otherwise null. An integer is no real.
  // The pointer is valid while the value is unchanged.
  const bool* boolean() const { return std::get_if<bool>(&data_); }
  const std::int64_t* integer() const { return std::get_if<std::int64_t>(&data_); }
  const double* real() const { return std::get_if<double>(&data_); }
  const std::string* text() const { return std::get_if<std::string>(&data_); }
  const List* list() const { return std::get_if<List>(&data_); }
  const Record* record() const { return std::get_if<Record>(&data_); }

  // A record's field. It is a null value if there is no such field or this is no record.
  const Value& operator[](std::string_view name) const;

  // Exact, with no tolerance. The order of a record's fields counts.
  bool operator==(const Value& other) const;

 private:
  std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Record> data_;
};

struct Value::Field {
  std::string name;
  Value value;

  bool operator==(const Field& other) const = default;
};

}  // namespace ifcrev
