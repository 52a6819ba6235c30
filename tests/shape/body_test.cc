#include "shape/body.h"

#include <gtest/gtest.h>

#include "base/strings.h"
#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

// Each representation #N has the one item #(N+10).
constexpr std::string_view kRepresentations = R"(
#10=IFCSHAPEREPRESENTATION($,'BODY','Brep',(#20)); #20=IFCCARTESIANPOINT((0.,0.,0.));
#11=IFCSHAPEREPRESENTATION($,'Facetation','Brep',(#21)); #21=IFCCARTESIANPOINT((1.,0.,0.));
#12=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#22)); #22=IFCCARTESIANPOINT((2.,0.,0.));
#13=IFCSHAPEREPRESENTATION($,'Clearance','Brep',(#23)); #23=IFCCARTESIANPOINT((3.,0.,0.));
)";

// Whether a product with these representations has a body, and the number of its best item.
std::pair<bool, std::int64_t> BodyAmong(std::string_view list) {
  const testing::ShapeModel model(
      Cat("#1=IFCMEMBER('a',$,$,$,$,$,#2,$,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(", list, "));",
          kRepresentations));
  const Body body(model.subject());
  const std::vector<step::Instance> items = body.BestItems();
  return {body.exists(), items.size() == 1 ? items.front().number() : 0};
}

TEST(Body, IsTheBestRankedRepresentation) {
  using Found = std::pair<bool, std::int64_t>;
  EXPECT_EQ(BodyAmong("#13,#12,#11,#10"), Found(true, 20));
  EXPECT_EQ(BodyAmong("#13,#12,#11"), Found(true, 21));
  EXPECT_EQ(BodyAmong("#13,#12"), Found(false, 22));
  EXPECT_EQ(BodyAmong("#13"), Found(false, 0));
}

TEST(Body, OfATypeIsInItsMapsAndHasNothingToDraw) {
  const testing::ShapeModel model(
      Cat("#1=IFCMEMBERTYPE('a',$,$,$,$,$,(#2),$,$,.POST.); #2=IFCREPRESENTATIONMAP($,#10);",
          kRepresentations));
  EXPECT_TRUE(Body(model.subject()).exists());
  EXPECT_TRUE(Body(model.subject()).BestItems().empty());
}

}  // namespace
}  // namespace ifcrev::shape
