// Turns the representations of one model into shapes.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "absl/status/status.h"
#include "shape/geometry.h"
#include "shape/item_points.h"
#include "shape/mapped_item_count.h"
#include "shape/placement_resolver.h"

namespace ifcrev::shape {

// A representation of a product, or one of a type's maps.
struct Representation {
  step::Instance instance;
  step::Instance map;  // null for a product's
  std::string identifier;
  std::vector<step::Instance> items;

  static Representation Of(step::Instance instance);
  static Representation OfMap(step::Instance map);
};

std::vector<Representation> RepresentationsOf(step::Instance object);

// Everything that evaluates a model. It remembers what is shared, so keep one for each thread.
class Evaluator {
 public:
  explicit Evaluator(const model::CanonicalModel& model);

  const model::CanonicalModel& model() const { return reader_.model(); }
  GeometryReader& reader() { return reader_; }
  StyleCache& style_cache() { return style_cache_; }
  Alignments& alignments() { return alignments_; }
  ItemPoints& item_points() { return item_points_; }
  PlacementResolver& placements() { return placements_; }

  // An error if it expands to more than Limits::mapped_items.
  absl::Status CheckSize(const Representation& representation);
  // In the coordinates of its product. Its size must have been checked.
  Shape Evaluate(const Representation& representation);

  // Where a mapped item puts its map. Not known() for another item, or one that is not expanded.
  Transform TargetOf(step::Instance item);

 private:
  // A representation with its mapped items not yet expanded.
  struct Content {
    struct Use {
      step::Instance map;
      Transform target;
      const StyleSet* style_set;
    };
    Shape pieces;
    std::vector<Use> uses;
  };

  Content Read(const Representation& representation);
  void Expand(const Content::Use& use, Shape& shape);

  GeometryReader reader_;
  StyleCache style_cache_;
  Alignments alignments_;
  PlacementResolver placements_;
  ItemPoints item_points_{reader_, alignments_};
  MappedItemCounter mapped_items_;
  absl::node_hash_map<step::Index, Content> maps_;
  std::size_t kept_ = 0;  // about how many bytes `maps_` holds
};

}  // namespace ifcrev::shape
