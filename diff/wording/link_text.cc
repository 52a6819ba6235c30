#include "wording/link_text.h"

#include <algorithm>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

using Members = std::vector<const Value*>;

Members MembersOf(const Value& value) {
  Members members;
  if (const Value::List* list = value.list()) {
    for (const Value& member : *list) members.push_back(&member);
  } else if (!value.is_null()) {
    members.push_back(&value);
  }
  return members;
}

// The places of `these` that are not among `others`.
Members Without(const Members& these, const Members& others) {
  Members rest;
  for (const Value* place : these) {
    const auto same = [&](const Value* other) { return (*other)["id"] == (*place)["id"]; };
    if (std::none_of(others.begin(), others.end(), same)) rest.push_back(place);
  }
  return rest;
}

std::string PlaceNames(const Members& places, bool with_ids = false) {
  std::vector<std::string> names;
  for (const Value* place : places) {
    const std::string* name = (*place)["name"].text();
    const std::string* id = (*place)["id"].text();
    names.push_back(name != nullptr ? model::QuotedText(*name) : model::ValueText().Of(*place));
    if (with_ids && name != nullptr && id != nullptr)
      Append(names.back(), " ", text::Printable(*id));
  }
  return text::Listed(names);
}

struct SpatialLinks {
  explicit SpatialLinks(const Value& value)
      : contained(MembersOf(value["contained_in"])),
        referenced(MembersOf(value["referenced_in"])) {}

  std::string Text() const {
    std::vector<std::string> parts;
    if (!contained.empty()) parts.push_back(Cat("contained in ", PlaceNames(contained)));
    if (!referenced.empty()) parts.push_back(Cat("referenced in ", PlaceNames(referenced)));
    return parts.empty() ? "(none)" : text::Listed(parts);
  }

  Members contained;
  Members referenced;
};

// Takes the places whose reference it explains out of `gained` and `lost`.
std::string ContainmentText(const SpatialLinks& before, const SpatialLinks& after, Members& gained,
                            Members& lost) {
  const Members left = Without(before.contained, after.contained);
  const Members entered = Without(after.contained, before.contained);
  if (left.empty() && entered.empty()) return "";
  if (after.contained.empty() && Without(left, after.referenced).empty()) {
    gained = Without(gained, left);
    return Cat("was contained in ", PlaceNames(left),
               ", now only referenced (ContainsElements -> ReferencesElements)");
  }
  if (before.contained.empty() && Without(entered, before.referenced).empty() &&
      Without(entered, lost).empty()) {
    lost = Without(lost, entered);
    return Cat("was only referenced in ", PlaceNames(entered),
               ", now contained (ReferencesElements -> ContainsElements)");
  }
  if (entered.empty()) return Cat("no longer contained in ", PlaceNames(left));
  if (left.empty()) return Cat("now contained in ", PlaceNames(entered));
  const bool with_ids = PlaceNames(left) == PlaceNames(entered);
  return Cat("was contained in ", PlaceNames(left, with_ids), ", now in ",
             PlaceNames(entered, with_ids));
}

}  // namespace

void WordSpatial(const Change& change, Phrase& phrase) {
  const SpatialLinks before(change.old_value);
  const SpatialLinks after(change.new_value);
  Members gained = Without(after.referenced, before.referenced);
  Members lost = Without(before.referenced, after.referenced);
  std::string sentence = ContainmentText(before, after, gained, lost);
  const auto add = [&](std::string_view what, const Members& places) {
    if (!places.empty()) Append(sentence, sentence.empty() ? "" : "; ", what, PlaceNames(places));
  };
  add("now referenced in ", gained);
  add("no longer referenced in ", lost);
  if (sentence.empty()) return;
  phrase.old_text = before.Text();
  phrase.new_text = after.Text();
  phrase.sentence = std::move(sentence);
}

void WordRelationship(const Change& change, const model::ValueText& values, Phrase& phrase) {
  if (!change.path.empty() || !change.name.empty()) return;
  const bool gains = MembersOf(change.old_value).empty();
  if (!gains && !MembersOf(change.new_value).empty()) return;
  std::vector<std::string> ends;
  for (const Value* end : MembersOf(gains ? change.new_value : change.old_value)) {
    ends.push_back(values.Of(*end));
  }
  if (!ends.empty()) phrase.sentence = Cat(gains ? "gains " : "loses ", text::Listed(ends));
}

}  // namespace ifcrev::wording
