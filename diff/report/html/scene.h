// Decides which shapes travel in a page.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/html/geometry_block.h"
#include "report/html/scene_mesher.h"
#include "report/html/scene_objects.h"

namespace ifcrev::report::html {

struct Shape {
  int scene_object;
  std::string_view side;  // "old", "new", or "both" if the two versions look alike
  bool context = false;
  bool highlight = false;  // only the part of a reshaped object that the other version lacks
};

class Scene {
 public:
  // Draws the listed objects whatever their size. Then draws the rest of the new version as
  // context, the fabric of the building first, as far as the whole stays within `room` bytes.
  Scene(SceneObjects& objects, const ReportOptions& options, std::size_t room);

  // In the order in which the block holds them.
  const std::vector<Shape>& shapes() const { return shapes_; }
  GzipBlock& block() { return block_.gzip(); }

  // What was left out, and the remedy.
  std::vector<std::string> Notices() const;

 private:
  void DrawListed(double tolerance);
  void AddListed(const Shape& shape, std::span<const MeshUse> uses);
  std::vector<ModelObject> ContextInOrder() const;
  void DrawContext(std::size_t room);

  SceneObjects& objects_;
  SceneMesher mesher_;
  GeometryBlock block_;
  std::vector<Shape> shapes_;
  std::size_t context_ = 0;
  std::size_t context_drawn_ = 0;
};

}  // namespace ifcrev::report::html
