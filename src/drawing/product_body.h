// What there is to draw of a product, in parts that other products may share.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "drawing/draw_shape.h"

namespace ifcrev::drawing {

struct PlacedItems {
  shape::Representation representation;
  shape::Transform place;
};

struct ProductBody {
  PlacedItems own;                    // placed in the world
  std::vector<PlacedItems> openings;  // placed in the coordinates of `own`
  std::vector<Vec3> alignment_line;   // in those too; where there is one, there are no items

  // Absent if the product has nothing to draw, or it is not known where.
  static std::optional<ProductBody> Of(shape::Evaluator& evaluator, model::ObjectId product);

  // Each mapped item apart, and the other items together. One with openings stays whole.
  std::vector<ProductBody> Parts(shape::Evaluator& evaluator) const;
  // Within one model, it is equal for bodies that are drawn alike but for their place.
  std::uint64_t Hash() const;
  // In its own coordinates.
  Drawing Draw(shape::Evaluator& evaluator, const DrawOptions& options = {}) const;
};

// Whether it claims a shape, even one that cannot be evaluated.
bool HasShape(const model::CanonicalModel& model, model::ObjectId product);

// Mixes a transform into a hash, without the noise of its rounding.
std::uint64_t MixTransform(std::uint64_t hash, const shape::Transform& transform);

}  // namespace ifcrev::drawing
