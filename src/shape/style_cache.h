// The sets of styles and layers that the items of one model have.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "shape/presentation_style.h"

namespace ifcrev::shape {

struct StyleSet {
  std::vector<const PresentationStyle*> styles;  // sorted by hash, each once
  std::uint64_t hash = 0;  // equal in two models if the styles are exactly equal

  bool Same(const StyleSet& other, const Precision& precision) const;
};

// Gives one StyleSet for equal sets, and keeps it for as long as it lives itself. Keep one for each
// model and thread.
class StyleCache {
 public:
  explicit StyleCache(const model::CanonicalModel& model) : model_(model) {}

  static const StyleSet* Empty();

  // What the inverse resources of an item or a representation give it, but for colour maps.
  const StyleSet* Of(step::Instance described);
  // What a styled item, a layer assignment or a texture map gives.
  const StyleSet* GivenBy(step::Instance inverse_resource);
  // The styles of the IfcMaterialDefinitionRepresentations of an IfcMaterial.
  const StyleSet* OfMaterial(step::Instance material);
  // One for each face that the colour map of a face set names. Empty if it has none.
  std::vector<const StyleSet*> FaceColours(step::Instance face_set);
  // Its surface styles alone.
  const StyleSet* SurfaceOf(const StyleSet* style_set);
  const StyleSet* Join(const StyleSet* a, const StyleSet* b);
  const StyleSet* Join(std::vector<const StyleSet*> style_sets);

 private:
  const PresentationStyle* Keep(PresentationStyle style);
  const StyleSet* Keep(std::vector<const PresentationStyle*> styles);

  const model::CanonicalModel& model_;
  absl::node_hash_map<std::uint64_t, PresentationStyle> styles_;
  absl::node_hash_map<std::uint64_t, StyleSet> style_sets_;
  absl::flat_hash_map<std::uint64_t, const StyleSet*> given_;  // by the inverse resource's hash
};

}  // namespace ifcrev::shape
