// Faces on spline surfaces and extruded splines, and definitions that are broken.
#include <random>

#include "brep_draft.h"

namespace ifcrev::shape {
namespace {

using Ref = BrepDraft::Ref;
using Refs = BrepDraft::Refs;

Refs BezierKnots(int degree) {
  return {BrepDraft::List({std::to_string(degree + 1), std::to_string(degree + 1)}), "(0.,1.)"};
}

// z = x^2 + y^2 over the unit square.
Ref Paraboloid(BrepDraft& d) {
  std::vector<std::vector<Vec3>> rows(3);
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) rows[i].emplace_back(i / 2.0, j / 2.0, (i == 2) + (j == 2));
  }
  return d.Spline(2, 2, rows, {BezierKnots(2), BezierKnots(2)});
}

double OffParaboloid(const Vec3& p) {
  return (p.z - p.x * p.x - p.y * p.y) / std::hypot(2 * p.x, 2 * p.y, 1);
}

// Of radius 1. It is closed in v, and its sides in u are points.
Ref SplineSphere(BrepDraft& d) {
  const Vec3 meridian[] = {{0, 0, -1}, {1, 0, -1}, {1, 0, 0}, {1, 0, 1}, {0, 0, 1}};
  const double round[] = {1, 1, 0, -1, -1, -1, 0, 1};
  std::vector<std::vector<Vec3>> rows(5);
  Refs weights;
  for (int i = 0; i < 5; ++i) {
    Refs row;
    for (int j = 0; j < 9; ++j) {
      rows[i].push_back(Vec3(round[j % 8], round[(j + 6) % 8], 0) * meridian[i].x +
                        kAxisZ * meridian[i].z);
      row.push_back(d.Real(std::pow(std::sqrt(0.5), i % 2 + j % 2)));
    }
    weights.push_back(d.List(row));
  }
  return d.Spline(2, 2, rows, {Refs{"(3,2,3)", "(0.,1.,2.)"}, {"(3,2,2,2,3)", "(0.,1.,2.,3.,4.)"}},
                  d.List(weights));
}

// The box under the paraboloid, down to z = -1.
void AddBlockUnderParaboloid(BrepDraft& d) {
  const Vec3 corners[] = {{0, 0, 0}, {1, 0, 1}, {1, 1, 2}, {0, 1, 1}, {0, 0, 0}};
  Refs tops;
  Refs floor;
  Refs faces;
  for (int i = 0; i < 4; ++i) {
    const Vec3 a = corners[i];
    const Vec3 b = corners[i + 1];
    const Ref middle = d.Point({(a.x + b.x) / 2, (a.y + b.y) / 2, std::min(a.z, b.z)});
    tops.push_back(d.Edge(a, b,
                          d.Add("BSPLINECURVEWITHKNOTS",
                                {"2", d.List({d.Point(a), middle, d.Point(b)}), ".UNSPECIFIED.",
                                 ".F.", ".F.", "(3,3)", "(0.,1.)", ".UNSPECIFIED."})));
    floor.push_back(d.Line({a.x, a.y, -1}, {b.x, b.y, -1}));
    const Ref wall =
        d.Spline(1, 1, {{{a.x, a.y, -1}, {a.x, a.y, 3}}, {{b.x, b.y, -1}, {b.x, b.y, 3}}},
                 {BezierKnots(1), BezierKnots(1)});
    faces.push_back(d.Face(wall, {d.Bound({floor.back(), d.Line({b.x, b.y, -1}, b),
                                           "-" + tops.back(), d.Line(a, {a.x, a.y, -1})})}));
  }
  faces.push_back(d.Face(d.Plane(-kAxisZ), {d.Bound(floor)}));
  faces.push_back(d.Face(Paraboloid(d), {d.Bound(tops)}));
  d.Brep(faces);
}

TEST(SplineBrep, APatchClosesABlockWhoseWallsAreFlatSplines) {
  BrepDraft d;
  AddBlockUnderParaboloid(d);
  ExpectSolid(d, 1 + 2.0 / 3, OffParaboloid);
  const absl::StatusOr<Tessellation> result = d.Tessellated();
  ASSERT_TRUE(result.ok());
  EXPECT_EQ(std::count(result->sag.begin(), result->sag.end(), 0), 5);
  EXPECT_GT(result->outline_sag[0], 0);
  EXPECT_EQ(result->outline_sag[4], 0);
}

