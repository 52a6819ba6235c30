// Finds the parts of a segment that no other runs along.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "absl/functional/function_ref.h"
#include "drawing/drawing.h"
#include "shape/box_tree.h"
#include "shape/work.h"

namespace ifcrev::drawing {

class SegmentSet {
 public:
  // Each segment has a length. They must outlive the set.
  SegmentSet(std::span<const Segment> segments, double tolerance);

  // Appends the parts of `segment` that are further than the tolerance and both sags from all
  // members for which counts(index) is true. One that only crosses it takes nothing away.
  void AppendUncovered(const Segment& segment, absl::FunctionRef<bool(std::uint32_t)> counts,
                       shape::Work& work, std::vector<Segment>& parts) const;

 private:
  std::span<const Segment> segments_;
  double tolerance_;
  shape::BoxTree tree_;
};

}  // namespace ifcrev::drawing
