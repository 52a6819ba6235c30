#include "compare/shape/style_assignment.h"

#include <map>

#include "base/strings.h"
#include "compare/shape/style.h"
#include "model/relationships.h"
#include "shape/resource_walk.h"
#include "shape/shape_description.h"

namespace ifcrev::compare {
namespace {

// Sorted by hash, each once.
StyleSets StyleSetsOf(const shape::Shape& shape) {
  StyleSets style_sets;
  for (const shape::PlacedGeometry& piece : shape) {
    if (style_sets.empty() || style_sets.back() != piece.style_set)
      style_sets.push_back(piece.style_set);
  }
  std::sort(style_sets.begin(), style_sets.end(),
            [](auto* a, auto* b) { return a->hash < b->hash; });
  style_sets.erase(std::unique(style_sets.begin(), style_sets.end()), style_sets.end());
  return style_sets;
}

bool StyledAlikeInPairs(const ShapePair& shapes, const shape::Precision& precision) {
  const Pairing& pieces = shapes.match.pieces;
  return pieces.complete() && std::all_of(pieces.pairs.begin(), pieces.pairs.end(), [&](auto pair) {
           return shapes.old_shape[pair.first].style_set->Same(
               *shapes.new_shape[pair.second].style_set, precision);
         });
}

// The pieces that have one style set, in both versions.
struct StyledPieces {
  shape::Shape before;
  shape::Shape after;
};

std::map<std::uint64_t, StyledPieces> PiecesByStyleSet(const ShapePair& shapes,
                                                       const shape::Precision& precision) {
  // StyleSets that are the same within the tolerance go under the hash of the first.
  constexpr std::size_t kMostTried = 256;
  StyleSets leaders;
  absl::flat_hash_map<std::uint64_t, std::uint64_t> leader_of;
  const auto key = [&](const shape::StyleSet* style_set) {
    const auto [entry, added] = leader_of.try_emplace(style_set->hash, style_set->hash);
    if (!added) return entry->second;
    for (const shape::StyleSet* leader : leaders) {
      if (leader->Same(*style_set, precision)) return entry->second = leader->hash;
    }
    if (leaders.size() < kMostTried) leaders.push_back(style_set);
    return style_set->hash;
  };
  std::map<std::uint64_t, StyledPieces> styled;
  for (const shape::PlacedGeometry& piece : shapes.old_shape)
    styled[key(piece.style_set)].before.push_back(piece);
  for (const shape::PlacedGeometry& piece : shapes.new_shape)
    styled[key(piece.style_set)].after.push_back(piece);
  return styled;
}

// For when the styles are the same and the parts that have them are not: those of one style set.
Change ReassignmentChange(ShapeContext& context, const StyledPieces& styled, const Frames& frames) {
  std::string style_set;
  for (const std::string& words :
       DescribeStyles(styled.after.empty() ? styled.before : styled.after)) {
    Append(style_set, style_set.empty() ? "" : "; ", words);
  }
  const auto value = [&](shape::Evaluator& side, const shape::Shape& shape) {
    return shape.empty() ? Value() : ShapeValue(side, shape, frames.new_world);
  };
  return {.kind = ChangeKind::kStyle,
          .old_value = value(context.old_side, styled.before),
          .new_value = value(context.new_side, styled.after),
          .path = Cat("Parts[", style_set.empty() ? "no style" : style_set, "]")};
}

// The surface style of the object's material, if it has just one.
const shape::StyleSet* MaterialStyleSet(shape::Evaluator& side, model::ObjectId object) {
  StyleSets style_sets;
  for (const step::Instance definition : model::EffectiveMaterials(side.model(), object)) {
    shape::ForEachReferencedResource(definition, [&](step::Instance part) {
      if (part.IsA("IfcMaterial")) style_sets.push_back(side.style_cache().OfMaterial(part));
      return true;
    });
  }
  const bool one = !style_sets.empty() &&
                   std::equal(style_sets.begin() + 1, style_sets.end(), style_sets.begin());
  return one ? side.style_cache().SurfaceOf(style_sets.front()) : shape::StyleCache::Empty();
}

// Puts it on the pieces that have no style of their own. Says if there were any.
bool ApplyMaterialStyle(shape::Evaluator& side, model::ObjectId object, shape::Shape& shape) {
  const shape::StyleSet* material = MaterialStyleSet(side, object);
  bool styled = false;
  for (shape::PlacedGeometry& piece : shape) {
    const auto& styles = piece.style_set->styles;
    if (material->styles.empty() || piece.as<shape::Path>() != nullptr ||
        !std::all_of(styles.begin(), styles.end(), [](auto* style) { return style->layer; })) {
      continue;
    }
    piece.style_set = side.style_cache().Join(piece.style_set, material);
    styled = true;
  }
  return styled;
}

std::vector<Change> ChangesOfStyleSets(ShapeContext& context, const ShapePair& shapes,
                                       const Frames& frames) {
  std::vector<Change> changes = StyleSetChanges(StyleSetsOf(shapes.old_shape),
                                                StyleSetsOf(shapes.new_shape), context.precision);
  if (!changes.empty() || !shapes.match.same) return changes;
  const std::map<std::uint64_t, StyledPieces> by_style_set =
      PiecesByStyleSet(shapes, context.precision);
  if (by_style_set.size() == 1) return {};
  // The empty style set has the lowest hash, and says least.
  for (auto entry = by_style_set.rbegin(); entry != by_style_set.rend(); ++entry) {
    if (!FillTheSame(context, entry->second.before, entry->second.after, shapes.host)) {
      return {ReassignmentChange(context, entry->second, frames)};
    }
  }
  return {};
}

}  // namespace

std::vector<Change> StyleChanges(ShapeContext& context, const ShapePair& shapes,
                                 const Frames& frames) {
  if (StyledAlikeInPairs(shapes, context.precision)) return {};
  std::vector<Change> changes = ChangesOfStyleSets(context, shapes, frames);
  if (changes.empty() || !frames.object) return changes;
  // An item that gains or loses the style which its material gives it anyway looks the same.
  ShapePair styled = shapes;
  const bool before =
      ApplyMaterialStyle(context.old_side, frames.object->old_object, styled.old_shape);
  const bool after =
      ApplyMaterialStyle(context.new_side, frames.object->new_object, styled.new_shape);
  if (!before && !after) return changes;
  std::vector<Change> effective = ChangesOfStyleSets(context, styled, frames);
  return effective.size() < changes.size() ? std::move(effective) : std::move(changes);
}

}  // namespace ifcrev::compare
