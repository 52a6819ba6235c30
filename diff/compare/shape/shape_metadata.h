// Compares what a shape holds besides geometry and style: the changes of the kind `resource`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compare/shape/geometry_change.h"

namespace ifcrev::compare {

// "Model/Body/MODEL_VIEW": what tells the contexts of one model apart.
std::string DescribeContext(step::Instance context);

// One text attribute of two instances. Unset and empty are the same.
void AddTextChange(step::Instance before, step::Instance after, std::string_view attribute,
                   std::vector<Change>& changes);

// A representation's identifier, its type and the context that it is in.
void AddRepresentationLabels(ShapeContext& context, const shape::Representation& before,
                             const shape::Representation& after, bool is_opening,
                             std::vector<Change>& changes);

// The names and properties of profiles, and the normals and flags of meshes.
void AddItemLabels(ShapeContext& context, const ShapePair& shapes, std::vector<Change>& changes);

// The IfcShapeAspects of two product shapes or maps. What they cover is compared only if
// `with_geometry`, because it changes whenever the whole does.
void AddAspectChanges(ShapeContext& context, step::Instance before, step::Instance after,
                      bool with_geometry, const std::optional<shape::Transform>& shift,
                      std::vector<Change>& changes);

}  // namespace ifcrev::compare
