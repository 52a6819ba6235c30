// Points a camera at objects.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "engine/object_finder.h"
#include "shape/shape_queries.h"

namespace ifcrev::report {

// In metres, in the model's world coordinates.
struct Camera {
  static constexpr double kFieldOfView = 60;  // degrees

  shape::Point position;
  shape::Point direction;
  shape::Point up;
};

// Looks down from the south-east at a sphere around the box.
Camera CameraOn(const shape::Box& box);

// For one thread.
class ViewpointBounds {
 public:
  // Grows the box around the object: around its shape, else its parts' shapes, else its origin.
  void Include(engine::FoundObject found, std::optional<shape::Box>& box);

 private:
  struct ModelShapes {
    explicit ModelShapes(const model::CanonicalModel& model) : shape_queries(model) {}

    shape::ShapeQueries shape_queries;
    std::vector<std::vector<model::ObjectId>> parts;  // of each object; filled when first needed
  };

  std::map<const model::CanonicalModel*, ModelShapes> shapes_by_model_;
};

}  // namespace ifcrev::report
