// Solids on cylinders, cones, spheres and tori have the volumes of their formulas, however their
// faces are bounded.
#include "brep_draft.h"

namespace ifcrev::shape {
namespace {

using Ref = BrepDraft::Ref;
constexpr Vec3 kOrigin{0, 0, 0};

double OffCylinder(const Vec3& p) { return std::hypot(p.x, p.y) - 1; }
double OffSphere(const Vec3& p) { return glm::length(p) - 1; }
double OffTorus(const Vec3& p) { return std::hypot(std::hypot(p.x, p.y) - 1, p.z) - 0.5; }

class ElementaryBrep : public ::testing::Test {
 protected:
  Ref Cylinder() { return d.Add("CYLINDRICALSURFACE", {d.Axes(), "1."}); }
  Ref Sphere(const Ref& radius = "1.") { return d.Add("SPHERICALSURFACE", {d.Axes(), radius}); }
  Ref Torus() { return d.Add("TOROIDALSURFACE", {d.Axes(), "1.", "0.5"}); }
  // Which way a flat face runs is left to its neighbours.
  Ref Flat(const BrepDraft::Refs& edges) { return d.Face(d.Plane(kOrigin), {d.Bound(edges)}); }

  BrepDraft d;
  Ref bottom = d.Circle(kOrigin, kAxisZ, kAxisX);
  Ref top = d.Circle({0, 0, 2}, kAxisZ, {1, 0, 2});
};

TEST_F(ElementaryBrep, CylinderWithASeam) {
  const Ref seam = d.Line(kAxisX, {1, 0, 2});
  d.Brep({d.Face(Cylinder(), {d.Bound({bottom, seam, "-" + top, "-" + seam})}),
          Flat({"-" + bottom}), Flat({top})});
  ExpectSolid(d, 2 * kPi, OffCylinder);
  const absl::StatusOr<Tessellation> result = d.Tessellated();
  ASSERT_TRUE(result.ok());
  EXPECT_TRUE(result->solid);
  EXPECT_EQ(result->sag.size(), 2 * 56 + 2);
  EXPECT_GT(result->sag.front(), 0);
  EXPECT_EQ(result->sag.back(), 0);
  EXPECT_NEAR(result->outline_sag.back(), 1 - std::cos(kPi / 56), 1e-12);
}

TEST_F(ElementaryBrep, CylinderWithEveryWrongSense) {
  for (int wrong = 0; wrong < 32; ++wrong) {
    const auto sign = [&](int bit) { return std::string((wrong >> bit & 1) != 0 ? "-" : ""); };
    d = BrepDraft();
    bottom = d.Circle(kOrigin, kAxisZ, kAxisX);
    top = d.Circle({0, 0, 2}, kAxisZ, {1, 0, 2});
    const Ref seam = d.Line(kAxisX, {1, 0, 2});
    const Ref bound = d.Bound({sign(0) + bottom, sign(1) + seam, sign(2) + top, "-" + seam});
    d.Brep({d.Face(Cylinder(), {bound}, sign(3).empty()), Flat({sign(4) + bottom}), Flat({top})});
    SCOPED_TRACE(wrong);
    ExpectSolid(d, 2 * kPi);
  }
}

TEST_F(ElementaryBrep, CylinderCutAslantWithoutASeam) {
  const Ref ellipse =
      d.Add("ELLIPSE", {d.Axes({0, 0, 2}, {0, -1, 1}, {0, 1, 1}), d.Real(std::sqrt(2)), "1."});
  const Ref slant = d.Edge({-1, 0, 2}, {-1, 0, 2}, ellipse);
  d.Brep({d.Face(Cylinder(), {d.Bound({"-" + slant}), d.Bound({bottom})}), Flat({bottom}),
          Flat({slant})});
  ExpectSolid(d, 2 * kPi, OffCylinder);
}

TEST_F(ElementaryBrep, PipeWithWindowsAllRound) {
  BrepDraft::Refs bounds = {d.Bound({bottom}), d.Bound({"-" + top})};
  for (int i = 0; i < 3; ++i) {
    const auto at = [&](double turn, double z) {
      return Vec3(std::cos(2.1 * i + turn), std::sin(2.1 * i + turn), 0.2 + 0.6 * i + z);
    };
    bounds.push_back(d.Bound({d.Line(at(0, 0), at(0, 0.4)),
                              d.Arc(kAxisZ * at(0, 0.4).z, kAxisZ, at(0, 0.4), at(4, 0.4)),
                              d.Line(at(4, 0.4), at(4, 0)),
                              "-" + d.Arc(kAxisZ * at(0, 0).z, kAxisZ, at(0, 0), at(4, 0))}));
  }
  d.Face(Cylinder(), bounds);
  const BrepMeasures measures = MeasuresOf(d, OffCylinder);
  EXPECT_NEAR(measures.area, 4 * kPi - 3 * 1.6, 0.02);
  EXPECT_EQ(measures.open_edges, 2 * 56 + 3 * (2 * 35 + 2));
}

TEST_F(ElementaryBrep, ConeWithASeamOrAVertexLoopOrNeither) {
  const Ref cone = d.Revolved(d.Polyline({kAxisX, kAxisZ}));
  const Ref seam = d.Line(kAxisX, kAxisZ);
  for (const BrepDraft::Refs& bounds : {BrepDraft::Refs{d.Bound({bottom, seam, "-" + seam})},
                                        {d.Bound({bottom}), d.VertexBound(kAxisZ)},
                                        {d.Bound({"-" + bottom})}}) {
    d.Brep({d.Face(cone, bounds), Flat({bottom})});
    ExpectSolid(d, kPi / 3, [](const Vec3& p) { return (OffCylinder(p) + p.z) / std::sqrt(2); });
  }
}

TEST_F(ElementaryBrep, WholeSphere) {
  const Ref seam = d.Arc(kOrigin, -kAxisY, -kAxisZ, kAxisZ);
  for (const Ref& bound : {d.VertexBound(kAxisZ), d.Bound({seam, "-" + seam})}) {
    d.Brep({d.Face(Sphere(), {bound})});
    ExpectSolid(d, 4 * kPi / 3, OffSphere);
  }
}

TEST_F(ElementaryBrep, HalfSphereWhoseEdgePassesThroughThePoles) {
  const Ref rim = d.Circle(kOrigin, kAxisX, {0, 0.6, 0.8});
  d.Brep({d.Face(Sphere(), {d.Bound({rim})}), Flat({rim})});
  ExpectSolid(d, 2 * kPi / 3, OffSphere);
}

TEST_F(ElementaryBrep, TheSenseOfALoopChoosesThePartOfASphere) {
  const Ref rim = d.Circle({0.6, 0, 0}, kAxisX, {0.6, 0.8, 0});
  const double cap = kPi * 0.16 * (3 - 0.4) / 3;
  d.Brep({d.Face(Sphere(), {d.Bound({rim})}), Flat({rim})});
  EXPECT_NEAR(MeasuresOf(d, OffSphere).volume, cap, 0.01);
  d.Brep({d.Face(Sphere(), {d.Bound({"-" + rim})}), Flat({rim})});
  ExpectSolid(d, 4 * kPi / 3 - cap, OffSphere);
  d.Brep({d.Face(Sphere(), {d.Bound({rim})}, false), Flat({rim})});
  ExpectSolid(d, 4 * kPi / 3 - cap, OffSphere);
}

TEST_F(ElementaryBrep, ASeamSaysWhichPartOfASphereIsMeant) {
  const Ref rim = d.Circle({0, 0, 0.6}, kAxisZ, {0.8, 0, 0.6});
  const Ref seam = d.Arc(kOrigin, -kAxisY, {0.8, 0, 0.6}, kAxisZ);
  d.Face(Sphere(), {d.Bound({rim, seam, "-" + seam})}, false);
  EXPECT_NEAR(MeasuresOf(d, OffSphere).area, 2 * kPi * 0.4, 0.02);
}

TEST_F(ElementaryBrep, WedgeOfARevolvedHalfCircle) {
  const Ref circle = d.Add("CIRCLE", {d.Axes(kOrigin, -kAxisY, -kAxisZ), "1."});
  const Ref half =
      d.Add("TRIMMEDCURVE", {circle, "(IFCPARAMETERVALUE(0.))",
                             "(IFCPARAMETERVALUE(3.14159265358979))", ".T.", ".PARAMETER."});
  const Ref start = d.Arc(kOrigin, -kAxisY, -kAxisZ, kAxisZ);
  const Ref end = d.Arc(kOrigin, -kAxisX, -kAxisZ, kAxisZ);
  const Ref axis = d.Line(kAxisZ, -kAxisZ);
  d.Brep({d.Face(d.Revolved(half), {d.Bound({end, "-" + start})}), Flat({start, axis}),
          Flat({end, axis})});
  ExpectSolid(d, kPi, OffSphere);
}

TEST_F(ElementaryBrep, SphereWithAVoid) {
  d.Add("ADVANCEDBREPWITHVOIDS",
        {d.Shell({d.Face(Sphere(), {d.VertexBound(kAxisZ)})}),
         d.List({d.Shell({d.Face(Sphere("0.5"), {d.VertexBound(kAxisZ / 2.0)})})})});
  ExpectSolid(d, 4 * kPi / 3 * 7 / 8);
}

TEST_F(ElementaryBrep, WholeTorus) {
  const Ref round = d.Circle(kOrigin, kAxisZ, {1.5, 0, 0});
  const Ref section = d.Circle(kAxisX, -kAxisY, {1.5, 0, 0});
  for (const Ref& bound :
       {d.VertexBound({1.5, 0, 0}), d.Bound({round, section, "-" + round, "-" + section})}) {
    d.Brep({d.Face(Torus(), {bound})});
    ExpectSolid(d, kPi * kPi / 2, OffTorus);
  }
}

TEST_F(ElementaryBrep, TorusWhoseSeamsAreWrittenTwiceAndNotReversed) {
  const auto round = [&] { return d.Circle(kOrigin, kAxisZ, {1.5, 0, 0}); };
  const auto section = [&] { return d.Circle(kAxisX, -kAxisY, {1.5, 0, 0}); };
  d.Brep({d.Face(Torus(), {d.Bound({round(), section(), round(), section()})})});
  ExpectSolid(d, kPi * kPi / 2, OffTorus);
}

TEST_F(ElementaryBrep, TwoArcsBetweenTheSameVerticesAreTwoEdges) {
  const Ref inner = d.Arc({0, -0.01, 0}, kAxisZ, kAxisX, -kAxisX);
  Flat({d.Arc(kOrigin, kAxisZ, kAxisX, -kAxisX), "-" + inner});
  EXPECT_NEAR(MeasuresOf(d).area, 0.02, 0.001);
}

TEST_F(ElementaryBrep, TheSenseOfTwoLoopsChoosesThePartOfATorus) {
  const Ref start = d.Circle(kAxisX, kAxisY, {1.5, 0, 0});
  const Ref end = d.Circle(kAxisY, kAxisX, {0, 1, 0.5});
  for (const bool quarter : {true, false}) {
    d.Brep(
        {d.Face(Torus(), {d.Bound({start}), d.Bound({end})}, quarter), Flat({start}), Flat({end})});
    ExpectSolid(d, kPi * kPi / 8 * (quarter ? 1 : 3), OffTorus);
  }
}

TEST_F(ElementaryBrep, TorusWithAHole) {
  const Ref torus = Torus();
  const Ref uv = d.Add("CIRCLE", {d.Add("AXIS2PLACEMENT2D", {d.Point2(0, kPi / 2), "$"}), "0.5"});
  const Vec3 start(std::cos(0.5), std::sin(0.5), 0.5);
  const Ref rim = d.Edge(start, start, d.Add("PCURVE", {torus, uv}));
  const Ref patch = d.Face(torus, {d.Bound({rim})});
  EXPECT_NEAR(MeasuresOf(d, OffTorus).area, kPi / 8, 0.005);
  d.Brep({patch, d.Face(torus, {d.Bound({"-" + rim})})});
  ExpectSolid(d, kPi * kPi / 2, OffTorus);
}

TEST_F(ElementaryBrep, TrimmedSurfaces) {
  d.Add("RECTANGULARTRIMMEDSURFACE", {Cylinder(), "6.", "0.", "1.", "2.", ".T.", ".T."});
  EXPECT_NEAR(MeasuresOf(d, OffCylinder).area, 2 * (2 * kPi - 5), 0.01);
  d.Add("RECTANGULARTRIMMEDSURFACE", {Sphere(), "0.", "0.", "1.", d.Real(kPi / 2), ".F.", ".T."});
  EXPECT_NEAR(MeasuresOf(d, OffSphere).area, 2 * kPi - 1, 0.02);
  d.Add("RECTANGULARTRIMMEDSURFACE", {d.Plane(kAxisZ), "0.", "0.", "3.", "2.", ".T.", ".T."});
  EXPECT_NEAR(MeasuresOf(d).volume, 2, 1e-9);
}

TEST_F(ElementaryBrep, CurveBoundedSurface) {
  const Ref place = d.Add("AXIS2PLACEMENT2D", {d.Point2(0, 0), "$"});
  const Ref circle = d.Add("CIRCLE", {place, "1."});
  const Ref cylinder = Cylinder();
  const Ref segment =
      d.Add("COMPOSITECURVESEGMENT", {".CONTINUOUS.", ".T.", d.Add("PCURVE", {cylinder, circle})});
  d.Add("CURVEBOUNDEDSURFACE",
        {cylinder, d.List({d.Add("OUTERBOUNDARYCURVE", {d.List({segment}), ".F."})}), ".F."});
  EXPECT_NEAR(MeasuresOf(d, OffCylinder).area, kPi, 0.02);
}

TEST_F(ElementaryBrep, RefusesEdgesThatAreNotOnTheSurface) {
  d.Face(d.Add("CYLINDRICALSURFACE", {d.Axes(), "0.2"}), {d.Bound({bottom}), d.Bound({"-" + top})});
  EXPECT_TRUE(absl::IsUnimplemented(d.Tessellated().status()));
}

TEST_F(ElementaryBrep, StopsAtTheMostFaces) {
  d.Brep({d.Face(Sphere(), {d.VertexBound(kAxisZ)})});
  EXPECT_TRUE(absl::IsResourceExhausted(d.Tessellated({.most_faces = 300}).status()));
  d.Brep({d.Face(Sphere("1.E9"), {d.VertexBound(kAxisZ)})});
  EXPECT_TRUE(absl::IsResourceExhausted(d.Tessellated().status()));
}

}  // namespace
}  // namespace ifcrev::shape
