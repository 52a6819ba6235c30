#include "report/html/geometry_file.h"

#include <utility>

namespace ifcrev::report::html {

GeometryFile::GeometryFile(std::string block_id, const model::CanonicalModel& model)
    : shapes_(model), block_(std::move(block_id)) {
  block_.Append(shapes_.Header());
  Keep();
}

std::optional<InstanceNumber> GeometryFile::Add(model::ObjectId object, std::size_t room) {
  const std::optional<InstanceNumber> number = shapes_.Add(object);
  if (!number) return kUndrawable;
  if (GzipBlock::Growth(shapes_.text().size()) > room) {
    shapes_.Discard();
    return std::nullopt;
  }
  Keep();
  return number;
}

absl::Status GeometryFile::Finish(std::string& page) {
  block_.Append(shape_file::ShapeFile::kFooter);
  return block_.Finish(page);
}

void GeometryFile::Keep() {
  block_.Append(shapes_.text());
  shapes_.Keep();
}

}  // namespace ifcrev::report::html
