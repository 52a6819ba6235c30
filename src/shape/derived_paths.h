// Paths that follow another curve: approximations, offsets and rounded corners.
#pragma once

#include "absl/functional/function_ref.h"
#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

// Adds arcs and lines that stay within 0.01 mm of a curve that is smooth from `from` up to `to`.
// Their spans add up to that range. False if the curve is not known, or the budget is spent.
bool AppendApproximation(absl::FunctionRef<Vec3(double)> curve, double from, double to,
                         Budget& budget, Path& path);

// At `distance` to the left, as seen from where `up` points to. Edges that meet at a corner are
// made longer or shorter until they meet again. Empty if it cannot be evaluated.
Path Offset(const Path& path, double distance, const Vec3& up, Budget& budget);

// With an arc in each corner between two lines. One that the lines are too short for stays sharp.
Path Filleted(const Path& path, double radius);

}  // namespace ifcrev::shape
