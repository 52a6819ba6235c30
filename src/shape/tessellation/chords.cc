#include "shape/tessellation/chords.h"

#include "base/assert.h"

namespace ifcrev::shape {
namespace {

constexpr double kSamePoint = 1e-7;

struct SemiAxes {
  double longer;
  double shorter;
};

// The singular values of the arc's two conjugate radii.
SemiAxes SemiAxesOf(const Edge& arc) {
  const Vec3 u = arc.from - arc.centre;
  const double uu = glm::dot(u, u);
  const double vv = glm::dot(arc.across, arc.across);
  const double spread = std::hypot((uu - vv) / 2, glm::dot(u, arc.across));
  return {std::sqrt((uu + vv) / 2 + spread), std::sqrt(std::max((uu + vv) / 2 - spread, 0.0))};
}

}  // namespace

Vec3 Chords::AreaVector() const {
  Vec3 sum(0);
  for (std::size_t i = 2; i < points.size(); ++i) {
    sum += glm::cross(points[i - 1] - points[0], points[i] - points[0]);
  }
  return sum;
}

void Chords::Reverse() {
  if (points.empty()) return;
  std::reverse(points.begin() + (closed() ? 1 : 0), points.end());
  std::reverse(sag.begin(), sag.end());
}

std::size_t ChordCount(const Edge& edge, const Fineness& fineness) {
  IFCREV_ASSERT(fineness.sag > 0 && fineness.angle > 0);
  if (edge.straight()) return 1;
  const auto [longer, shorter] = SemiAxesOf(edge);
  // An ellipse turns fastest at its tips. Those of a very flat one count as corners.
  constexpr double kFlattest = 16;
  const double turning = shorter * kFlattest > longer ? longer / shorter : kFlattest;
  const double sag = std::max(fineness.sag - edge.sag, fineness.sag / 2);
  const double by_sag = 4 * std::asin(std::sqrt(std::min(sag / (2 * longer), 1.0)));
  const double step = std::min({by_sag, fineness.angle / turning, kPi / 2});
  double count = std::max(std::ceil(edge.sweep / step - 1e-6), 1.0);
  // A whole conic gets a corner at each end of its axes.
  if (edge.sweep > 2 * kPi - 1e-9) count = 4 * std::ceil(count / 4);
  const auto most = static_cast<double>(fineness.most_faces + 1);
  return static_cast<std::size_t>(count < most ? count : most);
}

void AppendChords(const Edge& edge, std::size_t count, Chords& chords, bool keep_all) {
  IFCREV_ASSERT(count > 0 && (chords.points.empty() || !chords.closed()));
  const auto add = [&](const Vec3& point, double sag, bool always) {
    if (!always && Near(chords.points.back(), point, kSamePoint)) return;
    chords.points.push_back(point);
    chords.sag.push_back(sag);
  };
  if (chords.points.empty()) chords.points.push_back(edge.from);
  add(edge.from, 0, false);
  const auto steps = static_cast<double>(count);
  const double sine = std::sin(edge.sweep / steps / 4);
  const double sag = edge.sag + (edge.straight() ? 0 : 2 * SemiAxesOf(edge).longer * sine * sine);
  for (std::size_t i = 1; i < count; ++i)
    add(edge.At(static_cast<double>(i) / steps), sag, keep_all);
  add(edge.to, sag, keep_all);
}

void JoinEnds(Chords& chords) {
  if (chords.points.size() > 3 && !chords.closed() &&
      Near(chords.points.front(), chords.points.back(), 2 * kSamePoint)) {
    chords.points.pop_back();
  }
}

Chords Divide(const Path& path, const Fineness& fineness) {
  Chords chords;
  for (const Edge& edge : path) {
    if (chords.sag.size() > fineness.most_faces) break;
    AppendChords(edge, ChordCount(edge, fineness), chords);
  }
  JoinEnds(chords);
  return chords;
}

}  // namespace ifcrev::shape
