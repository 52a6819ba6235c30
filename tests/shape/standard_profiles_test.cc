// Each parameterized profile has the area and the box that its dimensions give.
#include <gtest/gtest.h>

#include <cmath>

#include "base/strings.h"
#include "shape/profiles.h"
#include "shape/quadrature.h"
#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

struct ProfileCase {
  const char* name;
  const char* dimensions;  // the attributes after Position
  double area;
  double width;
  double depth;
};

double AreaOf(const Outline& outline) {
  double sum = 0;
  for (const Ring& ring : outline) {
    double twice = 0;
    for (const Edge& edge : ring.path) {
      Integrate(16, [&](double fraction, double weight) {
        twice += weight * glm::cross(edge.At(fraction), edge.Velocity(fraction)).z;
      });
    }
    sum += std::abs(twice) / (ring.hole ? -2 : 2);
  }
  return sum;
}

// What rounding a right angle with a radius of 1 adds or takes away.
constexpr double kFillet = 1 - kPi / 4;

const ProfileCase kProfileCases[] = {
    {"Rectangle", "4.,2.", 8, 4, 2},
    {"RoundedRectangle", "4.,2.,0.5", 8 - kFillet, 4, 2},
    {"RectangleHollow", "8.,6.,1.,1.,2.", 48 - 24 - 4 * kFillet*(4 - 1), 8, 6},
    {"Circle", "2.", 4 * kPi, 4, 4},
    {"CircleHollow", "2.,0.5", (4 - 2.25) * kPi, 4, 4},
    {"Ellipse", "3.,2.", 6 * kPi, 6, 4},
    {"Trapezium", "6.,2.,3.,1.", 12, 6, 3},
    {"IShape", "10.,20.,2.,3.,1.,$,$", 60 + 28 + 4 * kFillet, 10, 20},
    {"AsymmetricIShape", "10.,20.,2.,3.,$,6.,2.,1.,$,$,$,$", 30 + 12 + 30 + 2 * kFillet, 10, 20},
    {"LShape", "10.,8.,2.,1.,0.5,$", 20 + 12 + kFillet*(1 - 2 * 0.25), 8, 10},
    {"UShape", "20.,8.,2.,3.,1.,$,$", 48 + 28 + 2 * kFillet, 8, 20},
    {"TShape", "12.,10.,2.,3.,1.,$,$,$,$", 30 + 18 + 2 * kFillet, 10, 12},
    {"CShape", "20.,8.,1.,3.,$", 20 + 2 * 7 + 2 * 2, 8, 20},
    {"ZShape", "20.,8.,2.,3.,1.,$", 54 + 28 + 2 * kFillet, 16, 20},
};

class StandardProfile : public ::testing::TestWithParam<ProfileCase> {};

TEST_P(StandardProfile, HasItsAreaAndIsCentredOnItsBox) {
  const ProfileCase& expected = GetParam();
  testing::ShapeModel model(
      Cat("#1=IFC", Capitals(expected.name), "PROFILEDEF(.AREA.,$,$,", expected.dimensions, ");"));
  const Outline outline = StandardOutline(model.evaluator().reader(), model.subject());
  EXPECT_NEAR(AreaOf(outline), expected.area, 1e-6);
  Bounds box;
  for (const Edge& edge : EdgesOf(outline)) box.Add(edge.bounds());
  const Vec3 corner(expected.width / 2, expected.depth / 2, 0);
  EXPECT_TRUE(Near(box.max, corner, 1e-9));
  EXPECT_TRUE(Near(box.min, -corner, 1e-9));
}

INSTANTIATE_TEST_SUITE_P(All, StandardProfile, ::testing::ValuesIn(kProfileCases),
                         [](const auto& each) { return std::string(each.param.name); });

TEST(StandardProfiles, AMissingDimensionLeavesTheProfileUnevaluated) {
  testing::ShapeModel model("#1=IFCISHAPEPROFILEDEF(.AREA.,$,$,10.,20.,$,3.,$,$,$);");
  Budget budget(model.subject().table());
  EXPECT_FALSE(ReadProfile(model.evaluator().reader(), model.subject(), budget));
}

}  // namespace
}  // namespace ifcrev::shape
