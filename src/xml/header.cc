#include "xml/header.h"

#include <algorithm>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "base/strings.h"
#include "xml/literals.h"

namespace ifcrev::xml {
namespace {

bool StartsWithDigitAfter(std::string_view word, std::string_view start) {
  return word.starts_with(start) && word.size() > start.size() &&
         absl::ascii_isdigit(word[start.size()]);
}

// The schema that an address such as ".../IFC2x3/FINAL" or ".../IFC4/3/ADD2" names, or nothing.
std::string SchemaInAddress(std::string_view address) {
  const std::vector<std::string> words =
      absl::StrSplit(absl::AsciiStrToUpper(ToAbsl(address)), absl::ByAnyChar("/_-. :\t\r\n"));
  auto word = std::find_if(words.begin(), words.end(),
                           [](const std::string& w) { return StartsWithDigitAfter(w, "IFC"); });
  if (word == words.end()) return "";
  std::string name = *word++;
  if (name == "IFC4" && word != words.end() && word->size() == 1 && *word != "0" &&
      StartsWithDigitAfter(*word, "")) {
    name += "X" + *word++;
  }
  // Only IFC4X3 has editions that FILE_SCHEMA tells apart.
  const auto edition = [&](std::string_view start) { return StartsWithDigitAfter(*word, start); };
  if (name == "IFC4X3" && word != words.end() &&
      (edition("RC") || edition("ADD") || edition("TC"))) {
    name += "_" + *word;
  }
  return name;
}

}  // namespace

void Header::Consider(const Tag& tag) {
  if (tag.name == "iso_10303_28") first_form_ = true;
  // The most trusted first. An exporter may keep the namespace of an earlier release.
  for (const std::string_view key : {"schema_name", "xmlns", "schemaLocation", "configuration"}) {
    for (const char* const* pair = tag.attributes; pair[0] != nullptr; pair += 2) {
      const std::string_view name = pair[0];
      if (!name.starts_with(key) && LocalName(name) != key) continue;
      if (key == "schema_name" && !SchemaInAddress(pair[1]).empty()) schema_.clear();
      for (const absl::string_view address : absl::StrSplit(pair[1], ' ')) {
        ConsiderName(ToStd(address));
      }
    }
  }
}

void Header::ConsiderName(std::string_view text) {
  std::string name = SchemaInAddress(text);
  if (schema_.empty() || name.starts_with(schema_ + "_")) schema_ = std::move(name);
}

std::string& Header::Field(std::string_view name) { return fields_.emplace(name, "")->second; }

std::string Header::schema() const {
  if (names_schema()) return schema_;
  return first_form_ ? "IFC2X3" : "IFC4";
}

std::string Header::StepText() const {
  const auto one = [&](std::string_view name) {
    const auto field = fields_.lower_bound(name);
    std::string literal;
    AppendString(fields_.contains(name) ? Trimmed(field->second) : "", literal);
    return literal;
  };
  const auto all = [&](std::string_view name) {
    std::string list = "(" + one(name);
    auto [field, end] = fields_.equal_range(name);
    while (field != end && ++field != end) AppendString(Trimmed(field->second), list += ',');
    return list + ")";
  };
  std::string text =
      Cat("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(", all("documentation"), ",'2;1');\nFILE_NAME(",
          one("name"), ",", one("time_stamp"), ",", all("author"), ",", all("organization"), ",",
          one("preprocessor_version"), ",", one("originating_system"), ",", one("authorization"),
          ");\nFILE_SCHEMA((");
  AppendString(schema(), text);
  return text + "));\nENDSEC;\nDATA;\n";
}

}  // namespace ifcrev::xml
