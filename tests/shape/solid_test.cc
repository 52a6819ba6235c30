// The space that a shape fills has the size that arithmetic gives it, however it is built.
#include "shape/solid/solid.h"

#include <gtest/gtest.h>

#include <random>

#include "shape/solid/distance.h"
#include "shape/solid/same_solid.h"
#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

using Operation = BooleanResult::Operation;

template <typename Content>
PlacedGeometry Piece(Content content, const Vec3& at = Vec3(0)) {
  return {std::make_shared<const Geometry>(Geometry{std::move(content)}),
          {.origin = at},
          {},
          StyleCache::Empty()};
}

Path Rectangle(double x, double y) {
  const Vec3 corners[] = {{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {0, 0, 0}};
  Path path;
  AppendPolyline(corners, path);
  return path;
}

PlacedGeometry Block(const Vec3& size, const Vec3& at = Vec3(0)) {
  return Piece(Extrusion{{Ring{Rectangle(size.x, size.y)}}, kAxisZ * size.z}, at);
}

PlacedGeometry Cylinder(double radius, double height, const Vec3& at = Vec3(0)) {
  const Edge circle = Edge::Arc(Vec3(0), kAxisX * radius, kAxisY * radius, 0, 2 * kPi);
  return Piece(Extrusion{{Ring{{circle}}}, kAxisZ * height}, at);
}

Mesh MeshOf(const Shape& shape) {
  Mesh mesh;
  for (const PlacedGeometry& piece : shape) EXPECT_TRUE(AppendFlatFaces(piece, mesh));
  return mesh;
}

class SolidTest : public ::testing::Test {
 protected:
  absl::StatusOr<Solid> TryToFill(const Shape& shape, const std::vector<Shape>& openings = {}) {
    return Solid::Of(model_.evaluator(), shape, openings, work_);
  }
  Solid Fill(const Shape& shape, const std::vector<Shape>& openings = {}) {
    return TryToFill(shape, openings).value();
  }
  Deviation Between(const Solid& a, const Solid& b) {
    return DeviationBetween(a, b, work_).value_or(Deviation{kUnknown});
  }
  bool Same(const Solid& a, const Solid& b) {
    return SameTrueSurface(a, b, 1e-4, work_).has_value();
  }
  static void ExpectSize(const Solid& solid, double volume, double area) {
    EXPECT_NEAR(solid.volume().value_or(kUnknown), volume, 1e-6);
    EXPECT_NEAR(solid.area(), area, 1e-6);
  }

  testing::ShapeModel model_{""};
  Work work_{50'000'000};
};

TEST_F(SolidTest, FacesBetweenLayersVanish) {
  const Shape layers = {Block({4, 0.1, 3}), Block({4, 0.2, 3}, {0, 0.1, 0})};
  ExpectSize(Fill(layers), 3.6, 28.2);
  ExpectSize(Fill({Piece(MeshOf(layers))}), 3.6, 28.2);
  EXPECT_TRUE(Same(Fill(layers), Fill({Block({4, 0.3, 3})})));
  EXPECT_FALSE(Same(Fill({layers[0], Block({4, 0.199, 3}, {0, 0.101, 0})}), Fill(layers)));
}

TEST_F(SolidTest, AFlushOpeningLeavesNoFilm) {
  const Vec3 far(5e6, 6e6, 0);
  const Solid wall =
      Fill({Block({4, 0.2, 3}, far)}, {{Block({1, 0.2, 2}, far + Vec3(1, 1e-5, 0))}});
  EXPECT_NEAR(wall.volume().value_or(0), 2, 1e-4);
  EXPECT_NEAR(wall.area(), 23.6, 1e-3);
  EXPECT_TRUE(wall.Contains(far + Vec3(0.5, 0.1, 1), work_));
  EXPECT_FALSE(wall.Contains(far + Vec3(1.5, 0.1, 1), work_));
}

TEST_F(SolidTest, HalfSpacesCutWithinTheirBoundaries) {
  const auto cut = [&](Operation operation, HalfSpace half) {
    return Fill({Piece(BooleanResult{operation, {Block({4, 2, 3}), Piece(std::move(half))}})});
  };
  ExpectSize(cut(Operation::kDifference, {{9, 9, 2}, -kAxisZ}), 16, 40);
  ExpectSize(cut(Operation::kIntersection, {{9, 9, 2}, -kAxisZ}), 8, 28);
  ExpectSize(cut(Operation::kDifference, {{9, 9, 2}, -kAxisZ, Rectangle(1, 2), kAxisZ}), 22, 50);
  EXPECT_TRUE(absl::IsUnimplemented(TryToFill({Piece(HalfSpace{Vec3(0), kAxisZ})}).status()));
}

TEST_F(SolidTest, AMeshMayBeInsideOutOrOpen) {
  Mesh box = MeshOf({Block({4, 2, 3})});
  const std::uint32_t all_but_one[] = {0, 2, 3, 4, 5};
  const Solid open = Fill({Piece(box.Select(all_but_one))});
  EXPECT_EQ(open.volume(), std::nullopt);
  EXPECT_NEAR(open.area(), 44, 1e-9);
  for (std::size_t loop = 0; loop < 6; ++loop) {
    std::reverse(box.corners.begin() + box.loops[loop], box.corners.begin() + box.loops[loop + 1]);
    ExpectSize(Fill({Piece(box)}, {{Block({1, 1, 1})}}), 23, 52);
  }
}

TEST_F(SolidTest, ARoundHoleHasItsVolume) {
  const Solid plate = Fill({Block({1, 1, 0.01})}, {{Cylinder(0.2, 1, {0.5, 0.5, -0.5})}});
  EXPECT_NEAR(plate.volume().value_or(0), 0.01 * (1 - kPi * 0.04), 5e-6);
}

// The sides of the two cross at shallow angles, and the opening reaches far beyond the plate.
TEST_F(SolidTest, AMeshedHoleMayBeCutAgain) {
  for (const double radius : {0.15, 0.1501, 0.15025}) {
    Path outline;
    std::vector<Vec3> corners;
    for (int i = 0; i <= 27; ++i) {
      corners.emplace_back(0.5 + radius * std::cos(2 * kPi * i / 27),
                           0.5 + radius * std::sin(2 * kPi * i / 27), 0);
    }
    AppendPolyline(corners, outline);
    const Extrusion plate{{Ring{Rectangle(1, 1)}, Ring{outline, true}}, kAxisZ};
    const Solid cut = Fill({Piece(plate)}, {{Cylinder(0.15, 3, {0.5, 0.5, -1})}});
    EXPECT_NEAR(cut.bounds().min.z, 0, 1e-4);
    EXPECT_NEAR(cut.bounds().max.z, 1, 1e-4);
    EXPECT_NEAR(cut.volume().value_or(0), 1 - kPi * 0.0225, 5e-3);
  }
}

// On a grid, where faces coincide all the time, counting cells gives the answer.
TEST_F(SolidTest, RandomBlocksFillWhatTheirCellsDo) {
  constexpr int kSide = 5;
  std::mt19937 random(7);
  for (int round = 0; round < 12; ++round) {
    bool filled[kSide + 2][kSide + 2][kSide + 2] = {};
    const Transform turn = Transform::FromAxes({1e5, 0, 0}, {round % 2, 0, 2}, {1, round % 3, 0});
    const auto block = [&](bool fills) {
      Vec3 at;
      Vec3 size;
      for (int axis = 0; axis < 3; ++axis) {
        at[axis] = 1 + random() % kSide;
        size[axis] = 1 + random() % static_cast<int>(kSide + 1 - at[axis]);
      }
      for (int x = at.x; x < at.x + size.x; ++x) {
        for (int y = at.y; y < at.y + size.y; ++y) {
          for (int z = at.z; z < at.z + size.z; ++z) filled[x][y][z] = fills;
        }
      }
      return Placed(Block(size, at), turn);
    };
    Shape pieces;
    for (int i = 0; i < 8; ++i) pieces.push_back(block(true));
    const std::vector<Shape> openings = {{block(false)}, {block(false)}, {block(false)}};
    int cells = 0;
    int faces = 0;
    for (int x = 0; x <= kSide; ++x) {
      for (int y = 0; y <= kSide; ++y) {
        for (int z = 0; z <= kSide; ++z) {
          const bool here = filled[x][y][z];
          cells += here;
          faces += (here != filled[x + 1][y][z]) + (here != filled[x][y + 1][z]) +
                   (here != filled[x][y][z + 1]);
        }
      }
    }
    SCOPED_TRACE(round);
    ExpectSize(Fill(pieces, openings), cells, faces);
    ExpectSize(Fill({Piece(MeshOf(pieces))}, openings), cells, faces);
  }
}

TEST_F(SolidTest, TheFurthestPointMayLieWithinAFace) {
  const Shape plate = {Block({30, 20, 0.001})};
  const Solid pierced = Fill(plate, {{Block({0.01, 0.03, 1}, {7, 11, -0.5})}});
  const Deviation deviation = Between(Fill(plate), pierced);
  EXPECT_NEAR(deviation.distance, 0.005, 1e-5);
  EXPECT_NEAR(deviation.point.x, 7.005, 1e-4);
  EXPECT_FALSE(Same(Fill(plate), pierced));
  EXPECT_NEAR(Between(Fill({Cylinder(0.2, 1)}), Fill({Cylinder(0.21, 1)})).distance, 0.01, 1e-6);
}

TEST_F(SolidTest, CurvesHaveALengthAndADistance) {
  const Solid small = Fill({Piece(Rectangle(4, 2))});
  EXPECT_NEAR(small.length(), 12, 1e-9);
  EXPECT_NEAR(Between(small, Fill({Piece(Rectangle(4, 2.5))})).distance, 0.5, 1e-9);
}

TEST_F(SolidTest, WorkIsCapped) {
  work_ = Work(1000);
  EXPECT_TRUE(absl::IsResourceExhausted(TryToFill({Cylinder(1, 1)}).status()));
}

}  // namespace
}  // namespace ifcrev::shape
