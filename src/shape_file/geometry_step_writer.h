// Copies geometry out of a model, in a spelling that web-ifc is sure to read.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "shape/alignment/alignments.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape_file {

// An instance's number in what is written.
using InstanceNumber = std::uint32_t;

// Adds to the members of a list, which have no brackets yet.
void AppendItem(std::string& list, std::string_view item);

// The lines of a DATA section. Equal instances are written once, numbers are dense, text and
// comments are dropped, and what web-ifc cannot evaluate is replaced by faces and polylines.
// Lengths stay in the model's unit.
class GeometryStepWriter {
 public:
  // Starts with a project that has the model's units, and one context for every shape.
  explicit GeometryStepWriter(const model::CanonicalModel& model);
  GeometryStepWriter(const GeometryStepWriter&) = delete;
  GeometryStepWriter& operator=(const GeometryStepWriter&) = delete;

  // Writes the instance and all that it refers to. Gives "#12", or "$" for what is no geometry.
  std::string Copy(step::Instance instance);
  // Writes an instance from its text: "IFCPOLYLINE((#1,#2))". Gives "#12".
  std::string Add(std::string_view text);
  // The number of the instance that was added last.
  InstanceNumber last() const { return next_ - 1; }

  // "(1.,2.,3.)" for a point in metres, and for a direction.
  std::string Coordinates(const shape::Vec3& point) const;
  static std::string Ratios(const shape::Vec3& direction);
  // The text of a representation with this list of items.
  std::string Body(std::string_view list) const;

  // What was written since Keep() or Discard(). Later lines may refer to kept ones.
  const std::string& text() const { return text_; }
  void Keep();
  void Discard();

 private:
  std::string Refer(step::Instance instance);
  std::string TextOf(step::Instance instance);
  void AppendValue(step::Parameter value, int depth, std::string& out);

  shape::GeometryReader reader_;
  shape::Alignments alignments_{reader_};
  std::string context_;
  std::string text_;
  InstanceNumber next_ = 1;
  absl::flat_hash_map<std::uint64_t, InstanceNumber> numbers_;  // by the instance's hash
  std::vector<std::uint64_t> unkept_;
  std::vector<std::pair<step::Instance, InstanceNumber>> unwritten_;
};

}  // namespace ifcrev::shape_file
