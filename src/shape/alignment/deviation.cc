// Between two joints of either alignment both are smooth, so a few samples there show any
// difference. To measure one, each sample of the new alignment is set against the point abreast of
// it on the old. Say a curve between two straights gets a larger radius, and so 0.12 m shorter:
//
//   new distance   0 ...... 400 ...... 600 ...... 1000
//   old, abreast   0        400        600.12     1000.12
//   sideways       0        0   0.35   0          0
//
// The stretch is 400 to 600. The second straight has not moved, though its distances have.
#include "shape/alignment/deviation.h"

#include <iterator>
#include <vector>

#include "base/assert.h"

namespace ifcrev::shape {
namespace {

// Samples keep this far from joints, where rounded files have small gaps.
constexpr double kJointMargin = 1e-3;

struct SamplePlace {
  double distance;
  Stretch between;  // the joints on either side
};

std::vector<SamplePlace> SamplePlaces(std::vector<double> joints, Stretch stretch, int parts) {
  std::erase_if(joints,
                [&](double joint) { return !(joint > stretch.from && joint < stretch.to); });
  joints.insert(joints.end(), {stretch.from, stretch.to});
  std::sort(joints.begin(), joints.end());
  std::vector<SamplePlace> places = {{stretch.from, {stretch.from, stretch.from}}};
  for (std::size_t i = 1; i < joints.size(); ++i) {
    const double from = joints[i - 1] + kJointMargin;
    const double to = joints[i] - kJointMargin;
    for (int part = 0; part <= parts && from < to; ++part)
      places.push_back({from + (to - from) * part / parts, {joints[i - 1], joints[i]}});
  }
  places.push_back({stretch.to, {stretch.to, stretch.to}});
  return places;
}

double InPlan(const Vec3& way) { return std::hypot(way.x, way.y); }

// What lies between a point of the new alignment and one of the old.
struct Gap {
  double old_distance = 0;
  double in_plan = 0;
  double vertical = 0;
  double cant = 0;
  bool same_in_plan = false;
  bool same = false;
};

Gap GapBetween(const AlignmentPair& pair, double old_distance, double new_distance) {
  const Vec3 point = pair.after.FrameAt(new_distance).origin;
  const Vec3 way = point - pair.to_new(pair.before.FrameAt(old_distance).origin);
  const auto cant = [&](const Alignment& alignment, double distance) {
    return alignment.TiltAt(distance) *
           pair.rail_head_distance.value_or(alignment.geometry().rail_head_distance);
  };
  Gap gap{old_distance, InPlan(way), std::abs(way.z),
          std::abs(cant(pair.after, new_distance) - cant(pair.before, old_distance))};
  const auto [old_plan, old_profile] = pair.before.RunsAt(old_distance);
  const auto [new_plan, new_profile] = pair.after.RunsAt(new_distance);
  const double least = pair.precision.At(point).length;
  const auto within = [&](double difference, double old_run, double new_run) {
    return difference <= std::max(least, pair.precision.relative * std::max(old_run, new_run));
  };
  gap.same_in_plan = within(gap.in_plan, old_plan, new_plan);
  gap.same =
      gap.same_in_plan && within(gap.vertical, old_profile, new_profile) && gap.cant <= least;
  return gap;
}

// Finds the distance along a curve that is abreast of a point in plan, or else its nearer end.
class Projector {
 public:
  explicit Projector(const Alignment& curve) : curve_(curve) {
    constexpr int kLandmarks = 512;
    for (int i = 0; i <= kLandmarks; ++i) {
      const double distance = curve.start() + (curve.end() - curve.start()) * i / kLandmarks;
      landmarks_.emplace_back(distance, curve.FrameAt(distance).origin);
    }
  }

