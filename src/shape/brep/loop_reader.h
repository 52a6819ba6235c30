// Reads the loops of a shell's faces, and their edges.
#pragma once

#include "shape/brep/parametric_reader.h"
#include "shape/brep/shell.h"

namespace ifcrev::shape {

// A curve that misses its vertex or its surface by more, in metres, is written wrongly.
inline constexpr double kStrayGap = 1e-3;

// The kUnimplemented error that names the class of the part, which may be null.
absl::Status CannotEvaluate(step::Instance part);

class LoopReader {
 public:
  LoopReader(GeometryReader& reader, ParametricReader& parametric, Budget& budget, BrepShell& shell)
      : reader_(reader), parametric_(parametric), budget_(budget), shell_(shell) {}

  // Of an IfcPolyLoop or an IfcEdgeLoop. Its edges are added to the shell, unless they are there.
  absl::StatusOr<std::vector<EdgeUse>> ReadLoop(step::Instance loop);

 private:
  absl::StatusOr<std::uint32_t> ReadVertex(step::Instance vertex);
  absl::StatusOr<EdgeUse> ReadEdge(step::Instance edge);
  // Between two vertices, on the curve of `edge`.
  absl::StatusOr<EdgeUse> EdgeAlong(step::Instance edge, std::uint32_t from, std::uint32_t to);
  std::optional<CurvePart> PartOf(step::Instance geometry, std::uint32_t from, std::uint32_t to,
                                  bool forward);
  // How far the ends of the part are from the vertices.
  double GapOf(const CurvePart& part, std::uint32_t from, std::uint32_t to) const;

  GeometryReader& reader_;
  ParametricReader& parametric_;
  Budget& budget_;
  BrepShell& shell_;
  absl::flat_hash_map<step::Index, EdgeUse> edge_of_;
};

}  // namespace ifcrev::shape
