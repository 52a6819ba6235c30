#include "wording/part_text.h"

#include <algorithm>
#include <iterator>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

// Objects, measures and unreadable values are records too, and read best whole.
bool HaveSameFields(const Value& a, const Value& b) {
  return a.record() != nullptr && b.record() != nullptr && a["class"] == b["class"] &&
         a["id"].is_null() && b["id"].is_null() && a["unit"].is_null() && b["unit"].is_null() &&
         a["unreadable"].is_null() && b["unreadable"].is_null();
}

// A point or a direction reads best whole too.
bool AreLongLists(const Value& a, const Value& b) {
  const auto is_tuple = [](const Value::List& list) {
    return list.size() <= 4 && !list.empty() &&
           (list[0].real() != nullptr || list[0].integer() != nullptr);
  };
  return a.list() != nullptr && b.list() != nullptr &&
         !(is_tuple(*a.list()) && is_tuple(*b.list()));
}

class PartFinder {
 public:
  PartFinder(const Change& change, const model::ValueText& values)
      : values_(values), unit_(change.unit), bare_(change.kind == ChangeKind::kUnits) {}

  // `label` holds the last one or two steps of the path: the whole would bury the values.
  void Compare(const Value& a, const Value& b, const std::string& step, const std::string& label) {
    if (HaveSameFields(a, b)) return CompareFields(a, b, step);
    if (AreLongLists(a, b)) return CompareLists(*a.list(), *b.list(), step, label);
    const std::string from = TextOf(a);
    const std::string to = TextOf(b);
    if (from != to) Add(label, Cat(from, " -> ", to));
  }

  std::string Take() { return std::move(text_); }

 private:
  std::string TextOf(const Value& value) const {
    return bare_ && value.text() != nullptr && !value.text()->empty()
               ? text::Printable(*value.text())
               : values_.Of(value, unit_);
  }

  void Add(std::string_view label, const std::string& what) {
    Append(text_, text_.empty() ? "" : "; ", text::Printable(label), label.empty() ? "" : " ",
           what);
  }

  void CompareFields(const Value& a, const Value& b, const std::string& step) {
    const auto compare = [&](const std::string& name) {
      Compare(a[name], b[name], name, step.empty() ? name : Cat(step, ".", name));
    };
    for (const Value::Field& field : *b.record()) {
      if (!field.value.is_null()) compare(field.name);
    }
    for (const Value::Field& field : *a.record()) {
      if (b[field.name].is_null()) compare(field.name);
    }
  }

  std::vector<std::string> SortedTexts(const Value::List& list) const {
    std::vector<std::string> texts;
    for (const Value& member : list) texts.push_back(TextOf(member));
    std::sort(texts.begin(), texts.end());
    return texts;
  }

  void CompareLists(const Value::List& a, const Value::List& b, const std::string& step,
                    const std::string& label) {
    if (a.size() == b.size()) {
      for (std::size_t i = 0; i < a.size(); ++i) {
        const std::string index = a.size() > 1 ? Cat("[", i + 1, "]") : "";
        Compare(a[i], b[i], step + index, label + index);
      }
      return;
    }
    const std::vector<std::string> before = SortedTexts(a);
    const std::vector<std::string> after = SortedTexts(b);
    std::string what = Cat(a.size(), " -> ", Counted(b.size(), "item"));
    const auto add_rest = [&](std::string_view verb, const auto& these, const auto& others) {
      std::vector<std::string> rest;
      std::set_difference(these.begin(), these.end(), others.begin(), others.end(),
                          std::back_inserter(rest));
      if (!rest.empty()) Append(what, verb, text::Listed(rest));
    };
    add_rest(", gains ", after, before);
    add_rest(", loses ", before, after);
    Add(label, what);
  }

  const model::ValueText& values_;
  std::string_view unit_;
  bool bare_;
  std::string text_;
};

}  // namespace

std::string DifferingParts(const Change& change, const model::ValueText& values) {
  const Value& before = change.old_value;
  const Value& after = change.new_value;
  if (!HaveSameFields(before, after) && !AreLongLists(before, after)) return "";
  PartFinder finder(change, values);
  finder.Compare(before, after, "", "");
  return finder.Take();
}

}  // namespace ifcrev::wording
