// Makes solids of the two versions of a shape, with the openings of their element taken out.
#pragma once

#include <array>
#include <vector>

#include "compare/shape/host_openings.h"
#include "shape/solid/solid.h"

namespace ifcrev::compare {

struct SolidPair {
  shape::Solid before;
  shape::Solid after;
};

// The two shapes, all in the new version's coordinates. They must outlive it.
class SolidPairBuilder {
 public:
  SolidPairBuilder(ShapeContext& context, const shape::Shape& old_shape,
                   const shape::Shape& new_shape, std::vector<HostOpening> openings)
      : context_(context), shapes_{&old_shape, &new_shape}, openings_(std::move(openings)) {}

  // Of some or all of their pieces. An opening that changed is taken out of both versions, in both
  // of its places, so that what it did to the host makes no difference between them.
  absl::StatusOr<SolidPair> ToCompare(const shape::Shape& before, const shape::Shape& after,
                                      const shape::SolidOptions& options, shape::Work& work);
  // What each version really fills.
  absl::StatusOr<SolidPair> ToMeasure(const shape::SolidOptions& options, shape::Work& work);
  bool has_openings() const { return !openings_.empty(); }
  // Whether the two may give different solids.
  bool has_changed_openings() const;

 private:
  shape::Evaluator& side(bool is_new) { return is_new ? context_.new_side : context_.old_side; }

  absl::StatusOr<SolidPair> Build(const shape::Shape& before, const shape::Shape& after,
                                  bool to_compare, const shape::SolidOptions& options,
                                  shape::Work& work);
  absl::StatusOr<bool> IsCutIn(const shape::CsgTree& opening, bool is_new, shape::Work& work);

  ShapeContext& context_;
  std::array<const shape::Shape*, 2> shapes_;
  std::vector<HostOpening> openings_;
  std::array<shape::CsgTree::Pointer, 2> uncut_;  // made when first needed
};

}  // namespace ifcrev::compare