TEST(SplineBrep, ASplineThatIsNearlyFlatIsCurved) {
  BrepDraft d;
  d.Spline(1, 1, {{{0, 0, 0}, {0, 1, 0}}, {{1, 0, 0}, {1, 1, 1e-4}}},
           {BezierKnots(1), BezierKnots(1)});
  const absl::StatusOr<Tessellation> result = d.Tessellated();
  ASSERT_TRUE(result.ok());
  EXPECT_FALSE(result->solid);
  EXPECT_GE(result->sag[0], 2.5e-5);
}

TEST(SplineBrep, ATwistedPatchWithStraightEdges) {
  BrepDraft d;
  d.Spline(1, 1, {{{0, 0, 0}, {0, 1, 0}}, {{1, 0, 0}, {1, 1, 1}}},
           {BezierKnots(1), BezierKnots(1)});
  const auto off = [](const Vec3& p) { return (p.z - p.x * p.y) / std::hypot(p.x, p.y, 1); };
  EXPECT_NEAR(MeasuresOf(d, off).area, 1.28079, 0.01);
}

TEST(SplineBrep, ARationalSphereHasPolesAndASeam) {
  BrepDraft d;
  const auto off = [](const Vec3& p) { return glm::length(p) - 1; };
  const Ref sphere = SplineSphere(d);
  d.Brep({d.Face(sphere, {d.VertexBound(kAxisZ)})});
  ExpectSolid(d, 4 * kPi / 3, off);
  const Ref rim = d.Circle({0, 0, 0.6}, kAxisZ, {0, 0.8, 0.6});
  d.Face(sphere, {d.Bound({rim})}, false);
  EXPECT_NEAR(MeasuresOf(d, off).area, 2 * kPi * 0.4, 0.02);
}

TEST(SplineBrep, AnExtrudedParabola) {
  BrepDraft d;
  const Refs points = {d.Point2(0, 0), d.Point2(0.5, 0), d.Point2(1, 1)};
  const Ref curve = d.Add("BSPLINECURVEWITHKNOTS", {"2", d.List(points), ".UNSPECIFIED.", ".F.",
                                                    ".F.", "(3,3)", "(0.,1.)", ".UNSPECIFIED."});
  const Ref surface = d.Add("SURFACEOFLINEAREXTRUSION",
                            {d.Profile(curve), d.Axes(kAxisZ), d.Direction(kAxisZ), "2."});
  d.Add("RECTANGULARTRIMMEDSURFACE", {surface, "0.", "0.", "1.", "1.", ".T.", ".T."});
  const auto off = [](const Vec3& p) { return (p.y - p.x * p.x) / std::hypot(2 * p.x, 1); };
  EXPECT_NEAR(MeasuresOf(d, off).area, std::sqrt(5) + std::asinh(2) / 2, 0.005);
}

TEST(SplineBrep, AWholePatchIsKnownByItsVertices) {
  for (const double last : {1.0, 0.5}) {
    BrepDraft d;
    const Vec3 corners[] = {{0, 0, 0}, {1, 0, 1}, {1, 1, 2}, {0, last, last * last}};
    Refs edges = {d.Edge(corners[0], corners[1], d.Polyline({corners[0], {0, 0, 5}, corners[1]}))};
    for (int i = 1; i < 4; ++i) edges.push_back(d.Line(corners[i], corners[(i + 1) % 4]));
    d.Face(Paraboloid(d), {d.Bound(edges)});
    if (last == 1) {
      EXPECT_NEAR(MeasuresOf(d, OffParaboloid).area, 1.86156, 0.005);
    } else {
      EXPECT_TRUE(absl::IsUnimplemented(d.Tessellated().status()));
    }
  }
}

