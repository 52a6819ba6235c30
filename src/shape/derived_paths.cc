#include "shape/derived_paths.h"

#include <vector>

#include "shape/path_parts.h"

namespace ifcrev::shape {
namespace {

constexpr double kApproximationGap = 5e-6;

// Halves the range until the line between its ends, or the arc through its middle, is near enough.
bool AppendFitted(absl::FunctionRef<Vec3(double)> curve, double from, double to, int halvings,
                  Budget& budget, Path& path) {
  constexpr int kMostHalvings = 24;
  constexpr double kExact = 1e-10;
  budget.Spend(1);
  const double half = (from + to) / 2;
  const Vec3 start = curve(from);
  const Vec3 middle = curve(half);
  const Vec3 end = curve(to);
  if (budget.spent() || !IsKnown(start + middle + end)) return false;
  // An arc through three points is furthest from a cubic at about a fifth from either end.
  const Vec3 probes[] = {curve(std::lerp(from, to, 0.21)), middle,
                         curve(std::lerp(from, to, 0.79))};
  Path candidates = {{start, end}};
  AppendArcThrough(start, middle, end, candidates);
  candidates.resize(candidates.size() == 2 && candidates[1].sweep < 2 ? 2 : 1);
  for (Edge& edge : candidates) {
    double gap = 0;
    for (const Vec3& probe : probes) {
      gap = std::max(gap, glm::distance(edge.At(edge.Nearest(probe)), probe));
    }
    if (gap > kApproximationGap && halvings < kMostHalvings) continue;
    edge.span = to - from;
    edge.sag = gap < kExact ? 0 : 2 * gap;
    path.push_back(edge);
    return true;
  }
  return AppendFitted(curve, from, half, halvings + 1, budget, path) &&
         AppendFitted(curve, half, to, halvings + 1, budget, path);
}

// Moves the end of one edge and the start of the next to where they cross, by Newton's method.
void MeetAtCorner(Edge& before, Edge& after) {
  constexpr int kIterations = 8;
  if (Near(before.to, after.from, 1e-9)) return;
  double end = 1;
  double start = 0;
  for (int i = 0; i < kIterations; ++i) {
    const Vec3 u = before.Velocity(end);
    const Vec3 v = after.Velocity(start);
    const Vec3 normal = glm::cross(u, v);
    const Vec3 gap = after.At(start) - before.At(end);
    end += glm::dot(glm::cross(gap, v), normal) / glm::dot(normal, normal);
    start += glm::dot(glm::cross(gap, u), normal) / glm::dot(normal, normal);
  }
  const bool within_a_turn = before.sweep * end < 2 * kPi && after.sweep * (1 - start) < 2 * kPi;
  if (!(end > 0 && start < 1 && within_a_turn) || !Near(before.At(end), after.At(start), 1e-7))
    return;
  const double spans[] = {before.span, after.span};
  before = PartOf(before, 0, end);
  after = PartOf(after, start, 1);
  before.span = spans[0];
  after.span = spans[1];
}

bool IsPoint(const Edge& edge) { return edge.straight() && Near(edge.from, edge.to, 1e-9); }

}  // namespace

bool AppendApproximation(absl::FunctionRef<Vec3(double)> curve, double from, double to,
                         Budget& budget, Path& path) {
  return AppendFitted(curve, from, to, 0, budget, path);
}

Path Offset(const Path& path, double distance, const Vec3& up, Budget& budget) {
  Path result;
  for (const Edge& edge : path) {
    if (IsPoint(edge)) continue;
    const auto beside = [&](double parameter) {
      const double fraction = parameter / edge.span;
      return edge.At(fraction) + glm::normalize(glm::cross(up, edge.Velocity(fraction))) * distance;
    };
    const std::size_t first = result.size();
    if (!AppendApproximation(beside, 0, edge.span, budget, result)) return {};
    for (std::size_t i = first; i < result.size(); ++i) result[i].sag += edge.sag;
    if (first > 0) MeetAtCorner(result[first - 1], result[first]);
  }
  if (IsClosed(path) && result.size() > 1) MeetAtCorner(result.back(), result.front());
  return result;
}

Path Filleted(const Path& path, double radius) {
  Path lines = path;
  std::erase_if(lines, IsPoint);
  std::vector<Path> fillets(lines.size());  // after each line
  const bool closed = IsClosed(lines);
  for (std::size_t i = 0; i + (closed ? 0 : 1) < lines.size(); ++i) {
    Edge& before = lines[i];
    Edge& after = lines[(i + 1) % lines.size()];
    if (!before.straight() || !after.straight()) continue;
    const Vec3 tip = before.to;
    const Vec3 back = glm::normalize(before.from - tip);
    const Vec3 ahead = glm::normalize(after.to - tip);
    const double half = std::acos(std::max(glm::dot(back, ahead), -1.0)) / 2;
    const double reach = radius / std::tan(half);
    const double room = std::min(glm::distance(before.from, tip), glm::distance(after.to, tip));
    if (!(reach > 1e-6 && reach <= room + 1e-7)) continue;
    before.to = tip + back * reach;
    after.from = tip + ahead * reach;
    const Vec3 middle = tip + glm::normalize(back + ahead) * (radius / std::sin(half) - radius);
    AppendArcThrough(before.to, middle, after.from, fillets[i]);
  }
  Path result;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    result.push_back(lines[i]);
    result.insert(result.end(), fillets[i].begin(), fillets[i].end());
  }
  return result;
}

}  // namespace ifcrev::shape
