// Numbers the points of a loft's sections, and closes its ends.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "shape/tessellation/loft.h"

namespace ifcrev::shape {

// A run is a row of sections that are joined. Points that coincide in it are one point of the mesh.
class LoftMesh {
 public:
  explicit LoftMesh(bool solid);

  // Goes on from the last section if this one lies on it, and gives how far apart the two are.
  // Otherwise it starts a run. The rings must outlive the mesh.
  double Start(const Rings& rings, const Section& section);
  // Adds the next section of the same rings, and gives its points.
  const std::vector<std::uint32_t>& Advance(const Section& section, double outline_scale);
  const std::vector<std::uint32_t>& last() const { return last_.points; }

  // Leaves out corners that repeat, and the face if fewer than three remain.
  void AddFace(std::span<const std::uint32_t> corners, double sag, double outline_sag);
  Tessellation Finish();

 private:
  // The section at one end of a run.
  struct End {
    const Rings* rings = nullptr;
    std::vector<std::uint32_t> points;
    double outline_scale = 0;  // 0 until a band has reached it
  };

  double GapTo(const Section& section, const End& end) const;
  bool Renumber(const Section& section);
  bool AddLoop(std::span<const std::uint32_t> corners);
  void AddCaps(const End& end, bool reversed);
  bool JoinLastToFirst();
  void EndRun(bool capped);

  Tessellation result_;
  End first_;
  End last_;
  std::size_t first_face_ = 0;  // of the run
};

}  // namespace ifcrev::shape