TEST(SplineBrep, OneFaceOfSeveralPatches) {
  BrepDraft d;
  const auto square = [&](double x, double y, double side) {
    const auto at = [&](int i) {
      const Vec3 p(x + side * (i == 1 || i == 2), y + side * (i == 2 || i == 3), 0);
      return p + kAxisZ * (p.x * p.y / 100);
    };
    Refs edges;
    for (int i = 0; i < 4; ++i) edges.push_back(d.Line(at(i), at(i + 1)));
    return d.Bound(edges);
  };
  const Ref surface = d.Spline(1, 1, {{{0, 0, 0}, {0, 1, 0}}, {{1, 0, 0}, {1, 1, 0.01}}},
                               {BezierKnots(1), BezierKnots(1)});
  d.Face(surface,
         {square(0, 0, 0.5), square(0.1, 0.1, 0.3), square(0.2, 0.2, 0.1), square(0.5, 0, 0.4)});
  EXPECT_NEAR(MeasuresOf(d).area, 0.25 - 0.09 + 0.01 + 0.16, 1e-4);
}

TEST(SplineBrep, RefusesWhatDoesNotFit) {
  BrepDraft d;
  const std::vector<std::vector<Vec3>> rows = {{{0, 0, 0}, {0, 1, 0}}, {{1, 0, 0}, {1, 1, 1}}};
  d.Spline(1000000, 1, rows, {BezierKnots(1), BezierKnots(1)});
  EXPECT_TRUE(absl::IsUnimplemented(d.Tessellated().status()));
  d.Spline(1, 1, rows, {BezierKnots(1), BezierKnots(1)}, "((1.,1.),(0.,1.))");
  EXPECT_TRUE(absl::IsUnimplemented(d.Tessellated().status()));
  d.Spline(1, 1, {rows[0], {Vec3(1)}}, {BezierKnots(1), BezierKnots(1)});
  EXPECT_TRUE(absl::IsUnimplemented(d.Tessellated().status()));
  const std::string cycle = "#1=IFCRECTANGULARTRIMMEDSURFACE(#1,0.,0.,1.,1.,.T.,.T.);";
  EXPECT_TRUE(absl::IsUnimplemented(BrepDraft::TessellatedText(cycle, {}).status()));
}

// A number or a reference is replaced by another. Whatever comes of it is an error or a mesh.
TEST(SplineBrep, BearsDamagedDefinitions) {
  BrepDraft d;
  AddBlockUnderParaboloid(d);
  BrepDraft round;
  const Ref rim = round.Circle({0, 0, 0.6}, kAxisZ, {0, 0.8, 0.6});
  const Ref low = round.Circle({0, 0, 0}, kAxisZ, {0.8, 0, 0});
  round.Brep({round.Face(SplineSphere(round), {round.Bound({rim})}, false),
              round.Face(round.Add("CYLINDRICALSURFACE", {round.Axes(), "0.8"}),
                         {round.Bound({rim}), round.Bound({low})}),
              round.Face(round.Add("SPHERICALSURFACE", {round.Axes(), "0.8"}),
                         {round.Bound({"-" + low})})});
  const Refs numbers = {"0.", "-1.", "0.5", "1.E-20", "1.E25", "1.E300", "$"};
  std::mt19937 random(3);
  int refused = 0;
  constexpr int kRounds = 60;
  for (int i = 0; i < kRounds; ++i) {
    std::string text = (i % 2 == 0 ? d : round).text();
    const std::size_t mark = text.find_first_of("(,", random() % (text.size() - 40));
    const std::size_t start = text.find_first_not_of("(,", mark);
    const std::string other = text[start] == '#' ? "#" + std::to_string(101 + random() % 300)
                                                 : numbers[random() % numbers.size()];
    text.replace(start, text.find_first_of(",)", start) - start, other);
    const auto result = BrepDraft::TessellatedText(text, {.sag = 0.05, .most_faces = 5000});
    if (result.ok()) {
      EXPECT_EQ(result->sag.size(), result->mesh.face_count());
      EXPECT_TRUE(
          std::all_of(result->sag.begin(), result->sag.end(), [](double sag) { return sag >= 0; }));
    } else {
      EXPECT_TRUE(absl::IsUnimplemented(result.status()) ||
                  absl::IsResourceExhausted(result.status()));
      ++refused;
    }
  }
  EXPECT_GT(refused, kRounds / 10);
}

}  // namespace
}  // namespace ifcrev::shape
