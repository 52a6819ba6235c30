// Each solid is closed, faces outwards, has the volume that a formula gives, and keeps its sag.
#include "shape/tessellation/tessellate.h"

#include <gtest/gtest.h>

#include <functional>
#include <map>

#include "base/strings.h"
#include "support/shape_model.h"

namespace ifcrev::shape {
namespace {

constexpr std::string_view kParts = R"(
#10=IFCCARTESIANPOINT((0.,0.,0.)); #11=IFCCARTESIANPOINT((10.,0.,0.));
#12=IFCCARTESIANPOINT((10.,10.,0.)); #13=IFCCARTESIANPOINT((10.,10.,10.));
#14=IFCCARTESIANPOINT((0.,10.,0.)); #15=IFCCARTESIANPOINT((0.,0.));
#16=IFCCARTESIANPOINT((-3.,0.,0.)); #17=IFCCARTESIANPOINT((-1.,0.,0.));
#20=IFCDIRECTION((0.,0.,1.)); #21=IFCDIRECTION((0.,1.,0.)); #22=IFCDIRECTION((1.,0.));
#23=IFCDIRECTION((1.,0.,0.)); #24=IFCDIRECTION((0.,-3.,-4.));
#25=IFCAXIS2PLACEMENT3D(#10,$,$); #26=IFCAXIS2PLACEMENT2D(#15,#22); #27=IFCPLANE(#25);
#28=IFCAXIS1PLACEMENT(#16,#21); #29=IFCAXIS1PLACEMENT(#17,#21);
#30=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.); #31=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);
#32=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.5); #33=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.5,0.2);
#34=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.); #35=IFCELLIPSEPROFILEDEF(.AREA.,$,$,1.,0.25);
#36=IFCCENTERLINEPROFILEDEF(.AREA.,$,#41,0.2); #37=IFCCENTERLINEPROFILEDEF(.AREA.,$,#46,0.2);
#38=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#47); #39=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#48);
#40=IFCPOLYLINE((#10,#11)); #41=IFCPOLYLINE((#10,#11,#12)); #42=IFCPOLYLINE((#10,#11,#12,#13));
#43=IFCPOLYLINE((#10,#11,#12,#14,#10)); #44=IFCCIRCLE(#25,3.);
#45=IFCLINE(#10,#49); #49=IFCVECTOR(#23,2.);
#46=IFCTRIMMEDCURVE(#44,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(2.)),.T.,.PARAMETER.);
#47=IFCBSPLINECURVEWITHKNOTS(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.F.,(3,3),(5.,6.),.UNSPECIFIED.);
#48=IFCOFFSETCURVE2D(#43,1.,.F.);
#50=IFCCOMPOSITECURVE((#51),.F.); #52=IFCCIRCLE(#26,20.);
#51=IFCCURVESEGMENT(.DISCONTINUOUS.,#26,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(10.),#52);
#53=IFCAXIS2PLACEMENTLINEAR(#54,$,$); #55=IFCAXIS2PLACEMENTLINEAR(#56,$,$);
#54=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(2.),$,$,$,#50);
#56=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(8.),$,$,$,#50);
#60=IFCAXIS2PLACEMENTLINEAR(#61,$,$); #62=IFCAXIS2PLACEMENTLINEAR(#63,$,$);
#64=IFCAXIS2PLACEMENTLINEAR(#65,$,$);
#61=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(2.),$,$,$,#41);
#63=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(17.),$,$,$,#41);
#65=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(19.),$,$,$,#41);
#66=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#67); #67=IFCINDEXEDPOLYCURVE(#68,$,$);
#68=IFCCARTESIANPOINTLIST2D(((-1.,-0.5),(0.,-0.5),(1.,-0.5),(1.,0.5),(-1.,0.5),(-1.,-0.5)),$);
#70=IFCCOMPOSITECURVE((#71),.F.); #71=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#41);
#72=IFCAXIS2PLACEMENT3D(#10,#23,#20); #73=IFCAXIS2PLACEMENT3D(#12,#21,#20);
#74=IFCCOMPOSITECURVE((#75),.F.);
#75=IFCREPARAMETRISEDCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.F.,#41,8.);
#76=IFCTRIMMEDCURVE(#43,(IFCPARAMETERVALUE(3.5)),(#11),.T.,.UNSPECIFIED.);
#80=IFCCYLINDRICALSURFACE(#25,3.); #81=IFCPCURVE(#80,#82); #82=IFCPOLYLINE((#15,#83));
#83=IFCCARTESIANPOINT((4.,5.));
#84=IFCSURFACEOFLINEAREXTRUSION(#85,$,#20,1.); #85=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#41);
#86=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#40);
#90=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(4.),(0.),('a','b'),$);
#91=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(4.,3.),(0.,0.),('a','b','c'),$);
)";

constexpr double kDisk = kPi / 4;  // the area of #32

struct SolidCase {
  const char* name;
  const char* item;
  double volume;
  // From the true surface, where there is a formula for it.
  std::function<double(const Vec3&)> distance;
};

const SolidCase kSolidCases[] = {
    {"Block", "IFCBLOCK(#25,1.,2.,3.)", 6},
    {"HollowExtrusionDownwards", "IFCEXTRUDEDAREASOLID(#33,$,#24,5.)", kPi * 0.16 * 4},
    {"Ellipse", "IFCEXTRUDEDAREASOLID(#35,$,#20,2.)", kPi / 2},
    {"CentreLine", "IFCEXTRUDEDAREASOLID(#36,$,#20,1.)", 4},
    {"CurvedCentreLine", "IFCEXTRUDEDAREASOLID(#37,$,#20,1.)", 1.2},
    {"SplineProfile", "IFCEXTRUDEDAREASOLID(#38,$,#20,3.)", 100},
    {"OffsetProfile", "IFCEXTRUDEDAREASOLID(#39,$,#20,1.)", 64},
    {"Frustum", "IFCEXTRUDEDAREASOLIDTAPERED(#30,$,#20,3.,#31)", 14},
    {"RoundFrustum", "IFCEXTRUDEDAREASOLIDTAPERED(#32,$,#20,3.,#34)", 1.75 * kPi},
    {"Sphere", "IFCSPHERE(#25,0.5)", kPi / 6, [](const Vec3& p) { return glm::length(p) - 0.5; }},
    {"Cone", "IFCRIGHTCIRCULARCONE(#25,3.,1.)", kPi},
    {"Pyramid", "IFCRECTANGULARPYRAMID(#25,2.,3.,4.)", 8},
    {"Torus", "IFCREVOLVEDAREASOLID(#32,$,#28,6.2832)", kDisk * 6 * kPi,
     [](const Vec3& p) { return std::hypot(std::hypot(p.x + 3, p.z) - 3, p.y) - 0.5; }},
    {"RevolutionBackwards", "IFCREVOLVEDAREASOLID(#30,$,#28,-1.)", 6},
    {"RevolutionAboutAnEdge", "IFCREVOLVEDAREASOLID(#30,$,#29,2.)", 4},
    {"TaperedRevolution", "IFCREVOLVEDAREASOLIDTAPERED(#30,$,#28,0.2,#31)", 2.8},
    {"MitredPipe", "IFCSWEPTDISKSOLID(#42,0.5,0.3,$,$)", kPi * 0.16 * 30},
    {"TrimmedPipe", "IFCSWEPTDISKSOLID(#42,0.5,$,0.5,2.25)", kDisk * 17.5},
    {"PipeFromZeroToOne", "IFCSWEPTDISKSOLID(#42,0.5,$,0.,1.)", kDisk * 30},
    {"PipeOnALine", "IFCSWEPTDISKSOLID(#45,0.5,$,1.,4.)", kDisk * 6},
    {"PipeOnACircle", "IFCSWEPTDISKSOLID(#44,0.5,$,6.,1.)", kDisk * 3 * (2 * kPi - 5)},
    {"PipeOnATrimmedCircle", "IFCSWEPTDISKSOLID(#46,0.5,$,0.5,1.5)", kDisk * 3},
    {"PipeOnAReparametrisedCurve", "IFCSWEPTDISKSOLID(#74,0.5,$,0.,6.)", kDisk * 15},
    {"PipeAcrossTheStartOfAClosedCurve", "IFCSWEPTDISKSOLID(#76,0.5,$,$,$)", kDisk * 15},
    {"PipeOnHalfASpline", "IFCSWEPTDISKSOLID(#47,0.5,$,5.,5.5)", kDisk * 8.11613},
    {"PipeOnAnAlignment", "IFCSWEPTDISKSOLID(#50,0.5,$,$,$)", kDisk * 10},
    {"Ring", "IFCSWEPTDISKSOLID(#44,0.5,$,$,$)", kDisk * 6 * kPi,
     [](const Vec3& p) { return std::hypot(std::hypot(p.x, p.y) - 3, p.z) - 0.5; }},
    {"Fillets", "IFCSWEPTDISKSOLIDPOLYGONAL(#42,0.5,$,$,$,2.)", kDisk*(22 + 2 * kPi)},
    {"Frame", "IFCSURFACECURVESWEPTAREASOLID(#30,$,#43,$,$,#27)", 80},
    {"AlongAnExtrudedSurface", "IFCSURFACECURVESWEPTAREASOLID(#30,$,#41,$,$,#84)", 40},
    {"Helix", "IFCSURFACECURVESWEPTAREASOLID(#30,$,#81,$,$,#80)", 26},
    {"BetweenDistances",
     "IFCFIXEDREFERENCESWEPTAREASOLID(#30,$,#41,IFCLENGTHMEASURE(4.),IFCLENGTHMEASURE(13.),#20)",
     18},
    {"Derived", "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID(#30,$,#50,$,$,#20)", 20},
    {"Sections", "IFCSECTIONEDSOLIDHORIZONTAL(#50,(#30,#31),(#53,#55))", 28},
    {"SectionsRoundACorner", "IFCSECTIONEDSOLIDHORIZONTAL(#41,(#30,#30,#66),(#60,#62,#64))", 34},
    {"Spine", "IFCSECTIONEDSPINE(#70,(#30,#30),(#72,#73))", 40},
};

absl::StatusOr<Tessellation> Tessellated(std::string_view item, const Fineness& fineness,
                                         const Transform& place = {}) {
  testing::ShapeModel model(Cat("#1=", item, ";", kParts));
  const Shape shape = model.evaluator().Evaluate({.items = {model.subject()}});
  return Tessellate(model.evaluator(), Placed(shape.at(0), place), fineness);
}

double VolumeOf(const Mesh& mesh) {
  double volume = 0;
  for (std::size_t i = 0; i + 1 < mesh.loops.size(); ++i) {
    volume += glm::dot(mesh.points[mesh.loop(i)[0]] - mesh.points[0], mesh.AreaVector(i)) / 6;
  }
  return volume;
}

double AreaOfFace(const Mesh& mesh, std::size_t face) {
  Vec3 sum(0);
  for (std::size_t i = mesh.faces[face]; i < mesh.faces[face + 1]; ++i) sum += mesh.AreaVector(i);
  return glm::length(sum) / 2;
}

// Each edge is used once in each direction.
bool IsWatertight(const Mesh& mesh) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> uses;
  for (std::size_t face = 0; face < mesh.face_count(); ++face) {
    mesh.ForEachEdge(face, [&](std::uint32_t a, std::uint32_t b) { ++uses[{a, b}]; });
  }
  return std::all_of(uses.begin(), uses.end(), [&](const auto& use) {
    return use.second == 1 && uses.contains({use.first.second, use.first.first});
  });
}

