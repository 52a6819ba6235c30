#include "shape/shape_queries.h"

#include <tuple>

#include "shape/body.h"
#include "shape/bounds.h"
#include "shape/digest.h"
#include "shape/object_bounds.h"
#include "shape/shape_description.h"

namespace ifcrev::shape {
namespace {

Point ToPoint(const Vec3& v) { return {v.x + 0.0, v.y + 0.0, v.z + 0.0}; }

Pose ToPose(const Transform& frame) {
  return {ToPoint(frame.origin), ToPoint(frame.linear[0]), ToPoint(frame.linear[2])};
}

std::optional<Box> ToBox(const Bounds& bounds) {
  if (bounds.empty()) return std::nullopt;
  return Box{ToPoint(bounds.min), ToPoint(bounds.max)};
}

}  // namespace

struct ShapeQueries::State {
  explicit State(const model::CanonicalModel& model) : evaluator(model) {}

  RepresentationSummary Summarize(const Representation& representation) {
    if (!evaluator.CheckSize(representation).ok()) {
      return {.identifier = representation.identifier,
              .description = "too many mapped items",
              .digest = representation.instance.hash()};
    }
    const Shape shape = evaluator.Evaluate(representation);
    return {representation.identifier, DescribeShape(shape), ToBox(BoundsOf(evaluator, shape)),
            DigestOf(evaluator, shape), DescribeStyles(shape)};
  }

  Evaluator evaluator;
  // Of representations that map others, by hash: most occurrences of a type have equal ones.
  absl::flat_hash_map<std::uint64_t, RepresentationSummary> summaries;
};

ShapeQueries::ShapeQueries(const model::CanonicalModel& model,
                           const std::optional<Transform>& rebase)
    : state_(std::make_unique<State>(model)) {
  state_->evaluator.placements().SetRebase(rebase);
}
ShapeQueries::ShapeQueries(ShapeQueries&& other) noexcept = default;
ShapeQueries::~ShapeQueries() = default;

std::optional<Pose> ShapeQueries::WorldPose(model::ObjectId object) {
  PlacementResolver& placements = state_->evaluator.placements();
  const Position position = placements.Locate(object);
  if (!placements.PlacementOf(object) || !position.known()) return std::nullopt;
  return ToPose(position.frame);
}

std::optional<Pose> ShapeQueries::OwnPose(model::ObjectId object) {
  PlacementResolver& placements = state_->evaluator.placements();
  if (!placements.PlacementOf(object)) return std::nullopt;
  const PlacementResolver::Objects above = placements.Above(object);
  const Position position = placements.Locate(object);
  const Position base = above.empty() ? Position() : placements.Locate(above.front());
  if (position.unknown != base.unknown) return std::nullopt;
  return ToPose(base.frame.Inverse() * position.frame);
}

std::optional<Box> ShapeQueries::WorldBounds(model::ObjectId object) {
  Evaluator& evaluator = state_->evaluator;
  const Position position = evaluator.placements().Locate(object);
  if (!position.known()) return std::nullopt;
  return ToBox(BoundsOfObject(evaluator, object, position.frame));
}

std::vector<RepresentationSummary> ShapeQueries::Representations(model::ObjectId object) {
  std::vector<RepresentationSummary> summaries;
  const step::Instance instance = state_->evaluator.model().instance(object);
  const Body body(instance);
  for (const Representation& one : RepresentationsOf(instance)) {
    if (one.map || one.items.empty() || !one.items.front().IsA("IfcMappedItem")) {
      summaries.push_back(state_->Summarize(one));
    } else {
      const auto [entry, added] = state_->summaries.try_emplace(one.instance.hash());
      if (added) entry->second = state_->Summarize(one);
      summaries.push_back(entry->second);
    }
    summaries.back().is_body = body.Includes(one.instance);
  }
  std::sort(summaries.begin(), summaries.end(), [](const auto& a, const auto& b) {
    return std::tie(a.identifier, a.description, a.digest, a.styles) <
           std::tie(b.identifier, b.description, b.digest, b.styles);
  });
  return summaries;
}

}  // namespace ifcrev::shape
