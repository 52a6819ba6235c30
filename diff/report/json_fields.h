// Parses JSON, and reads its fields as the types that they must have.
#pragma once

#include <charconv>
#include <limits>
#include <optional>
#include <span>
#include <string>

#include "base/strings.h"
#include "ifcrev/value.h"
#include "report/rapid_json.h"
#include "text/printable.h"

namespace ifcrev::report {

using Json = rapidjson::Value;

// Converts numbers itself, because RapidJSON's conversion can miss the last bit.
class ExactDocument : public rapidjson::Document {
 public:
  rapidjson::ParseResult Read(std::string_view text) {
    rapidjson::ParseResult result;
    auto parse = [&](rapidjson::Document& /*self*/) {
      constexpr unsigned kFlags =
          rapidjson::kParseIterativeFlag | rapidjson::kParseNumbersAsStringsFlag;
      rapidjson::MemoryStream stream(text.data(), text.size());
      result = rapidjson::Reader().Parse<kFlags>(stream, *this);
      return !result.IsError();
    };
    Populate(parse);
    return result;
  }

  bool RawNumber(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(text, text + size, integer);
    if (error == std::errc() && end == text + size) return Int64(integer);
    double real = 0;
    return std::from_chars(text, text + size, real).ec == std::errc() && Double(real);
  }
};

inline std::string_view ViewOf(const Json& text) {
  return {text.GetString(), text.GetStringLength()};
}

inline std::span<const Json::Member> MembersOf(const Json& object) {
  return {object.MemberBegin(), object.MemberCount()};
}

inline const Json& MemberOf(const Json& object, std::string_view key) {
  static const Json null;
  if (!object.IsObject()) return null;
  for (const auto& member : MembersOf(object)) {
    if (ViewOf(member.name) == key) return member.value;
  }
  return null;
}

inline std::optional<double> NumberOf(const Json& json) {
  if (json.IsNumber()) return json.GetDouble();
  const Json& name = MemberOf(json, "number");
  if (!name.IsString() || json.MemberCount() != 1) return std::nullopt;
  if (ViewOf(name) == "NaN") return std::numeric_limits<double>::quiet_NaN();
  if (ViewOf(name) == "Infinity") return std::numeric_limits<double>::infinity();
  if (ViewOf(name) == "-Infinity") return -std::numeric_limits<double>::infinity();
  return std::nullopt;
}

// Reads on past a fault, with defaults, and keeps the first fault for the end.
class JsonFieldReader {
 public:
  const std::string& fault() const { return fault_; }

 protected:
  void Fail(std::string_view key, std::string_view what) {
    if (fault_.empty()) fault_ = Cat("\"", text::Printable(key), "\" ", what);
  }

  std::string Text(const Json& object, std::string_view key) {
    const Json& text = MemberOf(object, key);
    if (text.IsString()) return std::string(ViewOf(text));
    if (!text.IsNull()) Fail(key, "is not text");
    return "";
  }

  std::int64_t Integer(const Json& object, std::string_view key) {
    const Json& integer = MemberOf(object, key);
    if (integer.IsInt64()) return integer.GetInt64();
    Fail(key, "is not a whole number");
    return 0;
  }

  double Real(const Json& object, std::string_view key) {
    const std::optional<double> number = NumberOf(MemberOf(object, key));
    if (!number) Fail(key, "is not a number");
    return number.value_or(0);
  }

  std::optional<double> OptionalReal(const Json& object, std::string_view key) {
    if (MemberOf(object, key).IsNull()) return std::nullopt;
    return Real(object, key);
  }

  Value ValueOf(const Json& json, int depth) {
    if (json.IsBool()) return json.GetBool();
    if (json.IsInt64()) return std::int64_t{json.GetInt64()};
    if (const std::optional<double> real = NumberOf(json)) return *real;
    if (json.IsString()) return std::string(ViewOf(json));
    if (depth > kDeepestValue) {
      Fail("old or new", "is nested too deeply");
    } else if (json.IsArray()) {
      Value::List list;
      list.reserve(json.Size());
      for (const Json& member : json.GetArray()) list.push_back(ValueOf(member, depth + 1));
      return list;
    } else if (json.IsObject()) {
      Value::Record record;
      record.reserve(json.MemberCount());
      for (const auto& member : MembersOf(json)) {
        record.push_back({std::string(ViewOf(member.name)), ValueOf(member.value, depth + 1)});
      }
      return record;
    }
    return {};
  }

 private:
  static constexpr int kDeepestValue = 1000;

  std::string fault_;
};

}  // namespace ifcrev::report