class TessellatedSolid : public ::testing::TestWithParam<SolidCase> {};

TEST_P(TessellatedSolid, IsClosedAndHasItsVolumeWhenMirroredScaledAndFarAway) {
  constexpr double kSag = 8e-3;
  const Transform place{{-2.0 * kAxisY, -2.0 * kAxisX, 2.0 * kAxisZ}, {4e6, 5e6, 100}};
  const auto faces = Tessellated(GetParam().item, {.sag = kSag}, place);
  ASSERT_TRUE(faces.ok()) << faces.status();
  EXPECT_TRUE(faces->solid);
  EXPECT_TRUE(IsWatertight(faces->mesh));
  // No more can be missing than a skin that is as thick as the sag.
  double skin = 1e-5;
  for (std::size_t face = 0; face < faces->mesh.face_count(); ++face) {
    skin += faces->sag.at(face) * AreaOfFace(faces->mesh, face);
    EXPECT_LE(faces->sag[face], kSag * 1.01);
  }
  EXPECT_NEAR(VolumeOf(faces->mesh), 8 * GetParam().volume, skin);
}

TEST(Tessellation, HasItsCornersOnTheSurfaceAndItsFacesWithinTheirSag) {
  for (const SolidCase& each : kSolidCases) {
    if (!each.distance) continue;
    const auto faces = Tessellated(each.item, {.sag = 5e-3});
    ASSERT_TRUE(faces.ok());
    double most = 0;
    for (std::size_t face = 0; face < faces->mesh.face_count(); ++face) {
      const std::span<const std::uint32_t> loop = faces->mesh.loop(face);
      Vec3 centre(0);
      for (const std::uint32_t corner : loop) {
        ASSERT_NEAR(each.distance(faces->mesh.points[corner]), 0, 1e-9) << each.name;
        centre += faces->mesh.points[corner] / static_cast<double>(loop.size());
      }
      ASSERT_LE(std::abs(each.distance(centre)), faces->sag[face]) << each.name;
      most = std::max(most, std::abs(each.distance(centre)));
    }
    EXPECT_GT(most, 1e-3) << each.name << " has more faces than it needs";
  }
}

