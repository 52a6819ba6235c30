#include "compare/alignment/design_changes.h"

#include <array>
#include <span>

#include "compare/shape/shape_context.h"

namespace ifcrev::compare {
namespace {

using shape::DesignSegment;

// How a difference in a value moves the points of a segment.
enum class DesignEffect : std::uint8_t { kLength, kAngle, kGradient, kRadius, kRadiusOfAnySign };

struct DesignValue {
  const char* name;
  double DesignSegment::*member;
  DesignEffect effect;
  bool follows = false;  // from the segment before
};

constexpr auto kDesignValues = std::to_array<DesignValue>({
    {"StartRadiusOfCurvature", &DesignSegment::start_radius, DesignEffect::kRadius},
    {"EndRadiusOfCurvature", &DesignSegment::end_radius, DesignEffect::kRadius},
    {"RadiusOfCurvature", &DesignSegment::radius, DesignEffect::kRadiusOfAnySign},
    {"StartGradient", &DesignSegment::start_gradient, DesignEffect::kGradient},
    {"EndGradient", &DesignSegment::end_gradient, DesignEffect::kGradient},
    {"StartCantLeft", &DesignSegment::start_cant_left, DesignEffect::kLength},
    {"EndCantLeft", &DesignSegment::end_cant_left, DesignEffect::kLength},
    {"StartCantRight", &DesignSegment::start_cant_right, DesignEffect::kLength},
    {"EndCantRight", &DesignSegment::end_cant_right, DesignEffect::kLength},
    {"OffsetLateral", &DesignSegment::offset_lateral, DesignEffect::kLength},
    {"OffsetVertical", &DesignSegment::offset_vertical, DesignEffect::kLength},
    {"GravityCenterLineHeight", &DesignSegment::gravity_centre_height, DesignEffect::kLength},
    {"SegmentLength", &DesignSegment::length, DesignEffect::kLength},
    {"StartDirection", &DesignSegment::start_direction, DesignEffect::kAngle, true},
    {"StartHeight", &DesignSegment::start_height, DesignEffect::kLength, true},
    {"StartDistAlong", &DesignSegment::start, DesignEffect::kLength, true},
});

// A value that only one of them has does not count.
bool ValueDiffers(const DesignValue& value, const DesignSegment& a, const DesignSegment& b,
                  const shape::Precision& precision) {
  const double before = a.*value.member;
  const double after = b.*value.member;
  if (value.effect == DesignEffect::kLength) return std::abs(after - before) > precision.length;
  const double run = b.length;
  double swing = std::abs(after - before);
  if (value.effect == DesignEffect::kAngle) {
    swing = std::abs(std::remainder(after - before, 2 * shape::kPi));
  } else if (value.effect == DesignEffect::kRadius) {
    swing = std::abs(shape::Reciprocal(after) - shape::Reciprocal(before)) * run / 6;
  } else if (value.effect == DesignEffect::kRadiusOfAnySign) {
    swing = std::abs(shape::Reciprocal(std::abs(after)) - shape::Reciprocal(std::abs(before))) *
            run / 6;
  }
  return swing * run > std::max(precision.length, precision.relative * run);
}

using SegmentPair = std::pair<const DesignSegment*, const DesignSegment*>;

// Keeps their order, and pairs those that are most alike. One side of a pair is null for a segment
// that was added or removed.
std::vector<SegmentPair> PairSegments(std::span<const DesignSegment> before,
                                      std::span<const DesignSegment> after,
                                      const shape::Precision& precision) {
  constexpr std::size_t kMostCells = 1 << 20;
  const auto likeness = [&](std::size_t i, std::size_t j) {
    int score = before[i].type == after[j].type ? 4 : 1;
    for (const DesignValue& value : kDesignValues) {
      score += static_cast<int>(shape::IsKnown(after[j].*value.member) &&
                                !ValueDiffers(value, before[i], after[j], precision));
    }
    return score;
  };
  // best[i][k] is the score of the segments from i on, with k of the longer list's surplus used up.
  const bool grew = after.size() > before.size();
  const std::size_t fewer = std::min(before.size(), after.size());
  const std::size_t surplus = std::max(before.size(), after.size()) - fewer;
  const bool searched = surplus > 0 && (fewer + 1) * (surplus + 1) <= kMostCells;
  std::vector<std::vector<int>> best(searched ? fewer + 1 : 0, std::vector<int>(surplus + 1));
  const auto paired = [&](std::size_t i, std::size_t k) {
    return (grew ? likeness(i, i + k) : likeness(i + k, i)) + best[i + 1][k];
  };
  for (std::size_t i = searched ? fewer : 0; i-- > 0;) {
    for (std::size_t k = surplus + 1; k-- > 0;)
      best[i][k] = std::max(paired(i, k), k < surplus ? best[i][k + 1] : 0);
  }
  std::vector<SegmentPair> pairs;
  for (std::size_t i = 0, k = 0; i < fewer || k < surplus;) {
    const DesignSegment* of_longer = &(grew ? after : before)[i + k];
    const bool pair = i < fewer && (!searched || paired(i, k) == best[i][k]);
    const DesignSegment* of_shorter = pair ? &(grew ? before : after)[i] : nullptr;
    pairs.push_back(grew ? SegmentPair(of_shorter, of_longer) : SegmentPair(of_longer, of_shorter));
    ++(pair ? i : k);
  }
  return pairs;
}

DesignChange ChangeTo(const DesignSegment& segment, std::string name, Value before, Value after,
                      std::string unit = {}) {
  return {LayoutName(segment.layout), segment.number,   segment.start,  std::move(name),
          std::move(before),          std::move(after), std::move(unit)};
}

// An old segment as it would be written in the new version's coordinates.
DesignSegment InNewCoordinates(DesignSegment segment, const shape::Transform& to_new) {
  if (to_new == shape::Transform()) return segment;
  segment.start_point = to_new(segment.start_point) * shape::Vec3(1, 1, 0);
  segment.start_direction += std::atan2(to_new.linear[0].y, to_new.linear[0].x);
  segment.start_height += to_new.origin.z;
  return segment;
}

void AppendValueChanges(const shape::AlignmentPair& pair, const DesignSegment& a,
                        const DesignSegment& b, bool follows, std::vector<DesignChange>& changes) {
  if (a.type != b.type) changes.push_back(ChangeTo(b, "PredefinedType", a.type, b.type));
  const bool in_plan = b.layout == shape::AlignmentLayout::kHorizontal;
  const bool arc = in_plan && a.start_radius == a.end_radius && b.start_radius == b.end_radius;
  for (const DesignValue& value : kDesignValues) {
    const bool distance = value.member == &DesignSegment::start;
    if ((value.follows && follows) || (distance && in_plan && b.number > 1) ||
        (arc && value.member == &DesignSegment::end_radius) ||
        !ValueDiffers(value, a, b, pair.precision)) {
      continue;
    }
    std::string name = value.name;
    if (arc && value.member == &DesignSegment::start_radius) name = "RadiusOfCurvature";
    if (!in_plan && value.member == &DesignSegment::length) name = "HorizontalLength";
    const bool ratio = value.effect == DesignEffect::kGradient;
    changes.push_back(ChangeTo(b, std::move(name), Tidied(a.*value.member), Tidied(b.*value.member),
                               value.effect == DesignEffect::kAngle ? "rad"
                               : ratio                              ? ""
                                                                    : "m"));
  }
  if (in_plan && !follows &&
      !shape::Near(a.start_point, b.start_point, pair.precision.At(b.start_point).length)) {
    const auto point = [](const shape::Vec3& p) { return Value::List{Tidied(p.x), Tidied(p.y)}; };
    changes.push_back(ChangeTo(b, "StartPoint", point(a.start_point), point(b.start_point), "m"));
  }
}

std::span<const DesignSegment> SegmentsOf(const shape::Alignment& alignment,
                                          shape::AlignmentLayout layout) {
  const std::vector<DesignSegment>& all = alignment.design();
  return {
      std::partition_point(all.begin(), all.end(), [&](auto& s) { return s.layout < layout; }),
      std::partition_point(all.begin(), all.end(), [&](auto& s) { return s.layout <= layout; })};
}

}  // namespace

const char* LayoutName(shape::AlignmentLayout layout) {
  return std::array{"horizontal", "vertical", "cant", "offset"}.at(
      static_cast<std::size_t>(layout));
}

bool CutAlike(const shape::AlignmentPair& pair) {
  const std::vector<DesignSegment>& before = pair.before.design();
  const std::vector<DesignSegment>& after = pair.after.design();
  return std::equal(
      before.begin(), before.end(), after.begin(), after.end(), [&](auto& a, auto& b) {
        return a.layout == b.layout && std::abs(a.start - b.start) <= pair.precision.length;
      });
}

std::vector<DesignChange> DesignChanges(const shape::AlignmentPair& pair,
                                        std::optional<shape::Stretch> stretch) {
  using enum shape::AlignmentLayout;
  std::vector<DesignChange> changes;
  for (const shape::AlignmentLayout layout : {kHorizontal, kVertical, kCant, kOffset}) {
    const std::span<const DesignSegment> before = SegmentsOf(pair.before, layout);
    const std::span<const DesignSegment> after = SegmentsOf(pair.after, layout);
    bool follows = false;
    for (const auto& [a, b] : PairSegments(before, after, pair.precision)) {
      const DesignSegment& one = b != nullptr ? *b : *a;
      const double end = one.start + (layout == kOffset ? 0 : one.length);
      const double slack = layout == kOffset ? -pair.precision.length : pair.precision.length;
      if (before.size() != after.size() && stretch &&
          (end < stretch->from - pair.precision.length || one.start > stretch->to - slack)) {
        continue;
      }
      if (a == nullptr || b == nullptr) {
        changes.push_back(
            ChangeTo(one, "", a != nullptr ? a->type : Value(), b != nullptr ? b->type : Value()));
        follows = layout != kOffset;
        continue;
      }
      std::vector<DesignChange> all;
      const DesignSegment old_segment = InNewCoordinates(*a, pair.to_new);
      AppendValueChanges(pair, old_segment, *b, false, all);
      AppendValueChanges(pair, old_segment, *b, follows, changes);
      follows = !all.empty() && layout != kOffset;
    }
  }
  return changes;
}

}  // namespace ifcrev::compare
