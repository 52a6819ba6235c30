#include "match/object_locations.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "platform/parallel.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

LocationAndShape Locate(shape::ShapeQueries& shape_queries, model::ObjectId object) {
  LocationAndShape location;
  if (const std::optional<shape::Box> box = shape_queries.WorldBounds(object)) {
    location.position = {(box->min[0] + box->max[0]) / 2, (box->min[1] + box->max[1]) / 2,
                         (box->min[2] + box->max[2]) / 2};
    location.extents = {box->max[0] - box->min[0], box->max[1] - box->min[1],
                        box->max[2] - box->min[2]};
    location.size = std::hypot(location.extents[0], location.extents[1], location.extents[2]);
  } else if (const std::optional<shape::Pose> pose = shape_queries.WorldPose(object)) {
    location.position = pose->origin;
  }
  constexpr double kFarthest = 1e9;
  if (location.position && !(std::hypot((*location.position)[0], (*location.position)[1],
                                        (*location.position)[2]) < kFarthest)) {
    location.position.reset();
  }
  Key body = kNoKey;
  for (const shape::RepresentationSummary& representation : shape_queries.Representations(object)) {
    (representation.is_body ? body : location.shape) += step::Mix(representation.digest, 0);
  }
  if (body != kNoKey) location.shape = body;
  return location;
}

}  // namespace

Key WithPoint(Key key, const shape::Point& point) {
  // Round coordinates are common, so the grid's lines avoid them.
  for (const double coordinate : point)
    key = step::Mix(key, std::bit_cast<Key>(std::floor(coordinate * 1000 + 0.3183)));
  return key;
}

const LocationAndShape& ObjectLocations::Of(Side side, model::ObjectId object) {
  if (locations_[side].empty()) LocateAll();
  return locations_[side][object];
}

double ObjectLocations::Distance(model::ObjectId old_object, model::ObjectId new_object) {
  const std::optional<shape::Point>& a = Of(kOld, old_object).position;
  const std::optional<shape::Point>& b = Of(kNew, new_object).position;
  if (!a || !b) return std::numeric_limits<double>::infinity();
  return std::hypot((*a)[0] - (*b)[0], (*a)[1] - (*b)[1], (*a)[2] - (*b)[2]);
}

double ObjectLocations::SmallerSize(model::ObjectId old_object, model::ObjectId new_object) {
  return std::min(Of(kOld, old_object).size, Of(kNew, new_object).size);
}

bool ObjectLocations::Overlap(model::ObjectId old_object, model::ObjectId new_object) {
  return Distance(old_object, new_object) <= SmallerSize(old_object, new_object) / 2;
}

bool ObjectLocations::AreNear(model::ObjectId old_object, model::ObjectId new_object) {
  constexpr double kNear = 3;
  return Distance(old_object, new_object) <= std::max(SmallerSize(old_object, new_object), kNear);
}

bool ObjectLocations::DifferInThickness(model::ObjectId old_object, model::ObjectId new_object) {
  constexpr double kSlack = 1e-3;
  constexpr double kThickestShare = 0.25;  // of the longest side
  const LocationAndShape& a = Of(kOld, old_object);
  const LocationAndShape& b = Of(kNew, new_object);
  if (!a.position || !b.position || a.size == 0 || b.size == 0) return false;
  const std::size_t thin = std::min_element(a.extents.begin(), a.extents.end()) - a.extents.begin();
  if (b.extents[thin] > kThickestShare * *std::max_element(a.extents.begin(), a.extents.end()))
    return false;
  for (std::size_t axis = 0; axis < a.extents.size(); ++axis) {
    const double growth = std::abs(a.extents[axis] - b.extents[axis]);
    const double apart = std::abs((*a.position)[axis] - (*b.position)[axis]);
    const bool fits =
        axis == thin ? std::abs(apart - growth / 2) <= kSlack : growth <= kSlack && apart <= kSlack;
    if (!fits) return false;
  }
  return true;
}

double ObjectLocations::SharedVolume(model::ObjectId old_object, model::ObjectId new_object) {
  constexpr double kMargin = 0.01;
  const LocationAndShape& a = Of(kOld, old_object);
  const LocationAndShape& b = Of(kNew, new_object);
  if (!a.position || !b.position) return 0;
  double old_volume = 1;
  double new_volume = 1;
  double shared = 1;
  for (std::size_t axis = 0; axis < a.extents.size(); ++axis) {
    const double old_side = a.extents[axis] + 2 * kMargin;
    const double new_side = b.extents[axis] + 2 * kMargin;
    const double apart = std::abs((*a.position)[axis] - (*b.position)[axis]);
    old_volume *= old_side;
    new_volume *= new_side;
    shared *= std::max(0.0, std::min({(old_side + new_side) / 2 - apart, old_side, new_side}));
  }
  return shared / (old_volume + new_volume - shared);
}

void ObjectLocations::LocateAll() {
  constexpr std::size_t kGrain = 32;
  const Both<Objects> unpaired = pairing_.Unpaired();
  for (const Side side : kSides) {
    locations_[side].resize(pairing_.model(side).objects().size());
    std::vector<std::optional<shape::ShapeQueries>> by_worker(
        platform::ThreadCount(pairing_.threads()));
    platform::ParallelRanges(
        pairing_.threads(), unpaired[side].size(), kGrain,
        [&](std::size_t begin, std::size_t end, unsigned worker) {
          std::optional<shape::ShapeQueries>& shape_queries = by_worker[worker];
          if (!shape_queries)
            shape_queries.emplace(pairing_.model(side), side == kOld ? rebase_ : std::nullopt);
          for (std::size_t i = begin; i < end; ++i)
            locations_[side][unpaired[side][i]] = Locate(*shape_queries, unpaired[side][i]);
        });
  }
}

}  // namespace ifcrev::match