  // It stays near the guess while that fits, since a curve may pass one place twice.
  double Abreast(const Vec3& point, double guess) const {
    constexpr double kFits = 1;
    const auto gap = [&](double at) { return InPlan(curve_.FrameAt(at).origin - point); };
    const double near = Descend(point, guess);
    if (gap(near) <= kFits) return near;
    const auto square = [&](const auto& landmark) {
      const Vec3 way = landmark.second - point;
      return way.x * way.x + way.y * way.y;
    };
    const auto nearest = std::min_element(landmarks_.begin(), landmarks_.end(),
                                          [&](auto& a, auto& b) { return square(a) < square(b); });
    const double far = Descend(point, nearest->first);
    return gap(far) < gap(near) ? far : near;
  }

 private:
  double Descend(const Vec3& point, double distance) const {
    constexpr int kMostSteps = 16;
    distance = std::clamp(distance, curve_.start(), curve_.end());
    for (int i = 0; i < kMostSteps; ++i) {
      const Transform frame = curve_.FrameAt(distance);
      const Vec3 ahead(frame.linear[0].x, frame.linear[0].y, 0);
      const double step = glm::dot(point - frame.origin, ahead) / InPlan(ahead);
      if (!(std::abs(step) > 1e-8)) break;
      const double next = std::clamp(distance + step, curve_.start(), curve_.end());
      if (next == distance) break;
      distance = next;
    }
    return distance;
  }

  const Alignment& curve_;
  std::vector<std::pair<double, Vec3>> landmarks_;
};

class DeviationMeter {
 public:
  explicit DeviationMeter(const AlignmentPair& pair)
      : pair_(pair), to_old_(pair.to_new.Inverse()), on_old_(pair.before) {}

  AlignmentDeviation Measure() {
    constexpr int kParts = 16;
    std::vector<double> joints = pair_.after.joints();
    AddOldEnds(joints);
    double shift = pair_.shift;
    for (const SamplePlace& place :
         SamplePlaces(std::move(joints), {pair_.after.start(), pair_.after.end()}, kParts)) {
      const Gap gap = GapAbreast(place.distance, shift);
      shift = place.distance - gap.old_distance;
      if (gap.same_in_plan && std::abs(shift - pair_.shift) > pair_.precision.length)
        result_.along = std::max(result_.along, std::abs(shift - pair_.shift));
      if (gap.same) continue;
      Include(place.between);
      result_.greatest = std::max(result_.greatest, std::hypot(gap.in_plan, gap.vertical));
      if (!IsBeyondOld(gap, place.distance)) differing_.emplace_back(place, gap);
    }
    result_.sideways = Greatest(&Gap::in_plan);
    result_.vertical = Greatest(&Gap::vertical);
    result_.cant = Greatest(&Gap::cant);
    result_.greatest = std::max({result_.greatest, result_.sideways, result_.vertical});
    result_.stretch = stretch_;
    return result_;
  }

 private:
  void Include(Stretch more) {
    const Stretch so_far = stretch_.value_or(more);
    stretch_ = {std::min(so_far.from, more.from), std::max(so_far.to, more.to)};
  }

  // Where the old one ends along the new is a joint, and what it has beyond the new one differs.
  void AddOldEnds(std::vector<double>& joints) {
    const Projector on_new(pair_.after);
    for (const double end : {pair_.before.start(), pair_.before.end()}) {
      const Vec3 point = pair_.to_new(pair_.before.FrameAt(end).origin);
      const double distance = on_new.Abreast(point, end + pair_.shift);
      joints.push_back(distance);
      const Gap gap = GapBetween(pair_, end, distance);
      if (gap.same_in_plan) continue;
      result_.greatest = std::max(result_.greatest, std::hypot(gap.in_plan, gap.vertical));
      const Transform frame = pair_.after.FrameAt(distance);
      const double overhang = glm::dot(point - frame.origin, frame.linear[0]);
      const bool at_end = distance == pair_.after.start() || distance == pair_.after.end();
      if (at_end) Include({distance + std::min(overhang, 0.0), distance + std::max(overhang, 0.0)});
    }
  }

  Gap GapAbreast(double distance, double shift) const {
    const double guess = std::clamp(distance - shift, pair_.before.start(), pair_.before.end());
    if (const Gap gap = GapBetween(pair_, guess, distance); gap.in_plan <= 1e-7) return gap;
    const Vec3 point = to_old_(pair_.after.FrameAt(distance).origin);
    return GapBetween(pair_, on_old_.Abreast(point, guess), distance);
  }

