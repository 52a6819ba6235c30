// Shapes as they are compared: in metres, and free of the way in which a file builds them.
#pragma once

#include <memory>
#include <variant>
#include <vector>

#include "shape/mesh.h"
#include "shape/style_cache.h"

namespace ifcrev::shape {

struct Geometry;

// A piece of a shape. One item gives several where its parts differ in style.
struct PlacedGeometry {
  std::shared_ptr<const Geometry> geometry;
  Transform transform;
  step::Instance item;
  const StyleSet* style_set;

  // The geometry, if it is of that kind.
  template <typename Kind>
  const Kind* as() const;
};

using Shape = std::vector<PlacedGeometry>;

// An outline in the xy plane, swept along a line.
struct Extrusion {
  Outline outline;
  Vec3 sweep;
  bool solid = true;
};

// All that is behind a plane. A boundary limits it to what lies along `axis` from inside it.
struct HalfSpace {
  Vec3 point;
  Vec3 outward;
  Path boundary;
  Vec3 axis{0.0};
};

// A boolean operation. A difference takes all later operands from the first.
struct BooleanResult {
  enum class Operation : std::uint8_t { kDifference, kUnion, kIntersection };

  Operation operation;
  Shape operands;
};

// An item that is kept as its definition, but for its position and the parts named here. Most can
// be tessellated when that is needed.
struct UnevaluatedItem {
  Path profile;             // its SweptArea, if that can be evaluated
  Path directrix;           // likewise, from StartParam to EndParam
  bool unit_range = false;  // see Directrix
  bool whole = false;       // its position too is left to the definition
};

struct Geometry {
  std::variant<Mesh, Path, Extrusion, HalfSpace, BooleanResult, UnevaluatedItem> content;
};

template <typename Kind>
const Kind* PlacedGeometry::as() const {
  return std::get_if<Kind>(&geometry->content);
}

// Adds the piece's faces in its place. False, and nothing added, unless they are known and flat.
bool AppendFlatFaces(const PlacedGeometry& piece, Mesh& mesh);

// The operand in the place that its boolean result has.
inline PlacedGeometry Placed(PlacedGeometry operand, const Transform& outer) {
  operand.transform = outer * operand.transform;
  return operand;
}

}  // namespace ifcrev::shape
