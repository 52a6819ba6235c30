// Triangles cover a face exactly, however untidy its loops are.
#include "shape/triangulation.h"

#include <gtest/gtest.h>

#include <random>

namespace ifcrev::shape {
namespace {

using FlatLoop = std::vector<std::array<double, 2>>;

struct Cover {
  double area = 0;
  std::size_t triangles = 0;
};

// The loops are put on a slope far from the origin.
Cover CoverOf(const std::vector<FlatLoop>& loops) {
  const Transform place = Transform::FromAxes({4e5, 6e6, 10}, Vec3(0, 0.6, 0.8), kAxisX);
  Mesh mesh;
  for (const FlatLoop& loop : loops) {
    for (const auto& [x, y] : loop) {
      mesh.corners.push_back(mesh.points.size());
      mesh.points.push_back(place({x, y, 0}));
    }
    mesh.EndLoop();
  }
  mesh.EndFace();
  std::vector<TriangleCorners> triangles;
  EXPECT_TRUE(TriangulateFace(mesh, 0, triangles));
  Cover cover{.triangles = triangles.size()};
  for (const auto& [a, b, c] : triangles) {
    const Vec3 area = glm::cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]);
    EXPECT_GT(glm::dot(area, mesh.AreaVector(0)), -1e-3);
    cover.area += glm::length(area) / 2;
  }
  return cover;
}

FlatLoop Square(double x, double y, double side) {
  return {{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}};
}

TEST(Triangulation, KeepsCornersOnAStraightSide) {
  const Cover cover = CoverOf({{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 1}, {0, 1}}});
  EXPECT_NEAR(cover.area, 3, 1e-6);
  EXPECT_EQ(cover.triangles, 4);
}

TEST(Triangulation, BearsRepeatedPointsAndSpikes) {
  EXPECT_NEAR(CoverOf({{{0, 0}, {2, 0}, {2, 0}, {5, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}}}).area, 4,
              1e-6);
}

TEST(Triangulation, LeavesOutHolesThatTouch) {
  EXPECT_NEAR(
      CoverOf({Square(0, 0, 9), Square(1, 1, 2), Square(3, 3, 2), Square(5, 3, 1), Square(0, 6, 2)})
          .area,
      81 - 13, 1e-5);
}

TEST(Triangulation, BearsAHoleThatSticksOutSlightly) {
  EXPECT_NEAR(CoverOf({Square(0, 0, 4), Square(-1e-4, 1, 2)}).area, 12, 1e-3);
}

TEST(Triangulation, GivesNothingForALine) {
  EXPECT_EQ(CoverOf({{{0, 0}, {1, 0}, {2, 0}, {1, 0}}}).triangles, 0);
}

TEST(Triangulation, CoversRandomStarsWithAHole) {
  std::mt19937 random(1);
  for (int count = 8; count < 300; count += 13) {
    FlatLoop star;
    for (int i = 0; i < count; ++i) {
      const double radius = 2 + static_cast<double>(random() % 1000) / 100;
      star.push_back(
          {radius * std::cos(2 * kPi * i / count), radius * std::sin(2 * kPi * i / count)});
    }
    double area = -1;
    for (int i = 0; i < count; ++i) {
      const auto& next = star[(i + 1) % count];
      area += (star[i][0] * next[1] - star[i][1] * next[0]) / 2;
    }
    const Cover cover = CoverOf({star, Square(-0.5, -0.5, 1)});
    EXPECT_NEAR(cover.area, area, 1e-5);
    EXPECT_EQ(cover.triangles, count + 4);
  }
}

TEST(Triangulation, ComesToAnEndOnScribbles) {
  std::mt19937 random(2);
  for (int round = 0; round < 100; ++round) {
    FlatLoop scribble(4 + round / 2);
    for (auto& point : scribble) point = {1.0 * (random() % 8), 1.0 * (random() % 8)};
    EXPECT_LE(CoverOf({scribble}).area, 49.001);
  }
}

}  // namespace
}  // namespace ifcrev::shape
