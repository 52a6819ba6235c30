#include "report/bcf/camera.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ifcrev::report {
namespace {

// Even a door handle is shown with its door.
constexpr double kLeastFramedRadius = 1.5;
constexpr double kFrameMargin = 1.15;

void Grow(std::optional<shape::Box>& box, const shape::Box& more) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (!std::isfinite(more.max[axis] - more.min[axis])) return;
  }
  if (!box) box = more;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    box->min[axis] = std::min(box->min[axis], more.min[axis]);
    box->max[axis] = std::max(box->max[axis], more.max[axis]);
  }
}

std::vector<std::vector<model::ObjectId>> PartsOfEach(const model::CanonicalModel& model) {
  std::vector<std::vector<model::ObjectId>> parts(model.objects().size());
  for (model::ObjectId object = 0; object < parts.size(); ++object) {
    const model::ObjectId parent = model.object(object).parent;
    if (parent != model::kNoObject) parts[parent].push_back(object);
  }
  return parts;
}

}  // namespace

Camera CameraOn(const shape::Box& box) {
  const double third = 1 / std::numbers::sqrt3;
  const double sixth = third / std::numbers::sqrt2;
  Camera camera{.direction = {-third, third, -third}, .up = {-sixth, sixth, 2 * sixth}};
  const double radius =
      std::hypot(box.max[0] - box.min[0], box.max[1] - box.min[1], box.max[2] - box.min[2]) / 2;
  const double distance = std::max(radius, kLeastFramedRadius) * kFrameMargin /
                          std::sin(Camera::kFieldOfView / 2 * std::numbers::pi / 180);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    camera.position[axis] = (box.min[axis] + box.max[axis]) / 2 - camera.direction[axis] * distance;
  }
  return camera;
}

void ViewpointBounds::Include(engine::FoundObject found, std::optional<shape::Box>& box) {
  if (!found) return;
  ModelShapes& shapes = shapes_by_model_.try_emplace(found.model, *found.model).first->second;
  bool has_shape = false;
  for (std::vector<model::ObjectId> waiting = {found.object}; !waiting.empty();) {
    const model::ObjectId object = waiting.back();
    waiting.pop_back();
    if (const std::optional<shape::Box> bounds = shapes.shape_queries.WorldBounds(object)) {
      Grow(box, *bounds);
      has_shape = true;
      continue;
    }
    if (shapes.parts.empty()) shapes.parts = PartsOfEach(*found.model);
    waiting.insert(waiting.end(), shapes.parts[object].begin(), shapes.parts[object].end());
  }
  if (has_shape) return;
  if (const std::optional<shape::Pose> pose = shapes.shape_queries.WorldPose(found.object)) {
    Grow(box, {pose->origin, pose->origin});
  }
}

}  // namespace ifcrev::report
