#include "shape/same_path.h"

#include "shape/box_tree.h"

namespace ifcrev::shape {
namespace {

bool SameEdge(const Edge& a, const Edge& b, double tolerance) {
  if (!Near(a.from, b.from, tolerance) || !Near(a.to, b.to, tolerance)) return false;
  if (a.straight() && b.straight()) return true;
  return Near(a.At(0.25), b.At(0.25), tolerance) && Near(a.At(0.5), b.At(0.5), tolerance) &&
         Near(a.At(0.75), b.At(0.75), tolerance);
}

bool SameEdgesInOrder(const Path& a, const Path& b, double tolerance) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](const Edge& x, const Edge& y) { return SameEdge(x, y, tolerance); });
}

// Says which edges lie along a path.
class PositionPair {
 public:
  // Which edges of the path may cover an edge.
  enum class By : std::uint8_t { kAny, kAnother, kOpposed };

  PositionPair(const Path& path, double tolerance, By by)
      : path_(path), tree_(BoxesOf(path)), tolerance_(tolerance), by_(by) {}

  bool CoversAll(const Path& edges) {
    return std::all_of(edges.begin(), edges.end(), [&](const Edge& e) { return Covers(e); });
  }

 private:
  static std::vector<Bounds> BoxesOf(const Path& path) {
    std::vector<Bounds> boxes;
    boxes.reserve(path.size());
    for (const Edge& edge : path) boxes.push_back(edge.bounds());
    return boxes;
  }

  // The path can leave the edge only where one of its own edges ends. So the edge is cut at those
  // places, and each part is tried at enough points to fix a conic.
  bool Covers(const Edge& edge) {
    if (by_ != By::kAny && Near(edge.from, edge.to, 2 * tolerance_)) return true;
    if (by_ == By::kAny && tree_.Any(Around(edge.from, tolerance_), [&](std::uint32_t index) {
          return SameEdge(edge, path_[index], tolerance_);
        })) {
      return true;
    }
    cuts_ = {0, 1};
    tree_.Any(edge.bounds().Grown(tolerance_), [&](std::uint32_t index) {
      for (const Vec3& end : {path_[index].from, path_[index].to}) {
        const double fraction = edge.Nearest(end);
        if (Near(edge.At(fraction), end, tolerance_)) cuts_.push_back(fraction);
      }
      return false;
    });
    std::sort(cuts_.begin(), cuts_.end());
    for (std::size_t i = 1; i < cuts_.size(); ++i) {
      if (cuts_[i] == cuts_[i - 1]) continue;
      for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        if (!Holds(edge, std::lerp(cuts_[i - 1], cuts_[i], share))) return false;
      }
    }
    return true;
  }

  bool Holds(const Edge& edge, double fraction) const {
    const Vec3 point = edge.At(fraction);
    return tree_.Any(Around(point, tolerance_), [&](std::uint32_t index) {
      const Edge& other = path_[index];
      if (by_ == By::kAnother && &other == &edge) return false;
      if (by_ == By::kOpposed && glm::dot(edge.to - edge.from, other.to - other.from) >= 0)
        return false;
      return Near(other.At(other.Nearest(point)), point, tolerance_);
    });
  }

  const Path& path_;
  BoxTree tree_;
  double tolerance_;
  By by_;
  std::vector<double> cuts_;
};

bool CoverEachOther(const Path& a, const Path& b, double tolerance) {
  return PositionPair(b, tolerance, PositionPair::By::kAny).CoversAll(a) &&
         PositionPair(a, tolerance, PositionPair::By::kAny).CoversAll(b);
}

}  // namespace

bool SamePoints(const Path& a, const Path& b, double tolerance) {
  return SameEdgesInOrder(a, b, tolerance) || CoverEachOther(a, b, tolerance);
}

bool SameDirectedPath(const Path& a, const Path& b, double tolerance) {
  if (SameEdgesInOrder(a, b, tolerance)) return true;
  if (a.empty() || b.empty()) return false;
  return Near(a.front().from, b.front().from, tolerance) &&
         Near(a.back().to, b.back().to, tolerance) &&
         glm::dot(a.front().Velocity(0), b.front().Velocity(0)) >= 0 &&
         CoverEachOther(a, b, tolerance);
}

bool CancelsOut(const Path& edges, double tolerance, bool directed) {
  return PositionPair(edges, tolerance,
                      directed ? PositionPair::By::kOpposed : PositionPair::By::kAnother)
      .CoversAll(edges);
}

}  // namespace ifcrev::shape
