// Evaluates cross sections.
#pragma once

#include <optional>
#include <vector>

#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

struct Ring {
  Path path;  // in either direction
  bool hole = false;
};

// Each outer ring is followed by its holes.
using Outline = std::vector<Ring>;

// Of an IfcProfileDef, in the xy plane. Absent if it cannot be evaluated.
std::optional<Outline> ReadProfile(GeometryReader& reader, step::Instance profile, Budget& budget);

// Of an IfcParameterizedProfileDef, before its Position applies. Empty for an unknown class.
Outline StandardOutline(const GeometryReader& reader, step::Instance profile);

// A rectangle with a corner at the origin.
Outline BoxOutline(double x, double y);

// The edges of all rings.
Path EdgesOf(const Outline& outline, const Transform& transform = {});

}  // namespace ifcrev::shape
