// Builds an alignment from its design parameters.
#include <utility>

#include "shape/alignment/alignment_geometry.h"

namespace ifcrev::shape {
namespace {

// Those of zero length are left out, and keep their number.
std::vector<DesignSegment> ReadLayout(GeometryReader& reader, const DesignLayouts::Layout& layout,
                                      AlignmentLayout kind) {
  std::vector<DesignSegment> segments;
  int number = 0;
  for (const step::Instance instance : layout.segments) {
    DesignSegment segment = ReadDesignSegment(reader, instance, kind);
    segment.number = ++number;
    if (!(std::abs(segment.length) <= kShortestSegment)) segments.push_back(std::move(segment));
  }
  return segments;
}

void AppendCant(const DesignSegment& design, AlignmentGeometry& geometry) {
  const std::vector<TransitionPiece> pieces = Transition(design.type, 0, 1, design.length);
  if (pieces.empty())
    geometry.cant.push_back({design.start, design.length, {kUnknown, kUnknown}, {}, {}});
  for (const TransitionPiece& piece : pieces) {
    const auto cant = [&](double along) {
      const double share = piece.function.At(along);
      const double left = std::lerp(design.start_cant_left, design.end_cant_left, share);
      const double right = std::lerp(design.start_cant_right, design.end_cant_right, share);
      return Cant{(left + right) / 2, (right - left) / geometry.rail_head_distance};
    };
    geometry.cant.push_back({design.start + piece.begin, piece.end - piece.begin, cant(piece.begin),
                             cant(piece.end), piece.function, piece.begin});
  }
}

// A Viennese bend swings the track outwards as it rolls, so that the vehicle's centre of gravity
// follows the transition.
void AddSwingOut(const DesignSegment& design, const std::vector<CantSegment>& cant,
                 TransitionFunction& curvature) {
  const auto tilt = [&](double distance) {
    const auto segment = std::find_if(cant.rbegin(), cant.rend(),
                                      [&](const CantSegment& s) { return s.start < distance; });
    return segment == cant.rend() ? 0 : segment->At(distance - segment->start).tilt;
  };
  const double inside = design.length * 1e-3;
  const double gain = tilt(design.start + design.length - inside) - tilt(design.start + inside);
  constexpr std::array<double, 6> kSwing = {0, 0, 1, -4, 5, -2};
  for (int power = 2; power < 6; ++power) {
    curvature.terms[power] -= 420 * design.gravity_centre_height * gain * kSwing[power] /
                              std::pow(design.length, power + 2);
  }
}

// The cubic parabola y = x^3 / 6RL and the cubic spiral y = s^3 / 6RL. One that starts in a curve
// starts as far from its straight end as a clothoid would.
PlaneSegment CubicSegment(const DesignSegment& design) {
  const PlanePose start{design.start_point, design.start_direction};
  const double first = Reciprocal(design.start_radius);
  const double rate = (Reciprocal(design.end_radius) - first) / design.length;
  if (rate == 0) return {start, TransitionFunction{{first}}, 0, design.length};
  if (design.type == "CUBICSPIRAL") {
    return {start, TransitionFunction{{0, rate, 0, 0, 0, std::pow(rate, 3) / 8}}, first / rate,
            design.length};
  }
  const PolynomialCurve parabola{{0, 1}, {0, 0, 0, rate / 6}};
  const double from = parabola.ParameterAfter(0, first / rate);
  return {start, parabola, from, parabola.ParameterAfter(from, design.length)};
}

void AppendHorizontal(const DesignSegment& design, AlignmentGeometry& geometry) {
  std::vector<AlignmentSegment>& segments = geometry.horizontal;
  if (design.type.starts_with("CUBIC"))
    return segments.push_back({design.start, CubicSegment(design)});
  std::vector<TransitionPiece> pieces =
      design.type == "LINE" ? Transition("CIRCULARARC", 0, 0, design.length)
                            : Transition(design.type, Reciprocal(design.start_radius),
                                         Reciprocal(design.end_radius), design.length);
  if (pieces.empty()) return segments.push_back({design.start, PlaneSegment(design.length)});
  if (design.type == "VIENNESEBEND") AddSwingOut(design, geometry.cant, pieces.front().function);
  PlanePose pose{design.start_point, design.start_direction};
  for (const TransitionPiece& piece : pieces) {
    segments.push_back(
        {design.start + piece.begin, {pose, piece.function, piece.begin, piece.end - piece.begin}});
    pose = segments.back().curve.end();
  }
}

// A transition in profile is given by its length in plan, so its own length is found by iteration.
// A clothoid of IFC4X3 has no radii: it goes on from the curvature before it, to its end gradient.
void AppendVerticalTransition(const DesignSegment& design, const PlanePose& start,
                              std::vector<AlignmentSegment>& segments) {
  constexpr int kIterations = 8;
  const bool has_radii = IsKnown(design.start_radius);
  double first = Reciprocal(design.start_radius);
  if (!has_radii) {
    first =
        segments.empty() ? 0 : segments.back().curve.CurvatureAt(segments.back().curve.length());
  }
  const std::size_t before = segments.size();
  double length = design.length;
  for (int i = 0; i < kIterations && length > 0; ++i) {
    const double last = has_radii
                            ? Reciprocal(design.end_radius)
                            : 2 * (std::atan(design.end_gradient) - start.heading) / length - first;
    segments.erase(segments.begin() + static_cast<std::ptrdiff_t>(before), segments.end());
    PlanePose pose = start;
    for (const TransitionPiece& piece :
         Transition(design.type == "CUBIC" ? "CLOTHOID" : design.type, first, last, length)) {
      segments.push_back(
          {pose.point.x, {pose, piece.function, piece.begin, piece.end - piece.begin}});
      pose = segments.back().curve.end();
    }
    if (segments.size() == before) return segments.push_back({design.start, PlaneSegment()});
    length *= design.length / (pose.point.x - design.start);
  }
}

void AppendVertical(const DesignSegment& design, std::vector<AlignmentSegment>& segments) {
  const PlanePose start{{design.start, design.start_height, 0}, std::atan(design.start_gradient)};
  const double gain = design.end_gradient - design.start_gradient;
  if (design.type == "CONSTANTGRADIENT" || (gain == 0 && design.type.ends_with("ARC"))) {
    segments.push_back(
        {design.start, {start, TransitionFunction(), 0, design.length / std::cos(start.heading)}});
  } else if (design.type == "PARABOLICARC") {
    const PolynomialCurve parabola{{0, 1}, {0, design.start_gradient, gain / (2 * design.length)}};
    segments.push_back({design.start, {start, parabola, 0, design.length}});
  } else if (design.type == "CIRCULARARC") {
    const double turn = std::atan(design.end_gradient) - start.heading;
    const double chord = design.length / std::cos(start.heading + turn / 2);
    const double arc = turn == 0 ? chord : chord * (turn / 2) / std::sin(turn / 2);
    segments.push_back({design.start, {start, TransitionFunction{{turn / arc}}, 0, arc}});
  } else {
    AppendVerticalTransition(design, start, segments);
  }
}

}  // namespace

std::optional<AlignmentGeometry> GeometryOfDesign(GeometryReader& reader,
                                                  const DesignLayouts& layouts) {
  AlignmentGeometry geometry;
  geometry.rail_head_distance =
      reader.Length(layouts.cant.instance, "RailHeadDistance", kUsualRailHeadDistance);
  geometry.design = ReadLayout(reader, layouts.horizontal, AlignmentLayout::kHorizontal);
  double distance = reader.Length(layouts.horizontal.instance, "StartDistAlong", 0);
  for (DesignSegment& segment : geometry.design)
    segment.start = std::exchange(distance, distance + segment.length);
  for (const auto& [layout, kind] : {std::pair(&layouts.vertical, AlignmentLayout::kVertical),
                                     std::pair(&layouts.cant, AlignmentLayout::kCant)}) {
    for (DesignSegment& segment : ReadLayout(reader, *layout, kind))
      geometry.design.push_back(std::move(segment));
  }
  for (const DesignSegment& segment : geometry.design) {
    if (!(segment.length > 0) || !IsKnown(segment.length)) return std::nullopt;
    if (segment.layout == AlignmentLayout::kCant) AppendCant(segment, geometry);
  }
  for (const DesignSegment& segment : geometry.design) {
    if (segment.layout == AlignmentLayout::kHorizontal) AppendHorizontal(segment, geometry);
    if (segment.layout == AlignmentLayout::kVertical) AppendVertical(segment, geometry.vertical);
  }
  if (!geometry.Finish()) return std::nullopt;
  return geometry;
}

}  // namespace ifcrev::shape
