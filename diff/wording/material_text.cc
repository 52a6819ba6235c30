#include "wording/material_text.h"

#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

void AppendBuildUp(const Value& value, const model::ValueText& values, std::string& text) {
  if (value["class"] == Value("IfcMaterial") && value["Name"].text() != nullptr) {
    Append(text, text.empty() ? "" : " + ", model::QuotedText(*value["Name"].text()));
  } else if (const Value& thickness = value["LayerThickness"]; !thickness.is_null()) {
    const std::string* name = value["Material"]["Name"].text();
    Append(text, text.empty() ? "" : " + ", name != nullptr ? model::QuotedText(*name) : "layer",
           " ", values.Of(thickness));
  } else if (const Value::Record* fields = value.record()) {
    for (const Value::Field& field : *fields) AppendBuildUp(field.value, values, text);
  } else if (const Value::List* members = value.list()) {
    for (const Value& member : *members) AppendBuildUp(member, values, text);
  }
}

// Empty if the value names no material.
std::string BuildUpOf(const Value& value, const model::ValueText& values) {
  if (value.is_null()) return values.Of(value);
  std::string text;
  AppendBuildUp(value, values, text);
  return text;
}

}  // namespace

bool WordMaterials(const Change& change, const model::ValueText& values, Phrase& phrase) {
  std::string before = BuildUpOf(change.old_value, values);
  std::string after = BuildUpOf(change.new_value, values);
  if (before.empty() || after.empty() || before == after) return false;
  phrase.old_text = std::move(before);
  phrase.new_text = std::move(after);
  return true;
}

void WordMaterialProperties(const Change& change, const model::ValueText& values, Phrase& phrase) {
  const bool gains = change.old_value.is_null();
  if (!gains && !change.new_value.is_null()) return;
  const Value::List* properties =
      (gains ? change.new_value : change.old_value)["Properties"].list();
  if (properties == nullptr || properties->empty()) return;
  std::vector<std::string> texts;
  for (const Value& property : *properties) {
    const std::string* name = property["Name"].text();
    const Value& value = property["NominalValue"];
    texts.push_back(name != nullptr && !value.is_null()
                        ? Cat(text::Printable(*name), " = ", values.Of(value))
                        : values.Of(property));
  }
  phrase.sentence = Cat(gains ? "gains " : "loses ", text::Listed(texts));
}

}  // namespace ifcrev::wording
