#include "text/suggest.h"

#include <algorithm>
#include <cstddef>
#include <numeric>

#include "absl/strings/ascii.h"
#include "base/strings.h"

namespace ifcrev::text {
namespace {

constexpr std::size_t kMostNamesListed = 20;

// Insertions, deletions, replacements and swaps of neighbours each count as one edit.
std::size_t EditDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> before(b.size() + 1);
  std::vector<std::size_t> last(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(last.begin(), last.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
    before.swap(last);
    last.swap(row);
  }
  return last.back();
}

}  // namespace

std::string_view Nearest(std::string_view typed, const std::vector<std::string_view>& names) {
  const std::string lower = absl::AsciiStrToLower(ToAbsl(typed));
  const std::size_t most_edits = std::clamp<std::size_t>(lower.size() / 3, 1, 3);
  std::string_view best;
  std::size_t best_edits = most_edits + 2;
  for (const std::string_view name : names) {
    if (lower.size() > name.size() + most_edits) continue;
    const std::string candidate = absl::AsciiStrToLower(ToAbsl(name));
    std::size_t edits = EditDistance(lower, candidate);
    if (edits > most_edits) {
      // A name that was cut short ranks behind every name that was mistyped.
      if (lower.size() < 3 || !candidate.starts_with(lower)) continue;
      edits = most_edits + 1;
    }
    if (edits < best_edits) {
      best = name;
      best_edits = edits;
    }
  }
  return best;
}

std::string DidYouMean(std::string_view typed, const std::vector<std::string_view>& names) {
  const std::string_view nearest = Nearest(typed, names);
  if (!nearest.empty()) return Cat("; did you mean \"", nearest, "\"?");
  if (names.size() > kMostNamesListed) return "";
  std::string text;
  for (const std::string_view name : names) {
    Append(text, text.empty() ? "; expected one of: " : ", ", name);
  }
  return text;
}

}  // namespace ifcrev::text
