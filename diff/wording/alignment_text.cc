#include "wording/alignment_text.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

// "1+250.5" in kilometres and metres, or in a model in feet "12+50.25" in hundreds of feet.
std::string StationText(double metres, const model::ValueText& values) {
  const double unit = values.UnitFor("m").factor;
  const bool feet = std::abs(unit - 0.3048) < 1e-5 || std::abs(unit - 0.0254) < 1e-6;
  const double foot = unit > 0.1 ? unit : 12 * unit;
  const double whole = feet ? 100 : 1000;
  const double size = std::round(std::abs(feet ? metres / foot : metres) * whole) / whole;
  const double count = std::floor(size / whole);
  std::string rest = feet ? absl::StrFormat("%05.2f", size - count * whole)
                          : absl::StrFormat("%07.3f", size - count * whole);
  rest.erase(rest.find_last_not_of('0') + 1);
  if (rest.ends_with('.')) rest.pop_back();
  return Cat(metres < 0 && size > 0 ? "-" : "", absl::StrFormat("%.0f", count), "+", rest);
}

std::string DifferencesText(const AlignmentChange& change, const model::ValueText& values) {
  constexpr int kDigits = 4;
  constexpr double kLeastLength = 1e-4;
  const auto length = [&](double metres) { return values.Of(metres, "m", kDigits); };
  std::vector<std::string> parts;
  for (const auto& [size, what] : {std::pair(change.sideways, " sideways"),
                                   {change.vertical, " in height"},
                                   {change.cant, " in cant"}}) {
    if (size > 0) parts.push_back(Cat(parts.empty() ? "up to " : "", length(size), what));
  }
  const double gain = change.new_length - change.old_length;
  if (std::abs(gain) > kLeastLength) {
    parts.push_back(Cat(length(std::abs(gain)), gain > 0 ? " longer" : " shorter"));
  } else if (change.along > 0) {
    parts.push_back(Cat("distances along it shift by up to ", length(change.along)));
  }
  return parts.empty() ? "no point of it moved" : text::Listed(parts);
}

std::string DesignValueName(const std::string& name) {
  static constexpr std::pair<const char*, const char*> kWords[] = {
      {"PredefinedType", "type"},
      {"RadiusOfCurvature", "radius"},
      {"StartRadiusOfCurvature", "start radius"},
      {"EndRadiusOfCurvature", "end radius"},
      {"SegmentLength", "length"},
      {"HorizontalLength", "length"},
      {"StartDistAlong", "start distance"}};
  for (const auto& [attribute, words] : kWords) {
    if (name == attribute) return words;
  }
  std::string words;  // "StartCantLeft" is "start cant left"
  for (const char c : text::Printable(name)) {
    const bool capital = c >= 'A' && c <= 'Z';
    if (capital && !words.empty()) words += ' ';
    words += capital ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return words;
}

std::string DesignValueText(const DesignChange& change, const model::ValueText& values) {
  const auto type = [](const Value& value) {
    return value.text() != nullptr ? text::Printable(*value.text()) : "";
  };
  if (change.name.empty()) {
    const bool added = change.old_value.is_null();
    const std::string kind = type(added ? change.new_value : change.old_value);
    return Cat(kind, kind.empty() ? "" : " ", added ? "added" : "removed");
  }
  auto [before, after] = values.OfPair(change.old_value, change.new_value, change.unit);
  if (change.new_value.text() != nullptr) {
    before = type(change.old_value);
    after = type(change.new_value);
  } else if (change.name.ends_with("Gradient") && change.old_value.real() != nullptr &&
             change.new_value.real() != nullptr) {
    std::tie(before, after) =
        values.OfPair(*change.old_value.real() * 100, *change.new_value.real() * 100);
    before += " %";
    after += " %";
  }
  return Cat(DesignValueName(change.name), " ", before, " -> ", after);
}

// What an engineer chooses comes before what follows from that: the radius of an arc before those
// of its transitions, and all of these before lengths and starts.
int DesignRank(const DesignChange& change) {
  if (change.name.empty() || change.name == "PredefinedType" || change.name == "RadiusOfCurvature")
    return 0;
  if (change.name.ends_with("Length")) return 2;
  return change.name == "StartPoint" || change.name == "StartDirection" ||
                 change.name == "StartHeight" || change.name == "StartDistAlong"
             ? 3
             : 1;
}

}  // namespace

std::vector<std::string> AlignmentLines(const AlignmentChange& alignment,
                                        const model::ValueText& values) {
  std::vector<std::pair<int, std::string>> segments;  // each with the rank of its first value
  const DesignChange* previous = nullptr;
  for (const DesignChange& change : alignment.design) {
    if (previous != nullptr && previous->layout == change.layout &&
        previous->segment == change.segment && !previous->name.empty() && !change.name.empty()) {
      Append(segments.back().second, ", ", DesignValueText(change, values));
    } else {
      segments.emplace_back(
          DesignRank(change),
          Cat(text::Printable(change.layout), change.layout == "offset" ? " " : " segment ",
              change.segment, " at ", StationText(change.station, values), ": ",
              DesignValueText(change, values)));
    }
    previous = &change;
  }
  std::stable_sort(segments.begin(), segments.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  constexpr std::size_t kMostSegments = 6;
  std::vector<std::string> lines = {DifferencesText(alignment, values)};
  for (std::size_t i = 0; i < std::min(segments.size(), kMostSegments); ++i)
    lines.push_back(std::move(segments[i].second));
  if (segments.size() > kMostSegments)
    lines.push_back(Cat("and ", Counted(segments.size() - kMostSegments, "more segment")));
  return lines;
}

void WordAlignment(const AlignmentChange& change, const model::ValueText& values, Phrase& phrase) {
  phrase.subject = Cat("stations ", StationText(change.from_station, values), " to ",
                       StationText(change.to_station, values));
  phrase.sentence = absl::StrJoin(AlignmentLines(change, values), "; ");
}

}  // namespace ifcrev::wording
