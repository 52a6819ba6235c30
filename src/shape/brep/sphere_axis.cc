#include "shape/brep/sphere_axis.h"

#include "shape/brep/swept_surfaces.h"

namespace ifcrev::shape {

void ChooseSphereAxis(BrepShell& shell, const ShellFace::Sphere& sphere,
                      const std::vector<VertexRing>& rings, ShellFace& face) {
  constexpr int kSpread = 24;
  constexpr std::size_t kMostInner = 32;
  constexpr double kClear = 0.97;  // the cosine of 14 degrees
  Vec3 best = kAxisZ;
  double least = kInfinity;
  const auto consider = [&](const Vec3& axis) {
    double nearest = 0;
    for (const VertexRing& ring : rings) {
      for (const std::uint32_t vertex : ring) {
        nearest =
            std::max(nearest, std::abs(glm::dot(shell.points()[vertex] - sphere.centre, axis)));
      }
    }
    if (nearest < least && IsKnown(axis)) {
      least = nearest;
      best = axis;
    }
  };
  const std::vector<Vec3>& inner = face.inner_points;
  for (std::size_t i = 0; i < inner.size(); i += 1 + inner.size() / kMostInner) {
    consider(glm::normalize(inner[i] - sphere.centre));
  }
  if (least > kClear * sphere.radius) {
    face.inner_points.clear();
    for (const Vec3& axis : {kAxisZ, kAxisX, kAxisY}) consider(axis);
    for (int i = 0; i < kSpread; ++i) {
      const double z = (i + 0.5) / kSpread;
      const double turn = i * kPi * (3 - std::sqrt(5.0));
      consider({std::sqrt(1 - z * z) * Vec2(std::cos(turn), std::sin(turn)), z});
    }
  } else {
    face.inner_points = {sphere.centre + best * sphere.radius};
  }
  const Vec3 x = std::abs(best.x) < 0.9 ? kAxisX : kAxisY;
  face.surface = MakeSphere(Transform::FromAxes(sphere.centre, best, x), sphere.radius, 1);
  face.parameters.clear();
}

}  // namespace ifcrev::shape
