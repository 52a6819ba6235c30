#include "compare/shape/geometry_change.h"

#include "base/assert.h"
#include "compare/shape/overruling.h"
#include "model/describe.h"
#include "shape/body.h"
#include "shape/bounds.h"
#include "shape/digest.h"
#include "shape/shape_description.h"

namespace ifcrev::compare {
namespace {

// The direction of an axis says on which side a wall's layers lie, and where an alignment starts.
// That of a structural member's edge gives the local axes that its loads are in.
bool IsReversedAxis(const ShapePair& shapes, double tolerance) {
  if (shapes.old_shape.size() != 1 || shapes.new_shape.size() != 1) return false;
  if (shapes.new_representation.identifier != "Axis" &&
      !shapes.new_representation.instance.IsA("IfcTopologyRepresentation")) {
    return false;
  }
  const auto start = [](const shape::PlacedGeometry& piece) {
    const auto* path = piece.as<shape::Path>();
    return path == nullptr ? shape::Vec3(0) : piece.transform(path->front().from);
  };
  const shape::Vec3 old_start = start(shapes.old_shape.front());
  return !shape::Near(old_start, start(shapes.new_shape.front()), 2 * tolerance);
}

// Names say nothing of the geometry, and are reported apart from it.
bool IsLabel(const Difference& difference) {
  return difference.path.ends_with("ProfileName") || difference.path.ends_with("Label");
}

std::optional<Difference> OnlyParameter(ShapeContext& context, step::Instance old_instance,
                                        step::Instance new_instance) {
  constexpr std::size_t kMost = 4;
  constexpr step::Symbol kNotGeometry[] = {"ContextOfItems", "RepresentationIdentifier",
                                           "RepresentationType", "Normals"};
  std::vector<Difference> differences =
      context.structure.Differences(old_instance, new_instance, kMost, kNotGeometry);
  if (differences.size() == kMost) return std::nullopt;
  std::erase_if(differences, IsLabel);
  if (differences.size() != 1 || !IsParameter(differences.front())) return std::nullopt;
  return std::move(differences.front());
}

// Whether the piece's item is placed alike in both versions, its own Position apart.
bool PlacedAlike(ShapeContext& context, const shape::PlacedGeometry& old_piece,
                 const shape::PlacedGeometry& new_piece) {
  const auto outer = [](shape::Evaluator& side, const shape::PlacedGeometry& piece) {
    if (piece.as<shape::Extrusion>() == nullptr && piece.as<shape::UnevaluatedItem>() == nullptr) {
      return piece.transform;
    }
    const shape::Transform own =
        piece.item.IsA("IfcBoundingBox")
            ? shape::Transform{.origin = side.reader().Point(piece.item.Follow("Corner"))}
            : side.reader().Axes(piece.item.Follow("Position"));
    return piece.transform * own.Inverse();
  };
  return context.precision.Same(outer(context.old_side, old_piece),
                                outer(context.new_side, new_piece));
}

std::optional<Difference> ChangedParameter(ShapeContext& context, const ShapePair& shapes) {
  const Pairing& pieces = shapes.match.pieces;
  if (pieces.only_old.size() == 1 && pieces.only_new.size() == 1) {
    const shape::PlacedGeometry& old_piece = shapes.old_shape[pieces.only_old.front()];
    const shape::PlacedGeometry& new_piece = shapes.new_shape[pieces.only_new.front()];
    if (PlacedAlike(context, old_piece, new_piece)) {
      if (old_piece.as<shape::Mesh>() != nullptr) return std::nullopt;
      return OnlyParameter(context, old_piece.item, new_piece.item);
    }
  }
  const shape::Representation& before = shapes.old_representation;
  const shape::Representation& after = shapes.new_representation;
  if (before.map && after.map && !context.structure.Equal(before.map, after.map, "MappingOrigin")) {
    return OnlyParameter(context, before.map, after.map);
  }
  return OnlyParameter(context, before.instance, after.instance);
}

// Whether the two values of ShapeValue would leave a reader guessing.
bool LookAlike(const Value& a, const Value& b, double tolerance) {
  const auto same_corner = [&](std::string_view name) {
    const Value::List* first = a["bounds"][name].list();
    const Value::List* second = b["bounds"][name].list();
    if (first == nullptr || second == nullptr) return first == second;
    return std::equal(first->begin(), first->end(), second->begin(), [&](auto& x, auto& y) {
      return std::abs(*x.real() - *y.real()) <= tolerance;
    });
  };
  return a["shape"] == b["shape"] && same_corner("min") && same_corner("max");
}

// Adds the part that differs, if that is not the whole, and its area and volume, if it has them.
Value WithDetail(const Value& value, shape::Evaluator& side, const shape::Shape& whole,
                 const std::vector<std::size_t>& chosen,
                 const std::optional<shape::Transform>& world) {
  Value::Record fields = *value.record();
  shape::Shape part;
  for (const std::size_t i : chosen) part.push_back(whole[i]);
  if (part.size() < whole.size()) fields.push_back({"part", ShapeValue(side, part, world)});
  if (const std::optional<shape::Size> size = SizeOf(part)) {
    fields.push_back({"area", model::Measured{Tidied(size->area), "m2"}.Nested()});
    fields.push_back({"volume", model::Measured{Tidied(size->volume), "m3"}.Nested()});
  }
  return fields;
}

// Differences that are each within the tolerance may add up to a little more.
bool SameByDefinition(ShapeContext& context, const ShapePair& shapes) {
  for (const std::size_t i : shapes.match.pieces.only_new) {
    if (shapes.new_shape[i].transform.enlarges()) return false;
  }
  const shape::Representation& before = shapes.old_representation;
  const shape::Representation& after = shapes.new_representation;
  // A body that was joined from several representations has no one definition.
  for (const shape::Representation* one : {&before, &after}) {
    if (one->items.size() > one->instance.FollowAll("Items").size()) return false;
  }
  return context.definitions.Same(
             [&](StructureComparer& structure) {
               return structure.Equal(before.instance, after.instance, "Items") &&
                      structure.Equal(before.map.Follow("MappingOrigin"),
                                      after.map.Follow("MappingOrigin"));
             },
             [&] { return BoundsOf(context.new_side, shapes.new_shape); }, after.items) &&
         !AreEvaluatedApart(context, shapes.old_shape, shapes.new_shape, shapes.match.pieces);
}

Change DescribedChange(ShapeContext& context, const ShapePair& shapes, const Frames& frames) {
  if (std::optional<Difference> parameter =
          frames.shift ? std::nullopt : ChangedParameter(context, shapes)) {
    return std::move(*parameter).ToChange(ChangeKind::kGeometry);
  }
  std::optional<shape::Transform> old_world = frames.old_world;
  if (old_world && frames.shift) old_world = *old_world * frames.shift->Inverse();
  Change change{.kind = ChangeKind::kGeometry,
                .old_value = ShapeValue(context.old_side, shapes.old_shape, old_world),
                .new_value = ShapeValue(context.new_side, shapes.new_shape, frames.new_world)};
  if (!LookAlike(change.old_value, change.new_value, context.precision.length)) return change;
  const Pairing& pieces = shapes.match.pieces;
  change.old_value =
      WithDetail(change.old_value, context.old_side, shapes.old_shape, pieces.only_old, old_world);
  change.new_value = WithDetail(change.new_value, context.new_side, shapes.new_shape,
                                pieces.only_new, frames.new_world);
  return change;
}

}  // namespace

std::optional<Host> HostOf(ShapeContext& context, std::optional<ObjectPair> object,
                           const shape::Representation& representation, bool is_new,
                           const std::optional<shape::Transform>& shift) {
  if (!object || representation.map) return std::nullopt;
  const shape::Body body(is_new ? context.new_side.model().instance(object->new_object)
                                : context.old_side.model().instance(object->old_object));
  if (!body.Includes(representation.instance)) return std::nullopt;
  return Host{*object, shift};
}

ShapePair::ShapePair(ShapeContext& context, const shape::Representation& before,
                     const shape::Representation& after,
                     const std::optional<shape::Transform>& shift, std::optional<ObjectPair> object,
                     bool by_space)
    : old_representation(before),
      new_representation(after),
      old_shape(context.old_side.Evaluate(before)),
      new_shape(context.new_side.Evaluate(after)) {
  if (shift) {
    for (shape::PlacedGeometry& piece : old_shape) piece.transform = *shift * piece.transform;
  }
  match = CompareShapes(context, old_shape, new_shape);
  const bool same_points = match.same;
  match.same = same_points ? !IsReversedAxis(*this, context.precision.length)
                           : !shift && SameByDefinition(context, *this);
  if (match.same || !by_space) return;
  host = HostOf(context, object, after, true, shift);
  spaces = std::make_shared<FilledSpaces>(context, old_shape, new_shape, match.pieces, host);
  if (same_points) spaces->set_note("runs the other way");
  match.same =
      !same_points && !DifferInUnitRange(old_shape, new_shape, match.pieces) && spaces->AreSame();
  // Someone typed that value, and it will show as soon as the opening goes.
  if (match.same && !shift && spaces->has_only_unchanged_openings() &&
      ChangedParameter(context, *this) && !FillTheSame(context, old_shape, new_shape)) {
    match.same = false;
    spaces->set_note("only within an opening");
  }
}

// Positions in a mesh's lists mean nothing to a reader, and neither do whole resources.
bool IsParameter(const Difference& difference) {
  for (const char* list : {"CoordIndex", "PnIndex", "Normals", "CfsFaces", "Faces", "FbsmFaces"}) {
    if (difference.path.find(list) != std::string::npos) return false;
  }
  const auto plain = [](const Value& value) {
    const Value::List* list = value.list();
    if (list == nullptr) return value.record() == nullptr || !value["unit"].is_null();
    return !list->empty() && list->size() <= 3 && list->front().real() != nullptr;
  };
  return !difference.path.empty() && plain(difference.old_value) && plain(difference.new_value);
}

Value ShapeValue(shape::Evaluator& side, const shape::Shape& shape,
                 const std::optional<shape::Transform>& world) {
  Value box;
  if (const shape::Bounds bounds = world ? BoundsOf(side, shape, *world) : shape::Bounds();
      !bounds.empty()) {
    box =
        Value::Record{{"min", CoordinatesValue(bounds.min)}, {"max", CoordinatesValue(bounds.max)}};
  }
  return Value::Record{{"shape", DescribeShape(shape)}, {"bounds", std::move(box)}};
}

Change GeometryChange(ShapeContext& context, const ShapePair& shapes, const Frames& frames) {
  IFCREV_ASSERT(!shapes.match.same);
  Change change = DescribedChange(context, shapes, frames);
  shapes.spaces->Measure(frames.new_world, change);
  return change;
}

}  // namespace ifcrev::compare
