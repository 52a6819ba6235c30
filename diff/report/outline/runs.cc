#include "report/outline/runs.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kShortestMemberRun = 4;
constexpr std::size_t kShortestLinkRun = 3;

// Kinds that are not here come after these.
constexpr std::array kReadingOrder = {
    ChangeKind::kFile,     ChangeKind::kClass,   ChangeKind::kPlacement, ChangeKind::kSpatial,
    ChangeKind::kGeometry, ChangeKind::kType,    ChangeKind::kMaterial,  ChangeKind::kAttribute,
    ChangeKind::kProperty, ChangeKind::kQuantity};

// Changes of one run have equal keys.
auto RunKeyOf(const Change& change) {
  const bool member = IsMemberGainedOrLost(change);
  return std::tuple(std::find(kReadingOrder.begin(), kReadingOrder.end(), change.kind), change.kind,
                    std::string_view(change.set), std::string_view(change.role), member,
                    member && change.new_value.is_null(), !change.breaks.empty());
}

// The points of a space boundary or a joint tell a reader nothing, and nor does a whole record.
bool IsTooFineToRead(const Change* link) {
  return link->path.starts_with("ConnectionGeometry") ||
         (link->path.empty() && !link->name.empty());
}

Line MemberLine(std::span<const Change* const> run, const model::ValueText& values,
                std::size_t width) {
  const bool gained = run.front()->old_value.is_null();
  std::vector<std::string> texts;
  for (const Change* member : run) {
    texts.push_back(text::Printable(member->name));
    if (gained) Append(texts.back(), " = ", values.Of(member->new_value, member->unit));
  }
  return {text::Printable(run.front()->set),
          Cat(gained ? "gains " : "loses ", text::Listed(texts, width))};
}

// The attributes of a relationship that a change to its own data is about.
void AddAttributeNames(const Change& change, std::set<std::string>& names) {
  if (!change.path.empty()) {
    names.insert(text::Printable(change.path.substr(0, change.path.find_first_of(".["))));
    return;
  }
  for (const Value* side : {&change.old_value, &change.new_value}) {
    if (side->record() == nullptr) continue;
    for (const Value::Field& field : *side->record()) {
      if (change.old_value[field.name] == change.new_value[field.name]) continue;
      names.insert(text::Printable(field.name));
    }
  }
}

std::string EndsText(const std::map<std::string, int>& ends, std::size_t width) {
  std::vector<std::string> texts;
  texts.reserve(ends.size());
  for (const auto& [end, count] : ends) texts.push_back(count > 1 ? Cat(count, " x ", end) : end);
  return text::Listed(texts, width);
}

// `gains IfcSpace "B105"; ConnectionGeometry changed for "B101", "B102"`
Line LinkLine(std::span<const Change* const> run, const model::ValueText& values,
              std::size_t width) {
  std::map<std::string, int> gained;
  std::map<std::string, int> lost;
  std::map<std::string, int> edited;
  std::set<std::string> attributes;
  for (const Change* change : run) {
    if (change->name.empty() && change->path.empty()) {
      if (!change->old_value.is_null()) ++lost[values.Of(change->old_value)];
      if (!change->new_value.is_null()) ++gained[values.Of(change->new_value)];
      continue;
    }
    AddAttributeNames(*change, attributes);
    if (!change->name.empty()) edited[model::QuotedText(change->name)] = 1;
  }
  const bool has_edits = !attributes.empty() || !edited.empty();
  const std::size_t share = !gained.empty() + !lost.empty() + has_edits > 1 ? width / 2 : width;
  std::vector<std::string> parts;
  if (!gained.empty()) parts.push_back("gains " + EndsText(gained, share));
  if (!lost.empty()) parts.push_back("loses " + EndsText(lost, share));
  if (has_edits) {
    parts.push_back(Cat(text::Listed({attributes.begin(), attributes.end()}, share),
                        attributes.empty() ? "changed" : " changed", edited.empty() ? "" : " for ",
                        EndsText(edited, share)));
  }
  return {text::Printable(run.front()->role), absl::StrJoin(parts, "; ")};
}

}  // namespace

bool IsMemberGainedOrLost(const Change& change) {
  return (change.kind == ChangeKind::kProperty || change.kind == ChangeKind::kQuantity) &&
         change.path.empty() && (change.old_value.is_null() || change.new_value.is_null());
}

void SortIntoRuns(std::vector<const Change*>& changes) {
  if (changes.size() < 2) return;
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change* a, const Change* b) { return RunKeyOf(*a) < RunKeyOf(*b); });
}

std::size_t RunLength(std::span<const Change* const> changes) {
  const Change& first = *changes.front();
  const bool is_link = first.kind == ChangeKind::kRelationship;
  // A broken rule is told on the line of the change that broke it.
  if (!first.breaks.empty() || !(is_link || IsMemberGainedOrLost(first))) return 0;
  const auto ends_run = [&](const Change* change) { return RunKeyOf(*change) != RunKeyOf(first); };
  const std::size_t length =
      std::find_if(changes.begin(), changes.end(), ends_run) - changes.begin();
  if (!is_link) return length >= kShortestMemberRun ? length : 0;
  const auto run = changes.first(length);
  return length >= kShortestLinkRun || std::any_of(run.begin(), run.end(), IsTooFineToRead) ? length
                                                                                            : 0;
}

Line RunLine(std::span<const Change* const> run, const model::ValueText& values,
             std::size_t width) {
  return run.front()->kind == ChangeKind::kRelationship ? LinkLine(run, values, width)
                                                        : MemberLine(run, values, width);
}

}  // namespace ifcrev::report
