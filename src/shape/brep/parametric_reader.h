// Reads curves and surfaces as functions of the parameters that IFC gives them.
#pragma once

#include "absl/container/flat_hash_map.h"
#include "shape/brep/surface.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// For one item. Each result is null if it cannot be evaluated.
class ParametricReader {
 public:
  ParametricReader(GeometryReader& reader, Budget& budget, Work& work)
      : reader_(reader), budget_(budget), work_(work) {}

  SharedCurve Curve(step::Instance curve);
  // Of a trimmed or bounded surface, it is the whole of its basis.
  SharedSurface Surface(step::Instance surface);

 private:
  SharedCurve Trimmed(step::Instance curve);
  SharedCurve Composite(step::Instance curve);
  SharedCurve OfEdges(step::Instance curve);
  SharedSurface Elementary(step::Instance surface);
  SharedSurface Swept(step::Instance surface);

  GeometryReader& reader_;
  Budget& budget_;
  Work& work_;
  // Only splines are kept: they refer to no other curve, so the budget sees all nesting.
  absl::flat_hash_map<step::Index, SharedCurve> spline_curves_;
  absl::flat_hash_map<step::Index, SharedSurface> spline_surfaces_;
};

}  // namespace ifcrev::shape
