#include "shape/tessellation/mitres.h"

#include <optional>

#include "base/assert.h"

namespace ifcrev::shape {
namespace {

// The normal of the mitre. Absent where the directrix is smooth, broken, or all but turns back.
std::optional<Vec3> MitreBetween(const Transform& end, const Transform& start) {
  constexpr double kSharpest = -0.99;
  if (!Near(end.origin, start.origin, 1e-3) || Near(end.linear[2], start.linear[2], 1e-8) ||
      !(glm::dot(end.linear[2], start.linear[2]) > kSharpest)) {
    return std::nullopt;
  }
  return glm::normalize(end.linear[2] + start.linear[2]);
}

// How far each point of the section has to go along the frame's z axis to reach the mitre.
std::vector<double> ShiftsTo(const Vec3& mitre, const Transform& frame, const Section& section) {
  const Vec3 slope = frame.linear[2] - mitre / glm::dot(mitre, frame.linear[2]);
  std::vector<double> shifts;
  for (const Vec3& point : section) shifts.push_back(glm::dot(point - frame.origin, slope));
  return shifts;
}

// The shifts change evenly along the span. On an arc, they leave it along its tangent.
void CutToMitres(const std::optional<Vec3>& first, const std::optional<Vec3>& last,
                 LoftSpan& span) {
  const Transform start = span.frame(0);
  const Transform end = span.frame(1);
  const Vec3 start_normal = first.value_or(start.linear[2]);
  const Vec3 end_normal = last.value_or(end.linear[2]);
  std::vector<double> at_start = ShiftsTo(start_normal, start, span.section(0));
  std::vector<double> at_end = ShiftsTo(end_normal, end, span.section(1));
  double longest = 0;
  for (std::size_t i = 0; i < at_start.size(); ++i) {
    longest = std::max({longest, std::abs(at_start[i]), std::abs(at_end[i])});
  }
  const Transform middle = span.frame(0.5);
  const double turn = glm::distance(middle.linear[2], start.linear[2]);
  if (turn > 1e-8)
    span.sag += longest * longest * turn / glm::distance(middle.origin, start.origin);
  span.outline_scale =
      1 / std::min(glm::dot(start_normal, start.linear[2]), glm::dot(end_normal, end.linear[2]));
  span.section = [square = std::move(span.section), frame = span.frame,
                  at_start = std::move(at_start), at_end = std::move(at_end)](double t) {
    Section section = square(t);
    const Vec3 along = frame(t).linear[2];
    for (std::size_t i = 0; i < section.size(); ++i) {
      section[i] += along * (at_start[i] * (1 - t) + at_end[i] * t);
    }
    return section;
  };
}

}  // namespace

void Mitre(std::vector<LoftSpan>& spans) {
  std::vector<std::optional<Vec3>> mitres;  // after each span
  for (std::size_t i = 0; i < spans.size(); ++i) {
    IFCREV_ASSERT(spans[i].frame != nullptr);
    mitres.push_back(MitreBetween(spans[i].frame(1), spans[(i + 1) % spans.size()].frame(0)));
  }
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const std::optional<Vec3>& before = mitres[(i + spans.size() - 1) % spans.size()];
    if (before || mitres[i]) CutToMitres(before, mitres[i], spans[i]);
  }
}

}  // namespace ifcrev::shape
