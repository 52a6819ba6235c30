#include "wording/change_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"
#include "wording/alignment_text.h"
#include "wording/classification_text.h"
#include "wording/link_text.h"
#include "wording/material_text.h"
#include "wording/measures_text.h"
#include "wording/movement_text.h"
#include "wording/part_text.h"
#include "wording/shape_text.h"

namespace ifcrev::wording {
namespace {

constexpr std::size_t kLongestPlainPair = 90;

std::string Joined(std::string_view first, std::string_view separator, std::string_view second) {
  return Cat(first, first.empty() || second.empty() ? "" : separator, second);
}

std::string SubjectOf(const Change& change) {
  const std::string member = Joined(Joined(change.set, ".", change.name), ".", change.path);
  switch (change.kind) {
    case ChangeKind::kAttribute:
    case ChangeKind::kProperty:
    case ChangeKind::kQuantity:
      return member;
    case ChangeKind::kResource:
      // The path of what describes a set or a property starts with their names.
      if (!change.set.empty() && !change.path.empty()) return change.path;
      return member.empty() ? "resource" : member;
    case ChangeKind::kRelationship:
      return Joined(Joined(change.role.empty() ? change.relationship : change.role, " ",
                           change.name.empty() ? "" : Cat("\"", change.name, "\"")),
                    " ", change.path);
    case ChangeKind::kGeometry:
      if (change.representation.empty()) return Joined("shape", " ", member);
      return Joined(change.representation, " ", member.empty() ? "shape" : member);
    case ChangeKind::kStyle:
      return Joined(change.representation, " ",
                    member.starts_with("Styles") ? member : Joined("style", " ", member));
    default:
      return Joined(KindName(change.kind), " ", member);
  }
}

// These kinds hold names of classes, schemas and units, or styles in words, which need no quotation
// marks.
bool HoldsBareNames(const Change& change) {
  return change.kind == ChangeKind::kClass || change.kind == ChangeKind::kSchema ||
         change.kind == ChangeKind::kUnits ||
         (change.kind == ChangeKind::kStyle && change.path.ends_with("Styles"));
}

// The length of the start that two texts share, up to a word's beginning where one is near.
std::size_t SharedStart(std::string_view a, std::string_view b) {
  constexpr std::size_t kContext = 12;
  std::size_t shared = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
  if (shared <= 2 * kContext) return 0;
  shared -= kContext;
  const std::size_t space = a.rfind(' ', shared);
  if (space != std::string_view::npos && shared - space <= kContext) return space + 1;
  while ((static_cast<unsigned char>(a[shared]) & 0xC0) == 0x80) --shared;
  return shared;
}

}  // namespace

Phrase PhraseOf(const Change& change, const model::ValueText& values) {
  Phrase phrase{.subject = text::Printable(SubjectOf(change))};
  std::tie(phrase.old_text, phrase.new_text) =
      values.OfPair(change.old_value, change.new_value, change.unit);
  if (HoldsBareNames(change)) {
    if (const std::string* name = change.old_value.text()) phrase.old_text = text::Printable(*name);
    if (const std::string* name = change.new_value.text()) phrase.new_text = text::Printable(*name);
  }
  if (change.kind == ChangeKind::kGeoreference) {
    WordGeoreference(change, phrase);
  } else if (change.movement) {
    phrase.sentence = MovementText(*change.movement, values);
  }
  phrase.measures = MeasuresText(std::array{&change}, values);
  if (change.kind == ChangeKind::kSpatial) WordSpatial(change, phrase);
  if (change.kind == ChangeKind::kRelationship) WordRelationship(change, values, phrase);
  if (change.kind == ChangeKind::kGeometry) WordShapes(change, values, phrase);
  if (change.alignment) WordAlignment(*change.alignment, values, phrase);
  if (change.kind == ChangeKind::kClassification) WordClassifications(change, phrase);
  if (change.kind == ChangeKind::kMaterial) WordMaterialProperties(change, values, phrase);
  const bool is_build_up =
      change.kind == ChangeKind::kMaterial && WordMaterials(change, values, phrase);
  if (change.kind == ChangeKind::kContext && change.path.empty()) {
    if (change.old_value.is_null()) phrase.sentence = "added";
    if (change.new_value.is_null()) phrase.sentence = "removed";
  }
  const bool is_long =
      !is_build_up && phrase.old_text.size() + phrase.new_text.size() > kLongestPlainPair;
  if (phrase.sentence.empty() && (is_long || change.kind == ChangeKind::kUnits)) {
    phrase.sentence = DifferingParts(change, values);
  }
  if (change.kind == ChangeKind::kFile) {
    phrase.sentence = Cat("moved from ", phrase.old_text, " to ", phrase.new_text);
  }
  return phrase;
}

std::string DetailOf(const Phrase& phrase, std::size_t width) {
  if (!phrase.sentence.empty()) return text::Shortened(phrase.sentence, width * 5 / 2);
  const std::size_t old_width = text::DisplayWidth(phrase.old_text);
  const std::size_t new_width = text::DisplayWidth(phrase.new_text);
  if (old_width + new_width <= 2 * width) return Cat(phrase.old_text, " -> ", phrase.new_text);
  const std::size_t skipped = SharedStart(phrase.old_text, phrase.new_text);
  // A short side leaves its room to the other.
  const auto side = [&](const std::string& text, std::size_t other_width) {
    return text::Shortened(Cat(skipped > 0 ? "..." : "", text.substr(skipped)),
                           2 * width - std::min(width, other_width));
  };
  return Cat(side(phrase.old_text, new_width), " -> ", side(phrase.new_text, old_width));
}

std::string LineOf(const Change& change, const model::ValueText& values) {
  const Phrase phrase = PhraseOf(change, values);
  return Cat(phrase.subject, ": ", Joined(DetailOf(phrase), "; ", phrase.measures));
}

std::string CauseText(const ObjectRef& cause, const Change& change) {
  return Cat(change.kind == ChangeKind::kPlacement ? "carried by " : "through ",
             text::Elided(model::ObjectText(cause), 80));
}

std::string AffectsText(const Change& change) {
  if (change.affects.empty()) return "";
  const std::string_view verb = change.kind == ChangeKind::kPlacement ? "carries " : "affects ";
  if (change.affects.size() == 1)
    return Cat(verb, text::Elided(model::ObjectText(change.affects.front()), 80));
  std::vector<std::string> classes;
  classes.reserve(change.affects.size());
  for (const ObjectRef& object : change.affects)
    classes.push_back(text::Printable(object.ifc_class));
  std::vector<std::string> tallies = text::Tallied(std::move(classes));
  if (tallies.size() == 1) return Cat(verb, tallies.front());
  constexpr std::size_t kMostClasses = 4;
  const bool cut = tallies.size() > kMostClasses;
  if (cut) tallies.resize(kMostClasses);
  return Cat(verb, change.affects.size(), " objects: ", text::Listed(tallies), cut ? ", ..." : "");
}

}  // namespace ifcrev::wording
