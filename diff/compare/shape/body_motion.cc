#include "compare/shape/body_motion.h"

#include "shape/body.h"
#include "shape/bounds.h"
#include "shape/object_bounds.h"

namespace ifcrev::compare {
namespace {

// Whether along each axis one end or the middle of the box is where it was.
bool KeepsAnEndOrMiddle(const shape::Bounds& a, const shape::Bounds& b, double tolerance) {
  const shape::Vec3 least = glm::min(glm::min(glm::abs(a.min - b.min), glm::abs(a.max - b.max)),
                                     glm::abs(a.centre() - b.centre()));
  return glm::length(least) <= tolerance;
}

// Whether the box kept both of its sides along two axes, which it would not have by turning with
// the placement, and only grew or shrank along the third.
bool KeepsItsSection(const shape::Bounds& stayed, const shape::Bounds& carried,
                     const shape::Bounds& now, double tolerance) {
  int kept = 0;
  bool telling = false;
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(stayed.min[axis] - now.min[axis]) > tolerance ||
        std::abs(stayed.max[axis] - now.max[axis]) > tolerance) {
      continue;
    }
    ++kept;
    telling = telling || std::abs(carried.size()[axis] - now.size()[axis]) > 2 * tolerance;
  }
  return kept >= 2 && telling && glm::length(shape::BodyTranslation({stayed}, {now})) <= tolerance;
}

// A prism of six sides or more stands for something round, whose mesh may start anywhere. Its two
// least motions differ by a turn of one side about its axis. That commutes with the first only if
// the first is about the same axis.
bool TurnsRoundMeshInPlace(const shape::Transform& first, const shape::Transform& second,
                           const shape::Corners& corners) {
  constexpr double kWidestSide = shape::kPi / 3 + 0.01;
  const shape::Transform one_side = first.Inverse() * second;
  return AngleBetween(first, second) < kWidestSide &&
         std::ranges::all_of(corners.points(), [&](const shape::Vec3& point) {
           return shape::Near(second(point), one_side(first(point)), corners.tolerance());
         });
}

bool KeepsUpright(const shape::Transform& motion) { return motion.linear[2].z > 0.999; }

}  // namespace

BodyPair::BodyPair(ShapeContext& context, RepresentationComparer& representations, ObjectPair pair)
    : context_(context), representations_(representations), pair_(pair) {
  const step::Instance object = context.new_side.model().instance(pair.new_object);
  const auto before = shape::RepresentationsOf(context.old_side.model().instance(pair.old_object));
  const auto after = shape::RepresentationsOf(object);
  if (!context.CheckSizes(before, after).ok()) return;
  const Pairing pairing = representations.Pair(before, after);
  const shape::Body body(object);
  is_body_ = std::ranges::any_of(
      pairing.pairs, [&](auto paired) { return body.Includes(after[paired.second].instance); });
  for (const auto& [i, j] : pairing.pairs) {
    if (is_body_ && !body.Includes(after[j].instance)) continue;
    before_.push_back(before[i]);
    after_.push_back(after[j]);
  }
}

bool BodyPair::Same(const std::optional<shape::Transform>& shift) {
  for (std::size_t i = 0; i < before_.size(); ++i) {
    if (!representations_.SameGeometry(before_[i], after_[i], shift)) return false;
  }
  return true;
}

shape::Shape BodyPair::Evaluate(bool is_new) {
  shape::Shape whole;
  for (const shape::Representation& representation : is_new ? after_ : before_) {
    const shape::Shape part =
        (is_new ? context_.new_side : context_.old_side).Evaluate(representation);
    whole.insert(whole.end(), part.begin(), part.end());
  }
  return whole;
}

// Whether it maps other geometry than before, which is then its type's to report.
bool BodyPair::FollowsItsType() {
  if (context_.old_side.model().object(pair_.old_object).type == model::kNoObject &&
      context_.new_side.model().object(pair_.new_object).type == model::kNoObject) {
    return false;
  }
  const auto maps_of = [](const std::vector<shape::Representation>& all) {
    constexpr std::size_t kMostTried = 8;
    std::vector<step::Instance> maps;
    for (const shape::Representation& representation : all) {
      for (const step::Instance item : representation.items) {
        const step::Instance map = item.Follow("MappingSource");
        if (map && maps.size() < kMostTried && std::ranges::count(maps, map) == 0)
          maps.push_back(map);
      }
    }
    return maps;
  };
  const std::vector<step::Instance> old_maps = maps_of(before_);
  return !old_maps.empty() && std::ranges::any_of(maps_of(after_), [&](step::Instance new_map) {
    return std::ranges::all_of(old_maps, [&](step::Instance old_map) {
      return HasKind(representations_.CompareMaps(old_map, new_map), ChangeKind::kGeometry);
    });
  });
}

