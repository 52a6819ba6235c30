#include "shape/evaluator.h"

#include "base/limits.h"
#include "base/strings.h"
#include "shape/items.h"

namespace ifcrev::shape {
namespace {

constexpr std::size_t kMostKeptBytes = std::size_t{24} << 20;

std::size_t BytesOf(const PlacedGeometry& piece) {
  std::size_t bytes = sizeof(PlacedGeometry) + sizeof(Geometry);
  if (const auto* mesh = piece.as<Mesh>()) {
    bytes += mesh->points.size() * sizeof(Vec3) + mesh->corners.size() * 2 * sizeof(std::uint32_t);
  } else if (const auto* extrusion = piece.as<Extrusion>()) {
    bytes += extrusion->outline.front().path.size() * sizeof(Edge);
  } else if (const auto* path = piece.as<Path>()) {
    bytes += path->size() * sizeof(Edge);
  }
  return bytes;
}

}  // namespace

Representation Representation::Of(step::Instance instance) {
  if (instance.is_unreadable()) return {instance, {}, {}, {instance}};
  return {instance, {}, instance["RepresentationIdentifier"].text(), instance.FollowAll("Items")};
}

Representation Representation::OfMap(step::Instance map) {
  Representation representation =
      Of(map.is_unreadable() ? map : map.Follow("MappedRepresentation"));
  representation.map = map;
  return representation;
}

std::vector<Representation> RepresentationsOf(step::Instance object) {
  std::vector<Representation> all;
  const step::Instance shape = object.Follow("Representation");
  if (shape.is_unreadable()) all.push_back(Representation::Of(shape));
  for (const step::Instance own : shape.FollowAll("Representations")) {
    all.push_back(Representation::Of(own));
  }
  for (const step::Instance map : object.FollowAll("RepresentationMaps")) {
    all.push_back(Representation::OfMap(map));
  }
  return all;
}

Evaluator::Evaluator(const model::CanonicalModel& model)
    : reader_(model),
      style_cache_(model),
      alignments_(reader_),
      placements_(reader_, alignments_) {}

absl::Status Evaluator::CheckSize(const Representation& representation) {
  const std::uint64_t limit = model().limits().mapped_items;
  if (mapped_items_.Count(representation.items) <= limit) return absl::OkStatus();
  return LimitError(Cat(model().table().name(), ": the mapped items of #",
                        representation.instance.number(), " expand to too many items"),
                    "mapped-items", limit);
}

Transform Evaluator::TargetOf(step::Instance item) {
  if (!mapped_items_.Expands(item)) return {.origin = Vec3(kUnknown)};
  return reader_.Operator(item.Follow("MappingTarget"));
}

Evaluator::Content Evaluator::Read(const Representation& representation) {
  Content content;
  const StyleSet* style_set = style_cache_.Of(representation.instance);
  for (const step::Instance item : representation.items) {
    if (const Transform target = TargetOf(item); target.known()) {
      content.uses.push_back({item.Follow("MappingSource"), target,
                              style_cache_.Join(style_set, style_cache_.Of(item))});
    } else if (item.holds_unreadable()) {
      content.pieces.push_back(
          UnevaluatedPiece(item, style_cache_.Join(style_set, style_cache_.Of(item))));
    } else {
      AppendItem(reader_, style_cache_, item, style_set, content.pieces);
    }
  }
  if (!representation.map) return content;
  const Transform origin = reader_.Axes(representation.map.Follow("MappingOrigin"));
  if (!origin.known()) return {{UnevaluatedPiece(representation.map, style_set)}};
  for (PlacedGeometry& piece : content.pieces) piece.transform = origin * piece.transform;
  for (Content::Use& use : content.uses) use.target = origin * use.target;
  return content;
}

void Evaluator::Expand(const Content::Use& use, Shape& shape) {
  const auto [entry, added] = maps_.try_emplace(use.map.index());
  Content& content = entry->second;
  if (added) {
    content = Read(Representation::OfMap(use.map));
    for (const PlacedGeometry& piece : content.pieces) kept_ += BytesOf(piece);
  }
  for (const PlacedGeometry& piece : content.pieces) {
    shape.push_back({piece.geometry, use.target * piece.transform, piece.item,
                     style_cache_.Join(use.style_set, piece.style_set)});
  }
  for (const Content::Use& inner : content.uses) {
    Expand(
        {inner.map, use.target * inner.target, style_cache_.Join(use.style_set, inner.style_set)},
        shape);
  }
}

Shape Evaluator::Evaluate(const Representation& representation) {
  if (kept_ > kMostKeptBytes) {
    maps_.clear();
    kept_ = 0;
  }
  Content content = Read(representation);
  for (const Content::Use& use : content.uses) Expand(use, content.pieces);
  // Scales can multiply up beyond what a double holds.
  for (PlacedGeometry& piece : content.pieces) {
    if (!piece.transform.known())
      return {UnevaluatedPiece(representation.instance, piece.style_set)};
  }
  return std::move(content.pieces);
}

}  // namespace ifcrev::shape
