// Evaluates the items that consist of flat faces.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shape/geometry_reader.h"
#include "shape/mesh.h"

namespace ifcrev::shape {

// A shell or a face that has inverse resources of its own, and the faces of the mesh that it gave.
struct DescribedFaces {
  step::Instance part;
  std::uint32_t begin;
  std::uint32_t end;
};

struct Faces {
  Mesh mesh;
  std::vector<DescribedFaces> described;
};

// Of a B-rep, a surface model, a shell, a face, a face set or a bounded plane. Absent for any other
// item, and if a face or an edge is curved.
std::optional<Faces> ReadFaces(GeometryReader& reader, step::Instance item, Budget& budget);

}  // namespace ifcrev::shape
