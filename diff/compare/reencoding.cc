#include "compare/reencoding.h"

#include <algorithm>
#include <map>
#include <optional>

#include "absl/strings/str_format.h"
#include "model/properties.h"

namespace ifcrev::compare {
namespace {

struct NamedValue {
  step::Instance owner;
  const step::Slot* slot;
  step::Instance set;
};

// Absent if the sets hold anything but single values of distinct names.
std::optional<std::map<std::string, NamedValue>> NamedValuesOf(
    const std::vector<step::Instance>& sets) {
  std::map<std::string, NamedValue> values;
  for (const step::Instance set : sets) {
    if (!set.class_name().ends_with("Properties")) return std::nullopt;
    for (const step::Slot& slot : set.layout().slots) {
      if (slot.role != step::AttributeRole::kValue || slot.symbol == "Name" || !set[slot.symbol])
        continue;
      const std::vector<step::Instance> members = set.FollowAll(slot.symbol);
      if (members.empty() && !values.try_emplace(slot.name, NamedValue{set, &slot, set}).second)
        return std::nullopt;
      for (const step::Instance member : members) {
        const step::Layout& layout = member.layout();
        const std::size_t value = layout.Find("NominalValue");
        if (value == layout.slots.size() ||
            !values
                 .try_emplace(member["Name"].text(), NamedValue{member, &layout.slots[value], set})
                 .second) {
          return std::nullopt;
        }
      }
    }
  }
  return values;
}

// Whether a label is the same where both have a place for it. Sets `left_over` if only one has.
bool SameLabel(step::Instance a, step::Instance b, step::Symbol attribute, bool& left_over) {
  const auto has_place = [&](step::Instance holder) {
    return holder.layout().Find(attribute) < holder.layout().slots.size();
  };
  if (a[attribute].text() == b[attribute].text()) return true;
  left_over = true;
  return !has_place(a) || !has_place(b);
}

bool SameLabels(const NamedValue& a, const NamedValue& b, bool& left_over) {
  if (model::DescriptionOf(a.owner) != model::DescriptionOf(b.owner)) {
    if (a.owner.IsA("IfcProperty") && b.owner.IsA("IfcProperty")) return false;
    left_over = true;
  }
  return SameLabel(a.set, b.set, "Name", left_over);
}

std::string DayText(step::Instance date) {
  return absl::StrFormat("%04d-%02d-%02d", date["YearComponent"].integer(),
                         date["MonthComponent"].integer(), date["DayComponent"].integer());
}

std::string TimeText(step::Instance time) {
  std::string text =
      absl::StrFormat("%02d:%02d:%02g", time["HourComponent"].integer(),
                      time["MinuteComponent"].integer(), time["SecondComponent"].real());
  if (const step::Instance zone = time.Follow("Zone")) {
    absl::StrAppendFormat(&text, "%c%02d:%02d", zone["Sense"].literal() == "BEHIND" ? '-' : '+',
                          zone["HourOffset"].integer(), zone["MinuteOffset"].integer());
  }
  return text;
}

}  // namespace

std::string DateText(step::Instance instance) {
  if (instance.IsA("IfcCalendarDate")) return DayText(instance);
  if (instance.IsA("IfcLocalTime")) return TimeText(instance);
  if (!instance.IsA("IfcDateAndTime")) return {};
  return DayText(instance.Follow("DateComponent")) + 'T' +
         TimeText(instance.Follow("TimeComponent"));
}

bool SameNamedValues(Equality& equality, const Members<step::Instance>& sets) {
  const auto before = NamedValuesOf(sets.old_members);
  const auto after = NamedValuesOf(sets.new_members);
  bool left_over = false;
  return before && after &&
         std::equal(before->begin(), before->end(), after->begin(), after->end(),
                    [&](const auto& old, const auto& now) {
                      const NamedValue& a = old.second;
                      const NamedValue& b = now.second;
                      return old.first == now.first && SameLabels(a, b, left_over) &&
                             equality.UnrelatedValues(a.owner, *a.slot, a.owner[a.slot->symbol],
                                                      b.owner, *b.slot, b.owner[b.slot->symbol]);
                    }) &&
         equality.RecordReencoding(left_over);
}

}  // namespace ifcrev::compare
