// Each kind of sweep reaches as far as its profile and its way say.
#include <gtest/gtest.h>

#include "base/strings.h"
#include "shape/bounds.h"
#include "shape/tessellation/tessellate.h"
#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

// #20 is 2 wide and 1 high, and #21 twice that. #30 runs 10 along x, and so does the alignment #40.
constexpr std::string_view kSweepParts = R"(
#10=IFCCARTESIANPOINT((0.,0.,0.)); #11=IFCCARTESIANPOINT((10.,0.,0.));
#12=IFCDIRECTION((0.,0.,1.)); #13=IFCDIRECTION((0.,1.,0.)); #14=IFCDIRECTION((1.,0.));
#15=IFCCARTESIANPOINT((0.,0.)); #16=IFCAXIS2PLACEMENT2D(#15,#14);
#17=IFCCARTESIANPOINT((-3.,0.,0.)); #18=IFCAXIS1PLACEMENT(#17,#13);
#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.); #21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);
#30=IFCPOLYLINE((#10,#11)); #31=IFCAXIS2PLACEMENT3D(#10,$,$); #32=IFCPLANE(#31);
#40=IFCCOMPOSITECURVE((#41),.F.); #42=IFCLINE(#15,#43); #43=IFCVECTOR(#14,1.);
#41=IFCCURVESEGMENT(.DISCONTINUOUS.,#16,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(10.),#42);
#50=IFCAXIS2PLACEMENTLINEAR(#51,$,$); #52=IFCAXIS2PLACEMENTLINEAR(#53,$,$);
#51=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(2.),$,$,$,#40);
#53=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(8.),$,$,$,#40);
)";

struct SweepCase {
  const char* name;
  const char* item;
  Bounds box;
};

const SweepCase kSweepCases[] = {
    {"Extrusion", "IFCEXTRUDEDAREASOLID(#20,$,#12,3.)", {{-1, -0.5, 0}, {1, 0.5, 3}}},
    {"Taper", "IFCEXTRUDEDAREASOLIDTAPERED(#20,$,#12,3.,#21)", {{-2, -1, 0}, {2, 1, 3}}},
    {"QuarterRevolution",
     "IFCREVOLVEDAREASOLID(#20,$,#18,1.5707963267949)",
     {{-3, -0.5, -4}, {1, 0.5, 0}}},
    {"Disk", "IFCSWEPTDISKSOLID(#30,0.5,$,$,$)", {{0, -0.5, -0.5}, {10, 0.5, 0.5}}},
    {"FixedReference",
     "IFCFIXEDREFERENCESWEPTAREASOLID(#20,$,#30,$,$,#12)",
     {{0, -0.5, -1}, {10, 0.5, 1}}},
    {"OnAPlane", "IFCSURFACECURVESWEPTAREASOLID(#20,$,#30,$,$,#32)", {{0, -0.5, -1}, {10, 0.5, 1}}},
    {"AlongAnAlignment",
     "IFCFIXEDREFERENCESWEPTAREASOLID(#20,$,#40,IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(6.),#13)",
     {{1, -1, -0.5}, {6, 1, 0.5}}},
    {"Sections", "IFCSECTIONEDSOLIDHORIZONTAL(#40,(#20,#21),(#50,#52))", {{2, -2, -1}, {8, 2, 1}}},
};

class Sweep : public ::testing::TestWithParam<SweepCase> {};

TEST_P(Sweep, HasItsBounds) {
  testing::ShapeModel model(Cat("#1=", GetParam().item, ";", kSweepParts));
  const Shape shape = model.evaluator().Evaluate({.items = {model.subject()}});
  const Bounds box = BoundsOf(model.evaluator(), shape);
  for (int axis = 0; axis < 3; ++axis) {
    EXPECT_NEAR(box.min[axis], GetParam().box.min[axis], 1e-6) << "axis " << axis;
    EXPECT_NEAR(box.max[axis], GetParam().box.max[axis], 1e-6) << "axis " << axis;
  }
}

INSTANTIATE_TEST_SUITE_P(All, Sweep, ::testing::ValuesIn(kSweepCases),
                         [](const auto& each) { return std::string(each.param.name); });

TEST(Sweeps, ASectionedSolidWidensEvenly) {
  testing::ShapeModel model(
      Cat("#1=IFCSECTIONEDSOLIDHORIZONTAL(#40,(#20,#21),(#50,#52));", kSweepParts));
  Evaluator& evaluator = model.evaluator();
  const auto faces =
      TessellateItem(evaluator.reader(), evaluator.alignments(), model.subject(), {});
  ASSERT_TRUE(faces.ok());
  for (const Vec3& point : faces->mesh.points)
    EXPECT_NEAR(std::abs(point.y), 1 + (point.x - 2) / 6, 1e-8);
}

}  // namespace
}  // namespace ifcrev::shape
