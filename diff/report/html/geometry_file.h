// A model's ShapeFile, packed for the page.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "report/html/gzip_block.h"
#include "shape_file/shape_file.h"

namespace ifcrev::report::html {

using shape_file::InstanceNumber;

class GeometryFile {
 public:
  static constexpr InstanceNumber kUndrawable = 0;

  GeometryFile(std::string block_id, const model::CanonicalModel& model);

  const GzipBlock& block() const { return block_; }
  GzipBlock& block() { return block_; }

  // Gives the product's number; kUndrawable if its placement cannot be evaluated; and nothing if it
  // might add more than `room` bytes to the page, in which case the file stays as it was.
  std::optional<InstanceNumber> Add(model::ObjectId object, std::size_t room);

  absl::Status Finish(std::string& page);

 private:
  void Keep();

  shape_file::ShapeFile shapes_;
  GzipBlock block_;
};

}  // namespace ifcrev::report::html
