#include "step/unreadable.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_format.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "step/columns.h"
#include "step/errors.h"

namespace ifcrev::step {
namespace {

constexpr std::size_t kMostUnreadableWarnings = 10;

// A name or a description says nothing of a shape, a place or a unit's size.
bool BearsOnEvaluation(const Slot& slot) {
  return slot.role == AttributeRole::kValue &&
         (slot.declared == nullptr ||
          schema::PrimitiveOf(slot.declared->type) != schema::Primitive::kString);
}

}  // namespace

std::string UnreadableValues::Add(std::string_view text, absl::FunctionRef<std::string()> where) {
  std::string reference =
      Cat(kUnreadablePrefix, absl::StrFormat("%0*d", static_cast<int>(kUnreadableDigits), count_));
  Append(instances_, reference, "=", kUnreadableClass, "('");
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ') {
      absl::StrAppendFormat(&instances_, "\\X\\%02X", c);
    } else {
      instances_.append(c == '\'' || c == '\\' ? 2 : 1, c);
    }
  }
  instances_ += "');";
  if (count_++ < kMostUnreadableWarnings) {
    warnings_.push_back(Cat(where(), ": the value \"", Excerpt(text),
                            "\" is unreadable and cannot be compared; correct it, or export the "
                            "model again"));
  }
  return reference;
}

std::string UnreadableValues::TakeInstances() { return std::exchange(instances_, {}); }

std::vector<std::string> UnreadableValues::Warnings(std::string_view name) const {
  std::vector<std::string> warnings = warnings_;
  if (count_ > warnings_.size()) {
    warnings.push_back(Cat(name, ": ",
                           Counted(count_ - warnings_.size(), "more value is", "more values are"),
                           " unreadable and cannot be compared; `ifcrev audit` lists them"));
  }
  return warnings;
}

void MarkUnreadable(Columns& columns) {
  const auto is_stand_in = [](const Layout* layout) { return layout->name == kUnreadableClass; };
  if (std::none_of(columns.layouts.begin(), columns.layouts.end(), is_stand_in)) return;
  std::vector<std::pair<Index, Index>> users;  // (target, user)
  std::vector<Index> open;
  std::vector<Index>& nearest = columns.nearest_unreadable;
  nearest.assign(columns.size(), kNoIndex);
  for (Index index = 0; index < columns.size(); ++index) {
    const Layout& layout = columns.LayoutOf(index);
    if (is_stand_in(&layout)) {
      nearest[index] = index;
      open.push_back(index);
    }
    if (layout.role != Role::kResource) continue;
    for (const Reference& reference : columns.ReferencesOf(index)) {
      if (BearsOnEvaluation(layout.slots[reference.slot]))
        users.emplace_back(reference.target, index);
    }
  }
  std::sort(users.begin(), users.end());
  for (std::size_t next = 0; next < open.size(); ++next) {
    const Index target = open[next];
    for (auto use = std::lower_bound(users.begin(), users.end(), std::pair(target, Index{0}));
         use != users.end() && use->first == target; ++use) {
      if (nearest[use->second] != kNoIndex) continue;
      nearest[use->second] = nearest[target];
      open.push_back(use->second);
    }
  }
}

}  // namespace ifcrev::step
