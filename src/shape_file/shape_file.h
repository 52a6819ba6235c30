// An IFC file with nothing but the shapes of chosen objects, for a mesher to read.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "shape/shape_queries.h"
#include "shape_file/geometry_step_writer.h"

namespace ifcrev::shape_file {

// Every object becomes a proxy with an absolute placement. So web-ifc meets no class and no kind
// of placement that it does not know, whatever the model's schema. The file is Header(), each
// text() that was kept, and kFooter.
class ShapeFile {
 public:
  static constexpr std::string_view kFooter = "ENDSEC;\nEND-ISO-10303-21;\n";

  explicit ShapeFile(const model::CanonicalModel& model)
      : model_(model), shape_queries_(model), writer_(model) {}

  std::string Header() const;
  // Writes the object with its openings, and gives its number. Absent if its placement cannot be
  // evaluated.
  std::optional<InstanceNumber> Add(model::ObjectId object);

  // As in GeometryStepWriter.
  const std::string& text() const { return writer_.text(); }
  void Keep() { writer_.Keep(); }
  void Discard() { writer_.Discard(); }

 private:
  // "placement,shape", or nothing.
  std::optional<std::string> PlacedShape(model::ObjectId object);

  const model::CanonicalModel& model_;
  shape::ShapeQueries shape_queries_;
  GeometryStepWriter writer_;
};

}  // namespace ifcrev::shape_file
