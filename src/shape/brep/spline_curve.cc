#include "shape/brep/spline_curve.h"

#include <span>

#include "absl/container/inlined_vector.h"
#include "base/assert.h"

namespace ifcrev::shape {
namespace {

// A part of a spline within one span, by its own control points. It lies in their convex hull.
struct BezierPiece {
  double from;
  double to;
  absl::InlinedVector<WeightedPoint, 6> points;
};

// Control point i of a piece is what de Boor's algorithm gives if its first i rounds use the end of
// the piece, and the others its start.
BezierPiece PieceOfSpan(const SplineBasis& basis, const std::vector<WeightedPoint>& points,
                        std::size_t span, double from, double to) {
  const int degree = basis.degree();
  const double* const knots = basis.knots().data() + span - degree;
  BezierPiece piece{from, to};
  std::array<WeightedPoint, SplineBasis::kHighestDegree + 1> work;
  for (int i = 0; i <= degree; ++i) {
    std::copy_n(points.begin() + (span - degree), degree + 1, work.begin());
    for (int round = 1; round <= degree; ++round) {
      const double t = round <= i ? to : from;
      for (int j = degree; j >= round; --j) {
        const double share = (t - knots[j]) / (knots[j + degree + 1 - round] - knots[j]);
        work[j] = work[j - 1] * (1 - share) + work[j] * share;
      }
    }
    piece.points.push_back(work[degree]);
  }
  return piece;
}

// De Casteljau's algorithm.
std::array<BezierPiece, 2> HalvesOf(const BezierPiece& piece) {
  std::array<BezierPiece, 2> halves = {piece, piece};
  auto& [left, right] = halves;
  left.to = right.from = (piece.from + piece.to) / 2;
  const std::size_t size = piece.points.size();
  for (std::size_t round = 1; round < size; ++round) {
    for (std::size_t i = 0; i + round < size; ++i) {
      right.points[i] = (right.points[i] + right.points[i + 1]) / 2.0;
    }
    left.points[round] = right.points[0];
  }
  return halves;
}

// A bound on the distance of the piece from a segment. The inner control points never have more
// than 1 - 2^(1 - degree) of the basis functions: a parabola reaches half-way to its middle one.
double BezierSag(const BezierPiece& piece, const Vec3& from, const Vec3& to) {
  const auto distance = [&](const WeightedPoint& p) {
    return DistanceToSegment(Unweighted(p), from, to);
  };
  const int degree = static_cast<int>(piece.points.size()) - 1;
  const double at_ends = std::max(distance(piece.points.front()), distance(piece.points.back()));
  double furthest = at_ends;
  double heaviest = 0;
  for (int i = 1; i < degree; ++i) {
    furthest = std::max(furthest, distance(piece.points[i]));
    heaviest = std::max(heaviest, piece.points[i].w);
  }
  const double share_of_ends = std::ldexp(1.0, 1 - degree);
  const double inner = heaviest * (1 - share_of_ends);
  const double outer = std::min(piece.points.front().w, piece.points.back().w) * share_of_ends;
  return at_ends + (furthest - at_ends) * inner / (inner + outer);
}

// Whether no leg of the control polygon, and so no tangent, makes a larger angle with the chord.
bool BezierFollows(const BezierPiece& piece, const Vec3& chord, double angle) {
  const double least = std::cos(angle) * glm::length(chord) * (1 - 1e-9);
  for (std::size_t i = 1; i < piece.points.size(); ++i) {
    const Vec3 leg = Unweighted(piece.points[i]) - Unweighted(piece.points[i - 1]);
    const double length = glm::length(leg);
    if (length > 1e-7 && glm::dot(leg, chord) < least * length) return false;
  }
  return true;
}

// Halves a row of pieces, and then a single one, until a chord stands for each part.
bool DivideBeziers(std::span<const BezierPiece> pieces, const Fineness& fineness, int depth,
                   std::vector<CurveSample>& samples) {
  constexpr double kStraight = 1e-8;
  constexpr double kCusp = 1e-6;  // a turn with less sag is a cusp, or noise in the control points
  constexpr int kDeepest = 40;
  const Vec3 from = Unweighted(pieces.front().points.front());
  const Vec3 to = Unweighted(pieces.back().points.back());
  double sag = 0;
  for (std::size_t i = 0; i < pieces.size() && sag <= fineness.sag; ++i) {
    sag = std::max(sag, BezierSag(pieces[i], from, to));
  }
  if (sag <= fineness.sag &&
      (sag < kCusp || std::all_of(pieces.begin(), pieces.end(), [&](const BezierPiece& piece) {
         return BezierFollows(piece, to - from, fineness.angle / 2);
       }))) {
    samples.push_back({pieces.back().to, to, sag < kStraight ? 0 : sag});
    return samples.size() <= fineness.most_faces;
  }
  if (depth == kDeepest) return false;
  if (pieces.size() == 1) return DivideBeziers(HalvesOf(pieces[0]), fineness, depth + 1, samples);
  const std::size_t half = pieces.size() / 2;
  return DivideBeziers(pieces.first(half), fineness, depth, samples) &&
         DivideBeziers(pieces.subspan(half), fineness, depth, samples);
}

}  // namespace

std::optional<SplineCurve> SplineCurve::Read(GeometryReader& reader, step::Instance curve,
                                             Budget& budget) {
  if (!curve.IsA("IfcBSplineCurve")) return std::nullopt;
  std::vector<Vec3> points;
  for (const step::Parameter point : curve["ControlPointsList"]) {
    points.push_back(reader.Point(point.instance()));
  }
  budget.Spend(points.size());
  std::optional<SplineBasis> basis = SplineBasis::Read(curve["Degree"], curve["KnotMultiplicities"],
                                                       curve["Knots"], points.size());
  std::vector<WeightedPoint> weighted = Weighted(points, curve["WeightsData"]);
  if (!basis || weighted.empty() || budget.spent()) return std::nullopt;
  return SplineCurve(*std::move(basis), std::move(weighted));
}

SplineCurve::SplineCurve(SplineBasis basis, std::vector<WeightedPoint> points)
    : basis_(std::move(basis)), points_(std::move(points)) {
  IFCREV_ASSERT(points_.size() == basis_.count());
  SetRange(basis_.first(), basis_.last());
}

CurvePoint SplineCurve::EvaluateWithin(double t) const {
  const SplineBasis::Values basis = basis_.At(t);
  WeightedPoint sum(0);
  WeightedPoint slope(0);
  for (int i = 0; i <= basis_.degree(); ++i) {
    sum += points_[basis.first + i] * basis.value[i];
    slope += points_[basis.first + i] * basis.slope[i];
  }
  const Vec3 point = Unweighted(sum);
  return {point, (Vec3(slope) - point * slope.w) / sum.w};
}

// Each part of a coarse polyline is searched if the curve may come nearer there, the nearest first.
double SplineCurve::Nearest(const Vec3& point) const {
  for (const double end : {range_.first, range_.last}) {
    if (Near(At(end), point, 1e-9)) return end;
  }
  const std::vector<double> parameters = basis_.Spread(std::min(2 * basis_.degree() - 1, 12));
  std::vector<Vec3> corners;
  corners.reserve(parameters.size());
  for (const double t : parameters) corners.push_back(At(t));
  std::vector<std::pair<double, std::size_t>> parts;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const double least = DistanceToSegment(point, corners[i - 1], corners[i]) -
                         glm::distance(corners[i - 1], corners[i]) / 2;
    if (IsKnown(least)) parts.emplace_back(least, i);
  }
  std::sort(parts.begin(), parts.end());
  double best = range_.first;
  double nearest = kInfinity;
  for (const auto& [least, i] : parts) {
    if (least >= nearest) break;
    const double low = parameters[i - 1];
    const double t = Descend(point, (low + parameters[i]) / 2, low, parameters[i]);
    if (const double distance = glm::distance(At(t), point); distance < nearest) {
      nearest = distance;
      best = t;
    }
  }
  return best;
}

bool SplineCurve::Divide(double from, double to, const Fineness& fineness,
                         std::vector<CurveSample>& samples) const {
  const std::vector<double>& knots = basis_.knots();
  std::vector<BezierPiece> smooth;
  for (std::size_t span = basis_.SpanOf(from); knots[span] < to; ++span) {
    const double end = knots[span + 1];
    if (knots[span] == end) continue;
    smooth.push_back(
        PieceOfSpan(basis_, points_, span, std::max(from, knots[span]), std::min(to, end)));
    // The curve can have a corner at a knot that is repeated as often as its degree.
    if (end < to && knots[span + basis_.degree()] > end) continue;
    if (!DivideBeziers(smooth, fineness, 0, samples)) return false;
    smooth.clear();
  }
  return true;
}

}  // namespace ifcrev::shape
