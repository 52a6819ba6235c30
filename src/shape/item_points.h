// Points that say how far an UnevaluatedItem reaches.
#pragma once

#include <cstddef>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "shape/alignment/alignments.h"

namespace ifcrev::shape {

// Remembers the items that it has tessellated, since a type's are asked for with each occurrence.
class ItemPoints {
 public:
  ItemPoints(GeometryReader& reader, Alignments& alignments)
      : reader_(reader), alignments_(alignments) {}

  // The corners of a coarse tessellation, in the coordinates of the item's Position. None if it
  // cannot be evaluated. They last until the next call.
  const std::vector<Vec3>& Of(step::Instance item);

 private:
  std::vector<Vec3> Read(step::Instance item);

  GeometryReader& reader_;
  Alignments& alignments_;
  absl::flat_hash_map<step::Index, std::vector<Vec3>> known_;
  std::size_t kept_ = 0;  // points in `known_`
};

}  // namespace ifcrev::shape
