// What the rest of the program asks about where an object is and what it looks like.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/canonical_model.h"
#include "shape/transform.h"

namespace ifcrev::shape {

using Point = std::array<double, 3>;  // metres

struct Box {
  Point min;
  Point max;
};

// An object's coordinate system in world coordinates.
struct Pose {
  Point origin;
  Point x_axis;
  Point z_axis;
};

// One representation, in the object's own coordinates.
struct RepresentationSummary {
  std::string identifier;     // "Body"
  std::string description;    // "extrusion of a rectangle", "mesh of 12 faces"
  std::optional<Box> bounds;  // absent if it cannot be evaluated
  // The same for the same shape in other units, another vertex order or another triangulation,
  // unless rounding noise crosses a grid line. So it may suggest equality and never decides it.
  std::uint64_t digest = 0;
  std::vector<std::string> styles;  // its colours and layers in words, sorted
  bool is_body = false;
};

// Remembers what it has evaluated, so keep one for each model and thread.
class ShapeQueries {
 public:
  // `rebase` takes the model's world coordinates to those in which the answers are wanted.
  explicit ShapeQueries(const model::CanonicalModel& model,
                        const std::optional<Transform>& rebase = std::nullopt);
  ShapeQueries(ShapeQueries&& other) noexcept;
  ~ShapeQueries();

  // Absent if the object has no placement, or one that cannot be evaluated.
  std::optional<Pose> WorldPose(model::ObjectId object);
  // The same, relative to the nearest object above it in the placement tree.
  std::optional<Pose> OwnPose(model::ObjectId object);
  // Around its body, or else around all its representations. Absent if nothing can be evaluated.
  std::optional<Box> WorldBounds(model::ObjectId object);
  // Of a product's representations or a type's maps, sorted.
  std::vector<RepresentationSummary> Representations(model::ObjectId object);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ifcrev::shape
