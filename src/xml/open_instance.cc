#include "xml/open_instance.h"

#include <algorithm>
#include <charconv>
#include <tuple>

#include "xml/lists.h"
#include "xml/literals.h"

namespace ifcrev::xml {
namespace {

std::size_t SumOfItems(std::string_view items) {
  std::size_t sum = 0;
  while (!items.empty()) {
    const std::string_view item = TakeItem(items);
    std::size_t value = 0;
    std::from_chars(item.data(), item.data() + item.size(), value);
    sum += value;
  }
  return sum;
}

const Member* SlotNamed(const Class& type, std::string_view name) {
  const auto found = type.members.find(name);
  const bool has = found != type.members.end() && found->second->slot != Member::kNoSlot;
  return has ? found->second : nullptr;
}

}  // namespace

void AppendReference(std::uint64_t number, std::string& out) {
  char text[24] = "#";
  out.append(text, std::to_chars(text + 1, std::end(text), number).ptr - text);
}

void OpenInstance::Reset(Class& type, std::uint64_t number) {
  type_ = &type;
  number_ = number;
  text_.clear();
  entries_.clear();
}

void OpenInstance::Keep(const Member& member) {
  const std::size_t start = entries_.empty() ? 0 : entries_.back().start + entries_.back().size;
  entries_.push_back({&member, start, text_.size() - start});
}

std::string_view OpenInstance::ValueOf(const Entry& entry) const {
  return std::string_view(text_).substr(entry.start, entry.size);
}

std::string_view OpenInstance::ItemsNamed(std::string_view attribute) const {
  for (const Entry& entry : entries_) {
    if (entry.member->name == attribute) return ItemsOf(ValueOf(entry));
  }
  return {};
}

// ifcXML flattens a list of lists. Where the schema leaves the length of a row open, other
// attributes settle it: a spline's knots, or the values that a load has at its locations.
std::size_t OpenInstance::RowWidth(const Entry& entry) const {
  if (entry.member->form.width > 0) return entry.member->form.width;
  const std::size_t knots = SumOfItems(ItemsNamed("VMultiplicities"));
  const std::size_t order = SumOfItems(ItemsNamed("VDegree")) + 1;
  if (knots > order) return knots - order;
  const std::size_t rows = SplitItems(ItemsNamed("Values")).size();
  return rows > 0 ? SplitItems(ItemsOf(ValueOf(entry))).size() / rows : 0;
}

// An attribute that the class lacks may mean that the exporter followed another schema. STEP shows
// that by the number of values, so a variant with the usual number would be misread.
Class& OpenInstance::ChooseLayout(NameResolver& resolver, WarningLog& log) {
  bool strangers = false;
  for (const Entry& entry : entries_) {
    if (entry.member->slot != Member::kNoSlot) continue;
    log.Count(WarningKind::kUnknownAttribute, entry.member->name);
    strangers = true;
  }
  if (!strangers) return *type_;
  for (Class* variant : resolver.VariantsOf(*type_)) {
    const auto fits = [&](const Entry& entry) { return SlotNamed(*variant, entry.member->name); };
    if (variant->slots.size() != type_->slots.size() &&
        std::all_of(entries_.begin(), entries_.end(), fits)) {
      for (Entry& entry : entries_) entry.member = fits(entry);
      return *variant;
    }
  }
  return *type_;
}

void OpenInstance::AppendValue(const Entry& entry, WarningLog& log, std::string& out) const {
  const std::string_view value = ValueOf(entry);
  const bool flattened =
      entry.member->form.depth > 1 && value.starts_with('(') && value[1] != '(' && value[1] != ')';
  if (!flattened) {
    out.append(value);
    return;
  }
  const std::size_t width = RowWidth(entry);
  if (width == 0) log.Count(WarningKind::kUnknownRows, entry.member->name);
  out.push_back('(');
  AppendRows(ItemsOf(value), width > 0 ? width : value.size(), out);
  out.push_back(')');
}

// Writes and removes the entries of the first attribute. One that is repeated gives one list.
void OpenInstance::TakeValues(std::span<const Entry>& entries, WarningLog& log,
                              std::string& out) const {
  std::size_t count = 1;
  while (count < entries.size() && entries[count].member == entries[0].member) ++count;
  if (count == 1) {
    AppendValue(entries[0], log, out);
  } else {
    out.push_back('(');
    for (const Entry& entry : entries.first(count)) {
      const std::string_view items = ItemsOf(ValueOf(entry));
      if (!items.empty() && out.back() != '(') out.push_back(',');
      out.append(items);
    }
    out.push_back(')');
  }
  entries = entries.subspan(count);
}

Class& OpenInstance::Write(NameResolver& resolver, WarningLog& log, std::string& out) {
  Class& layout = ChooseLayout(resolver, log);
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
    return std::tie(a.member->slot, a.member->name, a.start) <
           std::tie(b.member->slot, b.member->name, b.start);
  });
  std::span<const Entry> entries = entries_;
  AppendReference(number_, out);
  out.append("=").append(layout.keyword).push_back('(');
  for (const Member* slot : layout.slots) {
    if (slot->slot > 0) out.push_back(',');
    if (!entries.empty() && entries[0].member == slot) {
      TakeValues(entries, log, out);
    } else {
      out.push_back(slot->derived ? '*' : '$');
    }
  }
  if (!entries.empty()) out.append(layout.slots.empty() ? "(" : ",(");
  while (!entries.empty()) {
    AppendString(entries[0].member->name, out);
    out.push_back(',');
    TakeValues(entries, log, out);
    out.push_back(entries.empty() ? ')' : ',');
  }
  out.append(");\n");
  return layout;
}

}  // namespace ifcrev::xml
