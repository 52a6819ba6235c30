#include "report/json_stream.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "report/rapid_json.h"
#include "text/printable.h"

namespace ifcrev::report {

// A RapidJSON output stream, whose own buffer would have to be copied at the end.
struct StringSink {
  using Ch = char;
  void Put(char c) { text.push_back(c); }
  void Flush() {}

  std::string text;
};

namespace {

bool IsAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; });
}

}  // namespace

struct JsonStream::State {
  explicit State(bool is_compact) : compact(is_compact) { pretty.SetIndent(' ', 2); }

  template <typename Call>
  void With(Call&& call) {
    if (compact) {
      call(plain);
    } else {
      call(pretty);
    }
  }

  void String(std::string_view text) {
    const char* data = text.empty() ? "" : text.data();
    With([&](auto& writer) { writer.String(data, static_cast<rapidjson::SizeType>(text.size())); });
  }

  bool compact;
  StringSink sink;
  rapidjson::Writer<StringSink> plain{sink};
  rapidjson::PrettyWriter<StringSink> pretty{sink};
};

JsonStream::JsonStream(bool compact) : state_(std::make_unique<State>(compact)) {}
JsonStream::~JsonStream() = default;

void JsonStream::BeginObject() {
  state_->With([](auto& writer) { writer.StartObject(); });
}

void JsonStream::EndObject() {
  state_->With([](auto& writer) { writer.EndObject(); });
}

void JsonStream::BeginArray() {
  state_->With([](auto& writer) { writer.StartArray(); });
}

void JsonStream::EndArray() {
  state_->With([](auto& writer) { writer.EndArray(); });
}

JsonStream& JsonStream::Key(std::string_view key) {
  Text(key);
  return *this;
}

void JsonStream::Null() {
  state_->With([](auto& writer) { writer.Null(); });
}

void JsonStream::Boolean(bool value) {
  state_->With([&](auto& writer) { writer.Bool(value); });
}

void JsonStream::Integer(std::int64_t value) {
  state_->With([&](auto& writer) { writer.Int64(value); });
}

void JsonStream::Real(double value) {
  if (!std::isfinite(value)) {
    BeginObject();
    Key("number").Text(std::isnan(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity");
    EndObject();
    return;
  }
  std::array<char, 32> buffer;
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr;
  // Without a point or an exponent it would read back as an integer.
  if (std::none_of(buffer.data(), end, [](char c) { return c == '.' || c == 'e'; })) {
    end = std::copy_n(".0", 2, end);
  }
  state_->With([&](auto& writer) {
    writer.RawValue(buffer.data(), end - buffer.data(), rapidjson::kNumberType);
  });
}

void JsonStream::Text(std::string_view value) {
  if (IsAscii(value)) {
    state_->String(value);
  } else {
    state_->String(text::ValidUtf8(value));
  }
}

void JsonStream::TextOrNull(std::string_view value) { value.empty() ? Null() : Text(value); }

void JsonStream::Texts(const std::vector<std::string>& values) {
  Array(values, [&](const std::string& value) { Text(value); });
}

void JsonStream::Write(const Value& value) {
  if (const bool* boolean = value.boolean()) {
    Boolean(*boolean);
  } else if (const std::int64_t* integer = value.integer()) {
    Integer(*integer);
  } else if (const double* real = value.real()) {
    Real(*real);
  } else if (const std::string* text = value.text()) {
    Text(*text);
  } else if (const Value::List* list = value.list()) {
    Array(*list, [&](const Value& member) { Write(member); });
  } else if (const Value::Record* record = value.record()) {
    BeginObject();
    for (const Value::Field& field : *record) Key(field.name).Write(field.value);
    EndObject();
  } else {
    Null();
  }
}

void JsonStream::Write(const ObjectRef& object) {
  BeginObject();
  Members(object);
  EndObject();
}

void JsonStream::Members(const ObjectRef& object) {
  Key("id").Text(object.id);
  Key("class").Text(object.ifc_class);
  Key("name");
  object.name ? Text(*object.name) : Null();
}

std::string JsonStream::Finish() {
  if (!state_->compact) state_->sink.Put('\n');
  return std::move(state_->sink.text);
}

}  // namespace ifcrev::report
