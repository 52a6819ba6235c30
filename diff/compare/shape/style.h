// Compares colours, textures and presentation layers.
#pragma once

#include <vector>

#include "compare/comparison.h"
#include "shape/style_cache.h"

namespace ifcrev::compare {

using StyleSets = std::vector<const shape::StyleSet*>;

// The styles and layers that some style set of one version has and none of the other, as changes.
std::vector<Change> StyleSetChanges(const StyleSets& old_sets, const StyleSets& new_sets,
                                    const shape::Precision& precision);

// Remembers the styles that it has read, so keep one for each thread.
class StyleComparer {
 public:
  explicit StyleComparer(const Comparison& comparison);

  // What differs in the IfcMaterialDefinitionRepresentations of two IfcMaterials, as changes of
  // the kind `style`.
  std::vector<Change> OfMaterials(step::Instance old_material, step::Instance new_material);

 private:
  shape::StyleCache old_cache_;
  shape::StyleCache new_cache_;
  shape::Precision precision_;
};

}  // namespace ifcrev::compare
