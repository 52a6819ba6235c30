// Reads the faces, loops and edges of a shell.
#pragma once

#include "absl/status/status.h"
#include "shape/brep/parametric_reader.h"
#include "shape/brep/shell.h"

namespace ifcrev::shape {

// Adds to `shell` the faces of an IfcConnectedFaceSet, or one face or bounded surface.
absl::Status ReadShell(GeometryReader& reader, ParametricReader& parametric, Budget& budget,
                       step::Instance item, BrepShell& shell);

}  // namespace ifcrev::shape
