// The canonical lines of objects, facet by facet.
#pragma once

#include "absl/container/flat_hash_map.h"
#include "canon/resource_lines.h"
#include "model/canonical_model.h"
#include "shape/shape_queries.h"

namespace ifcrev::canon {

class ObjectLines {
 public:
  // `text` and `surveyor` are of the same model.
  ObjectLines(const model::CanonicalModel& model, ResourceText& text,
              shape::ShapeQueries& shape_queries)
      : model_(model), text_(text), shape_queries_(shape_queries) {}

  Lines Of(model::ObjectId object);

 private:
  Lines OfLink(model::ObjectId object, const model::Link& link);
  const Lines& OwnData(step::Instance relationship);

  const model::CanonicalModel& model_;
  ResourceText& text_;
  shape::ShapeQueries& shape_queries_;
  // Without a path. Reading one scans all its ends, of which a group has thousands.
  absl::flat_hash_map<step::Index, Lines> relationship_data_;
};

}  // namespace ifcrev::canon
