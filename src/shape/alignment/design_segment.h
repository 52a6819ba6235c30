// The values by which an engineer knows a segment of an alignment, whatever form a file gives it.
#pragma once

#include <cstdint>
#include <string>

#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// The offsets of an offset curve count as a layout, with a segment for each of their points.
enum class AlignmentLayout : std::uint8_t { kHorizontal, kVertical, kCant, kOffset };

// In metres and radians. A value that it does not have is kUnknown.
struct DesignSegment {
  AlignmentLayout layout = AlignmentLayout::kHorizontal;
  std::string type;  // its PredefinedType, as IFC4X3_ADD2 spells it
  int number = 0;    // its place in its layout, from 1
  double start = kUnknown;
  double length = kUnknown;  // in plan

  Vec3 start_point{kUnknown};
  double start_direction = kUnknown;
  double start_radius = kUnknown;  // 0 for a straight, and negative in a turn to the right
  double end_radius = kUnknown;
  double gravity_centre_height = kUnknown;

  double start_height = kUnknown;
  double start_gradient = kUnknown;
  double end_gradient = kUnknown;
  double radius = kUnknown;  // follows from the gradients and the length

  double start_cant_left = kUnknown;
  double end_cant_left = kUnknown;
  double start_cant_right = kUnknown;
  double end_cant_right = kUnknown;

  double offset_lateral = kUnknown;
  double offset_vertical = kUnknown;
};

// Turns a radius into a curvature, and back. 0 stands for a straight in both.
inline double Reciprocal(double value) { return value == 0 ? 0 : 1 / value; }

// Of an IfcAlignmentParameterSegment, an IfcAlignment2DSegment or an IfcCurveSegment2D. It has no
// number, and in plan no start.
DesignSegment ReadDesignSegment(GeometryReader& reader, step::Instance segment,
                                AlignmentLayout layout);

}  // namespace ifcrev::shape
