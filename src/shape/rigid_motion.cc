#include "shape/rigid_motion.h"

#include <functional>

namespace ifcrev::shape {
namespace {

// Of length just under 1, and across no plane that a model is likely to have.
double SortKey(const Vec3& point) { return glm::dot(point, Vec3(0.5377, 0.6911, 0.4829)); }

bool SortsBefore(const Vec3& point, double key) { return SortKey(point) < key; }

bool HasPointNear(const std::vector<Vec3>& sorted, const Vec3& point, double tolerance) {
  const double key = SortKey(point);
  for (auto at = std::lower_bound(sorted.begin(), sorted.end(), key - tolerance, SortsBefore);
       at != sorted.end() && SortKey(*at) <= key + tolerance; ++at) {
    if (Near(*at, point, tolerance)) return true;
  }
  return false;
}

void AppendCorners(Evaluator& evaluator, const PlacedGeometry& piece, std::vector<Vec3>& points) {
  // Mapped items can repeat a mesh more often than memory would hold.
  constexpr std::size_t kMostCorners = 1 << 21;
  if (points.size() > kMostCorners) return;
  const auto add_path = [&](const Path& path, const Vec3& offset) {
    for (const Edge& edge : path) {
      for (const Vec3& point : {edge.from, edge.to})
        points.push_back(piece.transform(point + offset));
      if (!edge.straight()) points.push_back(piece.transform(edge.At(0.5) + offset));
    }
  };
  if (const auto* mesh = piece.as<Mesh>()) {
    std::vector<bool> used(mesh->points.size());
    for (const std::uint32_t corner : mesh->corners) {
      if (!used[corner]) points.push_back(piece.transform(mesh->points[corner]));
      used[corner] = true;
    }
  } else if (const auto* path = piece.as<Path>()) {
    add_path(*path, Vec3(0));
  } else if (const auto* extrusion = piece.as<Extrusion>()) {
    for (const Ring& ring : extrusion->outline) {
      add_path(ring.path, Vec3(0));
      add_path(ring.path, extrusion->sweep);
    }
  } else if (const auto* boolean = piece.as<BooleanResult>()) {
    for (const PlacedGeometry& operand : boolean->operands)
      AppendCorners(evaluator, Placed(operand, piece.transform), points);
  } else if (const auto* item = piece.as<UnevaluatedItem>(); item != nullptr && !item->whole) {
    for (const Vec3& point : evaluator.item_points().Of(piece.item))
      points.push_back(piece.transform(point));
  }
}

Vec3 MeanPoint(const std::vector<Vec3>& points) {
  Vec3 sum(0);
  for (const Vec3& point : points) sum += point - points.front();
  return points.front() + sum / static_cast<double>(points.size());
}

Transform FrameThrough(const Vec3& origin, const Vec3& first, const Vec3& second) {
  return Transform::FromAxes(origin, first - origin, second - origin);
}

}  // namespace

Corners::Corners(Evaluator& evaluator, const Shape& shape, double tolerance)
    : tolerance_(tolerance) {
  std::vector<Vec3> all;
  for (const PlacedGeometry& piece : shape) AppendCorners(evaluator, piece, all);
  std::erase_if(all, [](const Vec3& point) { return !IsKnown(point); });
  std::stable_sort(all.begin(), all.end(),
                   [](const Vec3& a, const Vec3& b) { return SortKey(a) < SortKey(b); });
  for (const Vec3& point : all) {
    if (!Contains(point)) points_.push_back(point);
  }
}

bool Corners::Contains(const Vec3& point) const { return HasPointNear(points_, point, tolerance_); }

std::size_t Corners::CountShared(const Transform& motion, const Corners& other) const {
  return std::ranges::count_if(points_,
                               [&](const Vec3& point) { return other.Contains(motion(point)); });
}

std::vector<Transform> MotionsBetween(const Corners& before, const Corners& after, bool mirrored) {
  const std::vector<Vec3>& from = before.points();
  const std::vector<Vec3>& to = after.points();
  if (from.size() < 3 || from.size() != to.size()) return {};
  const Vec3 old_mean = MeanPoint(from);
  const Vec3 new_mean = MeanPoint(to);
  const Vec3 first = *std::ranges::max_element(
      from, {}, [&](const Vec3& point) { return glm::distance(point, old_mean); });
  const Vec3 second = *std::ranges::max_element(from, {}, [&](const Vec3& point) {
    return glm::length(glm::cross(point - old_mean, first - old_mean));
  });
  Transform back = FrameThrough(old_mean, first, second).Inverse();
  if (mirrored) back = Transform{{kAxisX, -kAxisY, kAxisZ}} * back;

  const auto as_far = [&](const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d) {
    return std::abs(glm::distance(a, b) - glm::distance(c, d)) <= 2 * after.tolerance();
  };
  std::size_t work_left = 100'000 + 64 * from.size();  // in points looked at
  const auto spend = [&] { return work_left > 0 && --work_left > 0; };
  std::vector<Transform> motions;
  for (const Vec3& new_first : to) {
    if (!as_far(new_first, new_mean, first, old_mean)) continue;
    for (auto new_second = to.begin(); new_second != to.end() && spend(); ++new_second) {
      if (!as_far(*new_second, new_mean, second, old_mean) ||
          !as_far(*new_second, new_first, second, first)) {
        continue;
      }
      const Transform motion = FrameThrough(new_mean, new_first, *new_second) * back;
      const auto lands = [&](const Vec3& point) {
        return spend() && after.Contains(motion(point));
      };
      if (motion.known() && std::ranges::all_of(from, lands)) motions.push_back(motion);
    }
  }
  // The trace of a rotation falls as its angle grows.
  std::ranges::stable_sort(motions, std::greater(), [](const Transform& motion) {
    return motion.linear[0].x + motion.linear[1].y + motion.linear[2].z;
  });
  return motions;
}

}  // namespace ifcrev::shape
