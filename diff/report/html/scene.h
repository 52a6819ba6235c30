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
  int scene_object;
  std::string_view side;  // "old", "new", or "both" if the two versions look alike
  InstanceNumber number;
  bool context;
};

class Scene {
 public:
  struct ModelShapes {
    std::unique_ptr<GeometryFile> file;  // null if nothing of its model is drawn
    std::vector<Shape> shapes;
  };

  // Draws the listed objects whatever their size. Then draws the rest of the new version as
  // context, the fabric of the building first, as far as the whole stays within `room` bytes.
  Scene(SceneObjects& objects, std::size_t room);

  // One for each of the models.
  std::vector<ModelShapes>& by_model() { return by_model_; }
  const std::vector<ModelShapes>& by_model() const { return by_model_; }
  bool empty() const;

  // What was left out, and the remedy.
  std::vector<std::string> Notices() const;

 private:
  void DrawListed(int scene_object);
  std::vector<ModelObject> ContextInOrder() const;
  void DrawContext(std::size_t room);
  GeometryFile& FileOf(std::size_t model);
  std::size_t Size() const;

  SceneObjects& objects_;
  std::vector<ModelShapes> by_model_;
  std::size_t context_ = 0;
  std::size_t context_drawn_ = 0;
};

}  // namespace ifcrev::report::html
