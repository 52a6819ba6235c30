// Says how the geometry of a representation changed.
#pragma once

#include <memory>

#include "compare/shape/filled_space.h"
#include "compare/shape/shape_equality.h"

namespace ifcrev::compare {

// Where an object's coordinates are in each version. Absent where that cannot be evaluated.
struct Frames {
  std::optional<shape::Transform> old_world = shape::Transform();
  std::optional<shape::Transform> new_world = shape::Transform();
  // Takes the old coordinates to the new, where the origin has shifted within the object.
  std::optional<shape::Transform> shift;
  std::optional<ObjectPair> object;  // absent for a map
  bool body_moved = false;           // the shift is that of a body that moved within the object
  bool follows_alignment = false;    // so its geometry is explained, and need not be measured
};

// The object whose openings are taken out of the representation, if that is of its body.
std::optional<Host> HostOf(ShapeContext& context, std::optional<ObjectPair> object,
                           const shape::Representation& representation, bool is_new,
                           const std::optional<shape::Transform>& shift);

// A representation in both versions, both in the new version's coordinates.
struct ShapePair {
  // Without `by_space`, pieces that differ are not compared by the space that they fill.
  ShapePair(ShapeContext& context, const shape::Representation& before,
            const shape::Representation& after, const std::optional<shape::Transform>& shift,
            std::optional<ObjectPair> object, bool by_space = true);

  const shape::Representation& old_representation;
  const shape::Representation& new_representation;
  shape::Shape old_shape;
  shape::Shape new_shape;
  ShapeMatch match;
  // Both are set only where the exact tests have called the shapes different.
  std::optional<Host> host;
  std::shared_ptr<FilledSpaces> spaces;
};

// The parameter that changed if there is just one, and otherwise the shapes and their bounds; and
// the measures of the change. The shapes must differ.
Change GeometryChange(ShapeContext& context, const ShapePair& shapes, const Frames& frames);

// Whether the difference is in one value that means something to a reader.
bool IsParameter(const Difference& difference);

// {"shape", "bounds"}
Value ShapeValue(shape::Evaluator& side, const shape::Shape& shape,
                 const std::optional<shape::Transform>& world);

}  // namespace ifcrev::compare
