// Splines run where their definition says, and their samples keep the bounds that they state.
#include "shape/brep/spline_curve.h"

#include <gtest/gtest.h>

#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

std::optional<SplineCurve> SplineOf(const std::string& curve,
                                    std::string_view schema = "IFC4X3_ADD2") {
  testing::ShapeModel model("#1=" + curve + R"(;
#10=IFCCARTESIANPOINT((2.,0.)); #11=IFCCARTESIANPOINT((2.,2.)); #12=IFCCARTESIANPOINT((0.,2.));
#13=IFCCARTESIANPOINT((-2.,2.)); #14=IFCCARTESIANPOINT((-2.,0.)); #15=IFCCARTESIANPOINT((-2.,-2.));
#16=IFCCARTESIANPOINT((0.,-2.)); #17=IFCCARTESIANPOINT((2.,-2.));)",
                            schema);
  Budget budget(model.subject().table());
  return SplineCurve::Read(model.evaluator().reader(), model.subject(), budget);
}

// Of radius 2, a quarter for each unit of the parameter.
constexpr char kSplineCircle[] =
    "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#10,#11,#12,#13,#14,#15,#16,#17,#10),.UNSPECIFIED.,.T.,"
    ".F.,(3,2,2,2,3),(0.,1.,2.,3.,4.),.UNSPECIFIED.,(1.,0.707106781186548,1.,0.707106781186548,1.,"
    "0.707106781186548,1.,0.707106781186548,1.))";

std::string Knotted(const std::string& degree, const std::string& knots) {
  return "IFCBSPLINECURVEWITHKNOTS(" + degree + ",(#10,#11,#12,#15,#14),.UNSPECIFIED.,.F.,.F.," +
         knots + ",.UNSPECIFIED.)";
}

std::vector<CurveSample> SamplesOf(const std::string& curve, double from, double to,
                                   const Fineness& fineness = {}) {
  const std::optional<SplineCurve> spline = SplineOf(curve);
  if (!spline) return {};
  const std::vector<CurveSample> samples =
      spline->Sample(from, to, fineness).value_or(std::vector<CurveSample>());
  for (std::size_t i = 1; i < samples.size(); ++i) {
    EXPECT_LE(samples[i].sag, fineness.sag);
    for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9}) {
      const Vec3 point =
          spline->At(std::lerp(samples[i - 1].parameter, samples[i].parameter, share));
      EXPECT_LE(DistanceToSegment(point, samples[i - 1].point, samples[i].point),
                samples[i].sag + 1e-12);
    }
  }
  return samples;
}

TEST(SplineCurve, ARationalCircleIsRound) {
  const std::vector<CurveSample> samples = SamplesOf(kSplineCircle, 0, 4);
  EXPECT_EQ(samples.size(), 129);
  for (const CurveSample& sample : samples) EXPECT_NEAR(glm::length(sample.point), 2, 1e-12);
}

TEST(SplineCurve, KeepsTheAngleWhereTheSagIsWide) {
  const std::vector<CurveSample> samples = SamplesOf(kSplineCircle, 0, 4, {.sag = 9, .angle = 0.5});
  EXPECT_EQ(samples.size(), 17);
}

TEST(SplineCurve, RunsBackwardsOverTheEndsOfAClosedCurve) {
  const std::vector<CurveSample> samples = SamplesOf(kSplineCircle, 5, 3);
  ASSERT_EQ(samples.size(), 65);
  EXPECT_TRUE(Near(samples[0].point, {0, 2, 0}, 1e-12));
  EXPECT_TRUE(Near(samples[32].point, {2, 0, 0}, 1e-12));
  EXPECT_TRUE(Near(samples[64].point, {0, -2, 0}, 1e-12));
}

TEST(SplineCurve, AnUnclampedCurveStartsInsideItsPolygon) {
  const std::vector<CurveSample> samples =
      SamplesOf(Knotted("3", "(1,1,1,1,1,1,1,1,1),(0.,1.,2.,3.,4.,5.,6.,7.,8.)"), 0, 8);
  ASSERT_GT(samples.size(), 9);
  EXPECT_TRUE(Near(samples[0].point, Vec3(10, 10, 0) / 6.0, 1e-12));
}

TEST(SplineCurve, APolylineHasItsCornersAndNoSag) {
  const auto samples = SamplesOf(Knotted("1", "(2,1,1,1,2),(0.,1.,2.,3.,4.)"), 0, 4);
  ASSERT_EQ(samples.size(), 5);
  for (const CurveSample& sample : samples) EXPECT_EQ(sample.sag, 0);
}

TEST(SplineCurve, FindsTheNearestParameter) {
  const std::optional<SplineCurve> spline = SplineOf(Knotted("3", "(4,1,4),(0.,0.3,1.)"));
  if (!spline) FAIL();
  for (const double t : {0.0, 0.01, 0.3, 0.62, 0.99, 1.0}) {
    EXPECT_NEAR(spline->Nearest(spline->At(t)), t, 1e-8);
  }
}

TEST(SplineCurve, ReadsTheBezierCurvesOfIfc2x3) {
  const auto spline = SplineOf("IFCBEZIERCURVE(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.F.)", "IFC2X3");
  if (!spline) FAIL();
  EXPECT_TRUE(Near(spline->At(0.5), {1.5, 1.5, 0}, 1e-12));
}

TEST(SplineCurve, RefusesWhatDoesNotFit) {
  EXPECT_FALSE(SplineOf(Knotted("2000000000", "(4,1,4),(0.,0.3,1.)")));
  EXPECT_FALSE(SplineOf(Knotted("0", "(3,3),(0.,1.)")));
  EXPECT_FALSE(SplineOf(Knotted("3", "(4,9000000000000,4),(0.,0.3,1.)")));
  EXPECT_FALSE(SplineOf(Knotted("3", "(4,1,4),(0.,2.,1.)")));
  EXPECT_FALSE(SplineOf(Knotted("3", "(4,1,4),(1.,1.,1.)")));
  EXPECT_FALSE(SplineOf(Knotted("3", "(4,4),(0.,1.)")));
  EXPECT_TRUE(SamplesOf(kSplineCircle, 0, 4, {.most_faces = 100}).empty());
}

}  // namespace
}  // namespace ifcrev::shape
