#include "shape/loft.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ifcrev::shape {

CrossSection::CrossSection(const Outline& outline, double arc_step) {
  for (const auto& [path, hole] : outline) {
    if (path.empty()) continue;
    const std::size_t start = points.size();
    for (const Edge& edge : path) {
      const double steps = std::max(std::round(std::min(edge.sweep, 2 * kPi) / arc_step), 1.0);
      for (int step = 0; step < steps; ++step) points.push_back(edge.At(step / steps));
    }
    points.push_back(path.back().to);
    rings.push_back({points.size() - start, hole});
  }
}

void Loft::Add(const CrossSection& section) {
  constexpr std::size_t kMostPoints = 1'000'000;
  valid_ = valid_ && points_.size() + section.points.size() <= kMostPoints &&
           std::all_of(section.points.begin(), section.points.end(),
                       [](const Vec3& point) { return IsKnown(point); });
  if (!valid_) return;
  std::size_t here = points_.size();
  points_.insert(points_.end(), section.points.begin(), section.points.end());
  if (runs_.empty() || runs_.back().rings != section.rings) {
    runs_.push_back({section.rings, here, here});
    return;
  }
  std::size_t before = std::exchange(runs_.back().last, here);
  for (const CrossSection::Ring& ring : section.rings) {
    for (std::size_t i = 0; i + 1 < ring.size; ++i) {
      triangles_.push_back({before + i, before + i + 1, here + i + 1});
      triangles_.push_back({before + i, here + i + 1, here + i});
    }
    before += ring.size;
    here += ring.size;
  }
}

std::vector<Loft::Cap> Loft::Caps() const {
  std::vector<Cap> caps;
  for (const Run& run : runs_) {
    AppendCaps(run, run.first, caps);
    AppendCaps(run, run.last, caps);
  }
  return caps;
}

void Loft::AppendCaps(const Run& run, std::size_t start, std::vector<Cap>& caps) const {
  for (auto ring = run.rings.begin(); ring != run.rings.end();) {
    const bool closed =
        ring->size > 3 && Near(points_[start], points_[start + ring->size - 1], 1e-6);
    Cap cap;
    do {
      cap.push_back({start, ring->size - 1});
      start += ring++->size;
    } while (ring != run.rings.end() && ring->hole);
    if (closed) caps.push_back(std::move(cap));
  }
}

}  // namespace ifcrev::shape
