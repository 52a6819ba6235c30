// Where a model says that it is on the Earth, gathered from all the places that can say so.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/canonical_model.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// An IfcMapConversion, an IfcRigidOperation or an ePSet_MapConversion, with its defaults filled in.
// A number that is damaged is kUnknown.
struct CoordinateOperation {
  step::Instance instance;  // null for a property set
  bool rigid = false;       // an IfcRigidOperation
  bool angular = false;     // the offset's x and y are a longitude and a latitude
  Vec3 offset{0.0};         // in metres and radians
  Vec3 x_axis = kAxisX;     // on the map, as written
  double scale = 1;         // as written, so it converts the project's unit to the map's too
  double ground_scale = 1;  // metres on the map for a metre of the model
  Vec3 factors{1.0};
  std::string map_unit;  // its symbol

  // Anticlockwise, from east to the model's x axis.
  double angle() const { return std::atan2(x_axis.y + 0.0, x_axis.x + 0.0); }
  // Whether the two give the same numbers, wherever they are written.
  bool SameNumbers(const CoordinateOperation& other) const;
};

// In metres and radians.
struct Georeference {
  std::optional<CoordinateOperation> operation;
  std::map<std::string, std::string> crs;  // the texts that it has: "Name", "GeodeticDatum"

  step::Instance context;  // the model's 3D context
  Transform world;         // its WorldCoordinateSystem
  Vec3 north = kAxisY;     // its TrueNorth

  model::ObjectId site = model::kNoObject;  // the outermost one
  Transform site_frame;
  std::optional<double> latitude;
  std::optional<double> longitude;
  std::optional<double> elevation;

  std::vector<step::Instance> properties;  // those of the ePSet sets that were read
  // Operations that say something else than `operation`, which a valid model does not have.
  std::vector<step::Instance> other_operations;
  // Equal in two models only if they write all this alike, the site's placement apart.
  std::uint64_t hash = 0;
};

Georeference ReadGeoreference(const model::CanonicalModel& model);

// Of an IfcCompoundPlaneAngleMeasure, in radians. Absent if it is unset.
std::optional<double> CompoundAngle(step::Parameter value);

}  // namespace ifcrev::shape
