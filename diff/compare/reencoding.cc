#include "compare/reencoding.h"

#include <algorithm>
#include <map>
#include <optional>

#include "absl/strings/str_format.h"

namespace ifcrev::compare {
namespace {

struct NamedValue {
  step::Instance owner;
  const step::Slot* slot;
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
      if (members.empty() && !values.try_emplace(slot.name, NamedValue{set, &slot}).second)
        return std::nullopt;
      for (const step::Instance member : members) {
        const step::Layout& layout = member.layout();
        const std::size_t value = layout.Find("NominalValue");
        if (value == layout.slots.size() ||
            !values.try_emplace(member["Name"].text(), NamedValue{member, &layout.slots[value]})
                 .second) {
          return std::nullopt;
        }
      }
    }
  }
  return values;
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
  return before && after &&
         std::equal(before->begin(), before->end(), after->begin(), after->end(),
                    [&](const auto& old, const auto& now) {
                      const NamedValue& a = old.second;
                      const NamedValue& b = now.second;
                      return old.first == now.first &&
                             equality.UnrelatedValues(a.owner, *a.slot, a.owner[a.slot->symbol],
                                                      b.owner, *b.slot, b.owner[b.slot->symbol]);
                    });
}

}  // namespace ifcrev::compare