  // Whether it lies more ahead of the old one's end than beside it.
  bool IsBeyondOld(const Gap& gap, double distance) const {
    if (gap.old_distance > pair_.before.start() && gap.old_distance < pair_.before.end())
      return false;
    const Vec3 way = (pair_.to_new * pair_.before.FrameAt(gap.old_distance))
                         .Inverse()(pair_.after.FrameAt(distance).origin);
    return std::abs(way.x) > 0.05 * gap.in_plan;
  }

  // The peak lies around the greatest sample, and is found by thirds.
  double Greatest(double Gap::*part) const {
    const auto best = std::max_element(differing_.begin(), differing_.end(), [&](auto& a, auto& b) {
      return a.second.*part < b.second.*part;
    });
    if (best == differing_.end() || !(best->second.*part > pair_.precision.length)) return 0;
    const SamplePlace& place = best->first;
    const double shift = place.distance - best->second.old_distance;
    const auto at = [&](double distance) {
      const Gap gap = GapAbreast(distance, shift);
      return IsBeyondOld(gap, distance) ? 0 : gap.*part;
    };
    const double reach = (place.between.to - place.between.from) / 16;
    double low = std::max(place.distance - reach, place.between.from);
    double high = std::min(place.distance + reach, place.between.to);
    for (int i = 0; i < 24; ++i) {
      const double third = (high - low) / 3;
      if (at(low + third) < at(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return std::max(best->second.*part, at((low + high) / 2));
  }

  const AlignmentPair& pair_;
  Transform to_old_;
  Projector on_old_;
  std::vector<std::pair<SamplePlace, Gap>> differing_;
  std::optional<Stretch> stretch_;
  AlignmentDeviation result_;
};

// Where the profile starts and ends within the plan.
Stretch ProfileOf(const Alignment& alignment) {
  const std::vector<AlignmentSegment>& profile = alignment.geometry().vertical;
  if (profile.empty()) return {alignment.start(), alignment.end()};
  return {std::max(alignment.start(), profile.front().start),
          std::min(alignment.end(), profile.back().curve.end().point.x)};
}

}  // namespace

bool AlignmentPair::RunTheSame() const {
  const auto same = [&](Stretch a, Stretch b, double tolerance) {
    return std::abs(a.from + shift - b.from) <= tolerance &&
           std::abs(a.to + shift - b.to) <= tolerance;
  };
  // Exporters measure the last segment of a profile along its slope or in plan.
  return same({before.start(), before.end()}, {after.start(), after.end()},
              precision.At(Vec3(after.end())).length) &&
         same(ProfileOf(before), ProfileOf(after), Alignment::kOverrun) &&
         RunTheSame({after.start(), after.end()});
}

bool AlignmentPair::RunTheSame(Stretch stretch) const {
  IFCREV_ASSERT(before.complete() && after.complete());
  constexpr int kParts = 8;
  if (!IsKnown(stretch.to - stretch.from)) return false;
  const auto same = [&](const SamplePlace& place) {
    return GapBetween(*this, place.distance - shift, place.distance).same;
  };
  // Only the joints within the stretch are copied: a long alignment may carry many short solids.
  std::vector<double> joints;
  for (const auto& [alignment, by] : {std::pair(&before, shift), std::pair(&after, 0.0)}) {
    const std::vector<double>& all = alignment->joints();
    std::transform(std::lower_bound(all.begin(), all.end(), stretch.from - by),
                   std::upper_bound(all.begin(), all.end(), stretch.to - by),
                   std::back_inserter(joints), [step = by](double joint) { return joint + step; });
  }
  const std::vector<SamplePlace> places = SamplePlaces(std::move(joints), stretch, kParts);
  return std::all_of(places.begin(), places.end(), same);
}

AlignmentDeviation AlignmentPair::Deviation() const {
  IFCREV_ASSERT(before.complete() && after.complete());
  return DeviationMeter(*this).Measure();
}

}  // namespace ifcrev::shape
