#include "xml/xml_warnings.h"

#include "absl/strings/str_replace.h"
#include "base/strings.h"
#include "text/unicode.h"
#include "xml/markup_repair.h"

namespace ifcrev::xml {
namespace {

struct WarningWording {
  std::string_view thing;
  std::string_view treatment;
};

// In the order of WarningKind.
constexpr auto kWarningWordings = std::to_array<WarningWording>({
    {"number", "with a decimal comma, read as a point"},
    {"attribute", "that the schema does not have, compared all the same"},
    {"list", "of lists without the length of a row, read as one row"},
    {"inverse attribute", "that the other end cannot hold, left out"},
});

}  // namespace

void WarningLog::Count(WarningKind kind, std::string_view example) {
  constexpr std::size_t kLongestExample = 60;
  Tally& tally = tallies_[static_cast<int>(kind)];
  if (tally.count++ > 0) return;
  tally.first = example.substr(0, text::Utf8Prefix(example.substr(0, kLongestExample)));
  if (const std::uint64_t line = line_(); line > 0) Append(tally.first, " on line ", line);
}

std::string WarningLog::Unreadable(std::string_view text) {
  return unreadable_.Add(absl::StrReplaceAll(ToAbsl(text), {{ToAbsl(kDamageMark), ""}}), [&] {
    const std::uint64_t line = line_();
    return line > 0 ? Cat(name_, ":", line) : std::string(name_);
  });
}

std::vector<std::string> WarningLog::Warnings() const {
  static_assert(kWarningWordings.size() == std::tuple_size_v<decltype(tallies_)>);
  std::vector<std::string> warnings = unreadable_.Warnings(name_);
  for (std::size_t kind = 0; kind < tallies_.size(); ++kind) {
    if (tallies_[kind].count == 0) continue;
    warnings.push_back(Cat(name_, ": ", Counted(tallies_[kind].count, kWarningWordings[kind].thing),
                           " ", kWarningWordings[kind].treatment, " (first: ", tallies_[kind].first,
                           ")"));
  }
  return warnings;
}

}  // namespace ifcrev::xml
