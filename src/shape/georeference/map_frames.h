// Lays the coordinates of two models on one map.
#pragma once

#include "shape/georeference/georeference.h"

namespace ifcrev::shape {

// Each takes a model's world coordinates to metres east, north and up from one point.
struct MapFrames {
  Transform before;
  Transform after;

  bool known() const { return before.known() && after.known(); }
};

// Where exporters read the specification in two ways. The defaults are the specification's.
struct GeoreferenceReading {
  // The latitude, longitude and elevation are those of the site's origin, or else of the model's.
  bool at_site = true;
  // WorldCoordinateSystem is the point that a coordinate operation places, or without one the
  // model's offset from a global origin. This swaps the two.
  bool swapped_world = false;
  // TrueNorth turns a model that has no coordinate operation, or else it only informs.
  bool turned_north = true;
};

// A coordinate operation decides where a model is. Without one, the site and TrueNorth do. If only
// one of the two models has an operation, the other is taken to be drawn on that map.
MapFrames OnOneMap(const Georeference& before, const Georeference& after,
                   const GeoreferenceReading& reading = {});

// Whether both name one CRS, as far as they name any, and have coordinates of one kind in it.
bool UseOneCrs(const Georeference& before, const Georeference& after);

// In metres east and north on the WGS 84 ellipsoid, between points whose x is a longitude and whose
// y is a latitude. It follows a constant bearing, which near by is the shortest way.
Vec3 GroundOffset(const Vec3& from, const Vec3& to);

// Anticlockwise about the z axis.
Transform TurnAboutZ(double angle);

}  // namespace ifcrev::shape
