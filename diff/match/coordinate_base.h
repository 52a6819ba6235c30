// Finds out whether an offset or a turn passed between the placements and the georeference.
//
// Say that the old site is placed at (500000, 5400000) and there is no map conversion. The new site
// is at (0, 0), and a map conversion has those numbers. A point that stays on the map then has
// coordinates that are less by that offset. The georeferences alone cannot tell whether the model
// stayed, so the site and a sample of the products are asked: if they went by that offset in the
// file, the coordinate base changed, and the old model is compared in the new one's coordinates.
#pragma once

#include <optional>

#include "shape/georeference/map_frames.h"

namespace ifcrev::match {

struct CoordinateBase {
  shape::Georeference before;
  shape::Georeference after;
  // Takes the old world coordinates to the new. Absent if they are the same.
  std::optional<shape::Transform> rebase;
  // Where each version puts on the map what the old one has at some world coordinates. Absent if
  // the two cannot be laid on one map.
  std::optional<shape::MapFrames> frames;
};

CoordinateBase FindCoordinateBase(const model::CanonicalModel& old_model,
                                  const model::CanonicalModel& new_model);

}  // namespace ifcrev::match
