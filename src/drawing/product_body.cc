#include "drawing/product_body.h"

#include <bit>
#include <cmath>

#include "drawing/alignment_line.h"
#include "drawing/lines.h"
#include "shape/body.h"
#include "step/hash.h"

namespace ifcrev::drawing {
namespace {

// Those of its body or of the next best representation, or else the axes of a grid.
std::vector<step::Instance> ItemsToDraw(step::Instance product) {
  std::vector<step::Instance> items = shape::Body(product).BestItems();
  if (!items.empty() || !product.IsA("IfcGrid")) return items;
  for (const step::Symbol axes : std::initializer_list<step::Symbol>{"UAxes", "VAxes", "WAxes"}) {
    for (const step::Instance axis : product.FollowAll(axes)) {
      if (const step::Instance curve = axis.Follow("AxisCurve")) items.push_back(curve);
    }
  }
  return items;
}

std::optional<PlacedItems> ItemsInWorld(shape::Evaluator& evaluator, model::ObjectId product) {
  std::vector<step::Instance> items = ItemsToDraw(evaluator.model().instance(product));
  const shape::Position position = evaluator.placements().Locate(product);
  if (items.empty() || !position.known()) return std::nullopt;
  const step::Instance first = items.front();
  PlacedItems placed{{.instance = first, .items = std::move(items)}, position.frame};
  if (!evaluator.CheckSize(placed.representation).ok()) return std::nullopt;
  return placed;
}

std::uint64_t MixItems(std::uint64_t hash, const shape::Representation& representation) {
  if (representation.map) return step::Mix(hash, representation.map.hash());
  for (const step::Instance item : representation.items) hash = step::Mix(hash, item.hash());
  return hash;
}

// A drawing is only as fine as its own size asks for.
bool KeepsSize(const shape::Transform& transform) {
  return transform.known() && transform.stretch() < 2 && transform.Inverse().stretch() < 2;
}

}  // namespace

bool HasShape(const model::CanonicalModel& model, model::ObjectId product) {
  return !ItemsToDraw(model.instance(product)).empty() || HasAlignmentLine(model, product);
}

std::uint64_t MixTransform(std::uint64_t hash, const shape::Transform& transform) {
  const auto mix = [&](const Vec3& vector, double unit) {
    for (int axis = 0; axis < 3; ++axis) {
      hash = step::Mix(hash, std::bit_cast<std::uint64_t>(std::round(vector[axis] / unit) + 0.0));
    }
  };
  for (int column = 0; column < 3; ++column) mix(transform.linear[column], 1e-12);
  mix(transform.origin, 1e-6);
  return hash;
}

std::optional<ProductBody> ProductBody::Of(shape::Evaluator& evaluator, model::ObjectId product) {
  std::optional<PlacedItems> own = ItemsInWorld(evaluator, product);
  if (!own || evaluator.model().instance(product).IsA("IfcAlignmentSegment")) {
    if (AlignmentLine line = AlignmentLineOf(evaluator, product); !line.points.empty()) {
      const shape::Position position = evaluator.placements().Locate(line.placed);
      if (!position.known()) return std::nullopt;
      return ProductBody{{.place = position.frame}, {}, std::move(line.points)};
    }
  }
  if (!own) return std::nullopt;
  ProductBody body{*std::move(own)};
  for (const model::ObjectId id : shape::OpeningsOf(evaluator.model(), product)) {
    std::optional<PlacedItems> opening = ItemsInWorld(evaluator, id);
    if (!opening) continue;
    opening->place = body.own.place.Inverse() * opening->place;
    body.openings.push_back(*std::move(opening));
  }
  return body;
}

std::vector<ProductBody> ProductBody::Parts(shape::Evaluator& evaluator) const {
  if (!openings.empty() || !alignment_line.empty()) return {*this};
  std::vector<ProductBody> parts;
  ProductBody rest{{{.instance = own.representation.instance}, own.place}};
  for (const step::Instance item : own.representation.items) {
    if (const shape::Transform target = evaluator.TargetOf(item); KeepsSize(target)) {
      parts.push_back(
          {{shape::Representation::OfMap(item.Follow("MappingSource")), own.place * target}});
    } else {
      rest.own.representation.items.push_back(item);
    }
  }
  if (!rest.own.representation.items.empty()) parts.push_back(std::move(rest));
  return parts;
}

std::uint64_t ProductBody::Hash() const {
  std::uint64_t hash = MixItems(0, own.representation);
  for (const Vec3& point : alignment_line) hash = MixTransform(hash, {.origin = point});
  for (const PlacedItems& opening : openings) {
    hash = MixItems(MixTransform(hash, opening.place), opening.representation);
  }
  return hash;
}

Drawing ProductBody::Draw(shape::Evaluator& evaluator, const DrawOptions& options) const {
  if (own.representation.items.empty()) {
    Drawing line;
    AddAlignmentLine(alignment_line, {}, line);
    return line;
  }
  std::vector<shape::Shape> cuts;
  for (const PlacedItems& opening : openings) {
    cuts.push_back(evaluator.Evaluate(opening.representation));
    for (shape::PlacedGeometry& piece : cuts.back()) piece = Placed(piece, opening.place);
  }
  return DrawShape(evaluator, evaluator.Evaluate(own.representation), cuts, options);
}

}  // namespace ifcrev::drawing
