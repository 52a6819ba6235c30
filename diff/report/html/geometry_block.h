// The triangles and lines of a page, in the format that viewer/src/scene/geometry.ts reads.
//
//   block   a shape for each of the page's list of shapes, in that order
//   shape   count of uses, and the uses; none if it could not be drawn
//   use     number of its mesh, and the mesh if this is its first use; the three axes as nine
//           little-endian floats; the origin in tenths of a millimetre, as three signed numbers
//   mesh    n, for a grid of 0.5 mm / 2^n; counts of points, triangles and lines; all x, all y and
//           all z on that grid, each signed and relative to the one before; three corners for each
//           triangle and two ends for each line
//   corner  how far its point is before the first that is still unused: 0 takes that one
//
// Numbers are LEB128 varints, and signed ones are zigzag coded.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "drawing/drawing.h"
#include "report/html/gzip_block.h"

namespace ifcrev::report::html {

struct PackedMesh {
  shape::Vec3 origin;  // of its grid, in the coordinates of the drawing
  std::string bytes;
};

// Null if the drawing is empty, or larger than the Earth.
std::shared_ptr<const PackedMesh> PackMesh(const drawing::Drawing& drawing);

struct MeshUse {
  std::shared_ptr<const PackedMesh> mesh;  // a null one is left out
  shape::Transform place;
};

// Holds equal meshes once, whichever objects and models they are of.
class GeometryBlock {
 public:
  GzipBlock& gzip() { return gzip_; }

  // Adds a shape, unless that might take the block past `max_size` bytes in the page.
  bool Add(std::span<const MeshUse> uses, std::size_t max_size);

 private:
  GzipBlock gzip_{"block-geometry"};
  absl::flat_hash_map<std::string, std::size_t> mesh_numbers_;
};

}  // namespace ifcrev::report::html
