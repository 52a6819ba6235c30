#include "wording/classification_text.h"

#include <optional>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

// Absent if the value is no reference with a code.
std::optional<std::string> ReferenceText(const Value& reference) {
  const std::string* code = reference["Identification"].text();
  if (code == nullptr) code = reference["ItemReference"].text();
  if (code == nullptr || code->empty()) return std::nullopt;
  std::string text = text::Printable(*code);
  if (const std::string* name = reference["Name"].text())
    Append(text, " ", model::QuotedText(*name));
  const Value* source = &reference["ReferencedSource"];
  while (!(*source)["ReferencedSource"].is_null()) source = &(*source)["ReferencedSource"];
  if (const std::string* system = (*source)["Name"].text())
    Append(text, " in ", model::QuotedText(*system));
  return text;
}

// Empty if there are none.
std::optional<std::string> ReferencesText(const Value& value) {
  if (value.is_null()) return "";
  if (value.list() == nullptr) return ReferenceText(value);
  std::vector<std::string> texts;
  for (const Value& reference : *value.list()) {
    const std::optional<std::string> text = ReferenceText(reference);
    if (!text) return std::nullopt;
    texts.push_back(*text);
  }
  return text::Listed(texts);
}

}  // namespace

void WordClassifications(const Change& change, Phrase& phrase) {
  const std::optional<std::string> lost = ReferencesText(change.old_value);
  const std::optional<std::string> gained = ReferencesText(change.new_value);
  if (!change.path.empty() || !lost || !gained || *lost == *gained) return;
  if (!gained->empty()) phrase.sentence = Cat("gains ", *gained, lost->empty() ? "" : "; ");
  if (!lost->empty()) Append(phrase.sentence, "loses ", *lost);
}

}  // namespace ifcrev::wording