bool BodyPair::Stays(const shape::Transform& shift) {
  constexpr double kMuchNearer = 0.1;
  const shape::Shape old_shape = Evaluate(false);
  const shape::Bounds stayed = BoundsOf(context_.old_side, old_shape, shift);
  const shape::Bounds carried = BoundsOf(context_.old_side, old_shape);
  const shape::Bounds now = BoundsOf(context_.new_side, Evaluate(true));
  if (stayed.empty() || now.empty()) return false;
  const double tolerance = context_.precision.At(now.max).length;
  const auto gap = [&](const shape::Bounds& box) {
    return glm::distance(box.min, now.min) + glm::distance(box.max, now.max);
  };
  if (gap(stayed) + tolerance < kMuchNearer * gap(carried)) return true;
  if (!context_.precision.Same({shift.linear}, {}, [&] { return carried; }))
    return KeepsItsSection(stayed, carried, now, tolerance);
  // Where the type gives the new size, no change of the object's own would show a small move.
  if (FollowsItsType()) return KeepsAnEndOrMiddle(stayed, now, tolerance);
  return glm::length(shape::BodyTranslation({stayed}, {now})) <= tolerance;
}

std::optional<shape::Transform> BodyPair::Turn(const shape::Corners& before,
                                               const shape::Corners& after) {
  constexpr std::size_t kMostTried = 8;
  const std::vector<shape::Transform> motions = MotionsBetween(before, after, false);
  if (motions.size() > 1 && TurnsRoundMeshInPlace(motions[0], motions[1], before))
    return std::nullopt;
  for (std::size_t i = 0; i < std::min(motions.size(), kMostTried); ++i) {
    // A flat shape that is mirrored in plan also equals itself upside down.
    if (motions[i].linear[2].z < -0.999 &&
        std::ranges::any_of(MotionsBetween(before, after, true), KeepsUpright)) {
      continue;
    }
    if (Same(motions[i])) return motions[i];
  }
  return std::nullopt;
}

// A new meshing shifts the sides of a box too, by a small part of its size, and takes no corners
// along.
bool BodyPair::WentClearly(const shape::Transform& stay, const shape::Vec3& way,
                           const shape::Corners& before, const shape::Corners& after) {
  constexpr double kLeastWay = 0.02;  // metres
  if (glm::length(way) < kLeastWay || !MotionsBetween(before, after, true).empty()) return false;
  const std::size_t taken = before.CountShared(shape::Transform{.origin = way} * stay, after);
  if (taken >= 3 && 4 * taken >= before.points().size() && taken > before.CountShared(stay, after))
    return true;
  const shape::Vec3 size = glm::max(BoundsOf(context_.old_side, Evaluate(false), stay).size(),
                                    BoundsOf(context_.new_side, Evaluate(true)).size());
  const shape::Vec3 beyond = glm::abs(way) - glm::max(size / 2.0, kLeastWay);
  return std::max({beyond.x, beyond.y, beyond.z}) > 0;
}

std::optional<shape::Transform> BodyPair::Motion(const std::optional<shape::Transform>& stay) {
  if (!is_body_ || FollowsItsType()) return std::nullopt;
  const shape::Shape old_shape = Evaluate(false);
  const shape::Shape new_shape = Evaluate(true);
  const shape::Bounds box = BoundsOf(context_.old_side, old_shape);
  const shape::Bounds now = BoundsOf(context_.new_side, new_shape);
  if (box.empty() || now.empty()) return std::nullopt;
  const double tolerance = context_.precision.At(now.max).length;
  const auto unless_same = [&](const shape::Transform& motion) {
    return Same(std::nullopt) ? std::nullopt : std::optional(motion);
  };

  // A box whose size changed by about as much as its middle went was stretched.
  constexpr double kMuchFurther = 10;
  const shape::Transform slide{.origin = now.centre() - box.centre()};
  const double growth = glm::distance(box.size(), now.size());
  if (glm::length(slide.origin) > tolerance &&
      (growth <= tolerance || glm::length(slide.origin) > kMuchFurther * growth) && Same(slide)) {
    return unless_same(slide);
  }
  // An item's own position, or the target of a mapped item.
  const shape::Transform of_item =
      new_shape.front().transform * old_shape.front().transform.Inverse();
  const shape::Transform rigid =
      shape::Transform::FromAxes(of_item.origin, of_item.linear[2], of_item.linear[0]);
  if (context_.precision.Same(of_item, rigid) && rigid.linear != glm::dmat3(1) && Same(rigid))
    return unless_same(rigid);

  const shape::Corners before(context_.old_side, old_shape, 2 * tolerance);
  const shape::Corners after(context_.new_side, new_shape, 2 * tolerance);
  if (const std::optional<shape::Transform> turn = Turn(before, after)) {
    // A motion that only spreads a slight change over all corners is none.
    return GreatestShift(*turn, {}, box) > 2 * after.tolerance() ? unless_same(*turn)
                                                                 : std::nullopt;
  }

  if (!stay) return std::nullopt;
  const shape::Vec3 way =
      shape::BodyTranslation({BoundsOf(context_.old_side, old_shape, *stay)}, {now});
  if (!WentClearly(*stay, way, before, after)) return std::nullopt;
  return unless_same(shape::Transform{.origin = way} * *stay);
}

}  // namespace ifcrev::compare
