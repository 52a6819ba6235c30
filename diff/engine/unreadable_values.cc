#include "engine/unreadable_values.h"

#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "step/columns.h"

namespace ifcrev::engine {
namespace {

// The class, the attribute and the text.
using UnreadablePlace = std::tuple<std::string, std::string, std::string>;
using ShownTexts = absl::flat_hash_set<std::string>;

// In what is content of the model and of the objects that have a partner.
std::set<UnreadablePlace> UnreadablePlaces(const model::CanonicalModel& model,
                                           const std::vector<model::ObjectId>& partners) {
  const step::Table& table = model.table();
  if (table.columns().nearest_unreadable.empty()) return {};
  std::vector<bool> seen(table.size());
  std::vector<step::Instance> open;
  const auto visit = [&](step::Instance instance) {
    if (!instance || seen[instance.index()]) return;
    const model::ObjectId object = model.ObjectOf(instance);
    if (object != model::kNoObject && partners[object] == model::kNoObject) return;
    seen[instance.index()] = true;
    open.push_back(instance);
  };
  for (const step::Instance operation : table.All("IfcCoordinateOperation")) visit(operation);
  for (const step::Instance context : table.All("IfcRepresentationContext")) visit(context);
  for (model::ObjectId object = 0; object < partners.size(); ++object) {
    if (partners[object] == model::kNoObject) continue;
    visit(model.instance(object));
    for (const model::Link& link : model.links(object)) visit(table[link.relationship]);
  }
  std::set<UnreadablePlace> places;
  while (!open.empty()) {
    const step::Instance instance = open.back();
    open.pop_back();
    for (const step::Instance description : instance.inverse_resources()) visit(description);
    for (const step::Reference& reference : instance.references()) {
      const step::Slot& slot = instance.layout().slots[reference.slot];
      const step::Instance target = table[reference.target];
      if (slot.role != step::AttributeRole::kValue) continue;
      if (target.is_unreadable())
        places.emplace(instance.class_name(), slot.name, target.unreadable_text());
      visit(target);
    }
  }
  return places;
}

// Finds them as records, and as `unreadable "..T.."` at the end of a description.
void NoteShown(const Value& value, ShownTexts& shown) {
  constexpr std::string_view kOpening = "unreadable \"";
  if (const std::string* text = value["unreadable"].text()) shown.insert(*text);
  if (const std::string* text = value.text(); text != nullptr && text->ends_with('"')) {
    if (const std::size_t at = text->find(kOpening); at != std::string::npos)
      shown.insert(text->substr(at + kOpening.size(), text->size() - at - kOpening.size() - 1));
  }
  if (const Value::List* list = value.list()) {
    for (const Value& member : *list) NoteShown(member, shown);
  }
  if (const Value::Record* record = value.record()) {
    for (const Value::Field& field : *record) NoteShown(field.value, shown);
  }
}

ShownTexts TextsShown(const ChangeSet& changes, Value Change::*side) {
  ShownTexts shown;
  for (const Change& change : changes.model) NoteShown(change.*side, shown);
  for (const ObjectChange& object : changes.objects) {
    for (const Change& change : object.changes) NoteShown(change.*side, shown);
  }
  return shown;
}

void AddUnshown(const std::set<UnreadablePlace>& own, const std::set<UnreadablePlace>& others,
                Value Change::*side, ChangeSet& changes) {
  if (own.empty()) return;
  const ShownTexts shown = TextsShown(changes, side);
  for (const UnreadablePlace& place : own) {
    const auto& [ifc_class, attribute, text] = place;
    if (others.contains(place) || shown.contains(text)) continue;
    const Value bare = Value::Record{{"class", ifc_class}};
    Change& change = changes.model.emplace_back(
        Change{.kind = ChangeKind::kResource, .old_value = bare, .new_value = bare});
    change.*side =
        Value::Record{{"class", ifc_class}, {attribute, Value::Record{{"unreadable", text}}}};
  }
}

}  // namespace

void ShowUnreadableValues(const compare::Comparison& comparison, ChangeSet& changes) {
  const auto before = UnreadablePlaces(comparison.old_model, comparison.matching.new_of);
  const auto after = UnreadablePlaces(comparison.new_model, comparison.matching.old_of);
  AddUnshown(before, after, &Change::old_value, changes);
  AddUnshown(after, before, &Change::new_value, changes);
}

}  // namespace ifcrev::engine