INSTANTIATE_TEST_SUITE_P(All, TessellatedSolid, ::testing::ValuesIn(kSolidCases),
                         [](const auto& each) { return std::string(each.param.name); });

TEST(Tessellation, TellsFlatFacesFromCurvedOnes) {
  for (const char* cylinder :
       {"IFCRIGHTCIRCULARCYLINDER(#25,1.,2.)", "IFCREVOLVEDAREASOLID(#30,$,#29,6.2831853)"}) {
    const auto faces = Tessellated(cylinder, {});
    ASSERT_TRUE(faces.ok());
    double flat = 0;
    for (std::size_t face = 0; face < faces->mesh.face_count(); ++face) {
      EXPECT_GT(faces->outline_sag[face], 0);
      if (faces->sag[face] == 0) flat += AreaOfFace(faces->mesh, face);
    }
    EXPECT_NEAR(flat, 8 * kPi, 0.03) << cylinder;
  }
}

TEST(Tessellation, GivesSurfacesTheirArea) {
  const std::pair<const char*, double> surfaces[] = {
      {"IFCSURFACEOFLINEAREXTRUSION(#85,$,#20,2.)", 40},
      {"IFCSURFACEOFREVOLUTION(#86,$,#29)", 120 * kPi},
      {"IFCCURVEBOUNDEDPLANE(#27,#44,())", 9 * kPi},
      {"IFCRECTANGULARTRIMMEDSURFACE(#27,0.,0.,3.,2.,.T.,.T.)", 6},
      {"IFCSECTIONEDSURFACE(#41,(#62,#64),(#90,#91))", 11},
  };
  for (const auto& [item, expected] : surfaces) {
    const auto faces = Tessellated(item, {});
    ASSERT_TRUE(faces.ok()) << item;
    EXPECT_FALSE(faces->solid);
    double area = 0;
    for (std::size_t face = 0; face < faces->sag.size(); ++face)
      area += AreaOfFace(faces->mesh, face);
    EXPECT_NEAR(area, expected, expected * 1e-3) << item;
  }
}

TEST(Tessellation, SaysWhyItFails) {
  for (const char* large : {"IFCSPHERE(#25,1.E9)", "IFCRIGHTCIRCULARCYLINDER(#25,1.,1.E9)",
                            "IFCSWEPTDISKSOLID(#44,0.5,$,$,$)"}) {
    EXPECT_TRUE(absl::IsResourceExhausted(Tessellated(large, {.most_faces = 500}).status()))
        << large;
  }
  for (const char* broken :
       {"IFCSPHERE(#25,$)", "IFCREVOLVEDAREASOLID(#30,$,#28,90.)",
        "IFCSWEPTDISKSOLID(#45,1.,$,$,$)", "IFCSWEPTDISKSOLID(#1,1.,$,$,$)",
        "IFCSWEPTDISKSOLID(#40,$,$,$,$)", "IFCSECTIONEDSOLIDHORIZONTAL(#50,(#30,#33),(#53,#55))",
        "IFCSECTIONEDSOLIDHORIZONTAL(#50,(#30,#30),(#53))"}) {
    EXPECT_TRUE(absl::IsUnimplemented(Tessellated(broken, {}).status())) << broken;
  }
}

}  // namespace
}  // namespace ifcrev::shape
