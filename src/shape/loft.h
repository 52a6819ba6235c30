// The surface through a row of cross sections.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "shape/profiles.h"

namespace ifcrev::shape {

// A profile as points. A closed ring repeats its first point at its end.
struct CrossSection {
  struct Ring {
    std::size_t size;
    bool hole;
    bool operator==(const Ring& other) const = default;
  };

  // An arc gets a point about every `arc_step` radians.
  CrossSection(const Outline& outline, double arc_step);

  std::vector<Vec3> points;  // ring after ring
  std::vector<Ring> rings;
};

class Loft {
 public:
  using Triangle = std::array<std::size_t, 3>;  // positions in points()
  // The points from `first` on.
  struct Loop {
    std::size_t first;
    std::size_t size;
  };
  using Cap = std::vector<Loop>;  // an outer loop, and then its holes

  // Joins the section to the one before it if their rings correspond. Otherwise it starts afresh.
  void Add(const CrossSection& section);

  // False once a point was unknown, or there were too many.
  bool valid() const { return valid_; }
  const std::vector<Vec3>& points() const { return points_; }
  const std::vector<Triangle>& triangles() const { return triangles_; }
  // The faces that close the first and the last of each run of joined sections.
  std::vector<Cap> Caps() const;

 private:
  // Sections with the same rings, which start at `first` and `last` among the points.
  struct Run {
    std::vector<CrossSection::Ring> rings;
    std::size_t first;
    std::size_t last;
  };

  void AppendCaps(const Run& run, std::size_t start, std::vector<Cap>& caps) const;

  std::vector<Vec3> points_;
  std::vector<Run> runs_;
  std::vector<Triangle> triangles_;
  bool valid_ = true;
};

}  // namespace ifcrev::shape
