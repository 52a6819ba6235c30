#include "compare/shape/connections.h"

#include <array>

#include "shape/items.h"

namespace ifcrev::compare {
namespace {

// Those of the relating end come first.
constexpr std::array<step::Symbol, 8> kConnectionItems = {
    "PointOnRelatingElement",  "CurveOnRelatingElement", "SurfaceOnRelatingElement",
    "VolumeOnRelatingElement", "PointOnRelatedElement",  "CurveOnRelatedElement",
    "SurfaceOnRelatedElement", "VolumeOnRelatedElement"};

// What the relationships give in the coordinates of one of their ends.
struct ConnectionEnd {
  ConnectionEnd(shape::Evaluator& side, Relationships relationships, bool related) {
    for (const step::Instance relationship : relationships) {
      const step::Instance connection = relationship.Follow("ConnectionGeometry");
      for (const step::Symbol attribute : std::span(kConnectionItems).subspan(related ? 4 : 0, 4)) {
        if (const step::Instance item = connection.Follow(attribute)) {
          AppendItem(side.reader(), side.style_cache(), item, shape::StyleCache::Empty(), pieces);
        }
      }
    }
    if (pieces.empty()) return;
    const step::Layout& layout = relationships.front().layout();
    const std::size_t slot = related ? layout.related : layout.relating;
    if (slot >= layout.slots.size()) return;
    object = side.model().ObjectOf(relationships.front().Follow(layout.slots[slot].symbol));
    if (object != model::kNoObject) position = side.placements().Locate(object);
  }

  shape::Shape In(const shape::Transform& frame) const {
    shape::Shape placed;
    for (const shape::PlacedGeometry& piece : pieces) placed.push_back(Placed(piece, frame));
    return placed;
  }

  shape::Shape pieces;
  model::ObjectId object = model::kNoObject;
  shape::Position position;
};

bool SameEnd(ShapeContext& context, Moves& moves, const ConnectionEnd& before,
             const ConnectionEnd& after) {
  if (CompareShapes(context, before.pieces, after.pieces).same) return true;
  if (after.object == model::kNoObject || !before.position.known() || !after.position.known()) {
    return false;
  }
  const auto same_after = [&](const shape::Transform& shift) {
    return shift != shape::Transform() &&
           CompareShapes(context, before.In(shift), after.pieces).same;
  };
  if (same_after(after.position.frame.Inverse() * before.position.frame)) return true;
  if (context.comparison.matching.old_of[after.object] == model::kNoObject) return false;
  return same_after(moves.MoveOf(after.object).shift.value_or(shape::Transform()));
}

// What a connection says besides its items, such as an eccentricity.
bool SameButForItems(ShapeContext& context, Relationships before, Relationships after) {
  for (std::size_t i = 0; i < std::max(before.size(), after.size()); ++i) {
    const step::Instance a = before[std::min(i, before.size() - 1)].Follow("ConnectionGeometry");
    const step::Instance b = after[std::min(i, after.size() - 1)].Follow("ConnectionGeometry");
    if (!context.structure.Differences(a, b, 1, kConnectionItems).empty()) return false;
  }
  return true;
}

}  // namespace

bool CoverTheSame(ShapeContext& context, Moves& moves, Relationships before, Relationships after) {
  if (before.empty() || after.empty()) return false;
  for (const bool related : {false, true}) {
    if (!SameEnd(context, moves, {context.old_side, before, related},
                 {context.new_side, after, related})) {
      return false;
    }
  }
  return SameButForItems(context, before, after);
}

Value ConnectionValue(shape::Evaluator& side, Relationships relationships) {
  shape::Shape all;
  bool located = true;
  for (const bool related : {false, true}) {
    const ConnectionEnd end(side, relationships, related);
    for (shape::PlacedGeometry& piece : end.In(end.position.frame)) all.push_back(std::move(piece));
    located = located && end.position.known();
  }
  if (all.empty()) return {};
  return ShapeValue(side, all, located ? std::optional(shape::Transform()) : std::nullopt);
}

}  // namespace ifcrev::compare
