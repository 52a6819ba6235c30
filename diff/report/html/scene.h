// Decides which shapes travel in a page.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "report/html/geometry_file.h"
#include "report/html/scene_objects.h"

namespace ifcrev::report::html {

struct Shape {
  int member;
  std::string_view side;  // "old", "new", or "both" if the two versions look alike
  InstanceNumber number;
  bool context;
};

class Scene {
 public:
  struct Sheet {
    std::unique_ptr<GeometryFile> drawing;  // null if nothing of its model is drawn
    std::vector<Shape> shapes;
  };

  // Draws the cast's listed members whatever their size. Then draws the rest of the new version as
  // context, the fabric of the building first, as far as the whole stays within `room` bytes.
  Scene(Cast& cast, std::size_t room);

  // One for each of the cast's models.
  std::vector<Sheet>& sheets() { return sheets_; }
  const std::vector<Sheet>& sheets() const { return sheets_; }
  bool empty() const;

  // What was left out, and the remedy.
  std::vector<std::string> Notices() const;

 private:
  void DrawListed(int member);
  std::vector<Occurrence> ContextInOrder() const;
  void DrawContext(std::size_t room);
  GeometryFile& DrawingOf(std::size_t model);
  std::size_t Size() const;

  Cast& cast_;
  std::vector<Sheet> sheets_;
  std::size_t context_ = 0;
  std::size_t context_drawn_ = 0;
};

}  // namespace ifcrev::report::html
