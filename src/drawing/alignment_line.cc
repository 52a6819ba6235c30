#include "drawing/alignment_line.h"

#include <optional>
#include <utility>

#include "model/relationships.h"
#include "shape/alignment/alignment_object.h"

namespace ifcrev::drawing {
namespace {

model::ObjectId WholeOf(const model::CanonicalModel& model, model::ObjectId part) {
  if (part == model::kNoObject) return part;
  const std::vector<step::Instance> wholes = model::Linked(model, part, "IfcRelDecomposes", true);
  return wholes.empty() ? model::kNoObject : model.ObjectOf(wholes.front());
}

// The product itself, or the alignment that it is a segment of.
std::optional<shape::AlignmentObject> AlignmentOf(const model::CanonicalModel& model,
                                                  model::ObjectId product) {
  if (model.instance(product).IsA("IfcAlignmentSegment")) {
    product = WholeOf(model, WholeOf(model, product));
  }
  if (product == model::kNoObject || !model.instance(product).IsA("IfcAlignment")) return {};
  shape::AlignmentObject alignment = shape::ReadAlignmentObject(model, product);
  if (alignment.layouts.horizontal.segments.empty()) return {};
  return alignment;
}

// The distances along at which it starts and ends.
std::pair<double, double> RangeOfSegment(shape::GeometryReader& reader, step::Instance segment,
                                         const shape::DesignLayouts& layouts) {
  using Kind = shape::AlignmentLayout;
  const step::Instance design = segment.Follow("DesignParameters");
  for (const auto& [layout, kind] :
       {std::pair(&layouts.horizontal, Kind::kHorizontal),
        std::pair(&layouts.vertical, Kind::kVertical), std::pair(&layouts.cant, Kind::kCant)}) {
    const auto found = std::find(layout->segments.begin(), layout->segments.end(), design);
    if (found == layout->segments.end()) continue;
    const shape::DesignSegment own = ReadDesignSegment(reader, design, kind);
    if (kind != Kind::kHorizontal) return {own.start, own.start + own.length};
    double start = 0;
    for (auto earlier = layout->segments.begin(); earlier != found; ++earlier) {
      start += ReadDesignSegment(reader, *earlier, kind).length;
    }
    return {start, start + own.length};
  }
  return {shape::kUnknown, shape::kUnknown};
}

}  // namespace

bool HasAlignmentLine(const model::CanonicalModel& model, model::ObjectId product) {
  return AlignmentOf(model, product).has_value();
}

AlignmentLine AlignmentLineOf(shape::Evaluator& evaluator, model::ObjectId product) {
  const model::CanonicalModel& model = evaluator.model();
  const std::optional<shape::AlignmentObject> object = AlignmentOf(model, product);
  if (!object) return {};
  AlignmentLine line{.placed = object->id};
  std::optional<shape::Alignment> designed;
  const shape::Alignment* curve =
      object->curve ? evaluator.alignments().Of(object->curve) : nullptr;
  if (curve != nullptr) {
    line.placed = model.ObjectOf(object->holder);
  } else if (auto geometry = GeometryOfDesign(evaluator.reader(), object->layouts)) {
    curve = &designed.emplace(*std::move(geometry));
  }
  if (curve == nullptr || line.placed == model::kNoObject) return {};
  const auto [from, to] =
      product == object->id
          ? std::pair(curve->start(), curve->end())
          : RangeOfSegment(evaluator.reader(), model.instance(product), object->layouts);
  if (!shape::IsKnown(from) || !shape::IsKnown(to) || to < from) return {};
  for (const double station : curve->Stations(from, to)) {
    const shape::Vec3 point = curve->FrameAt(station).origin;
    if (shape::IsKnown(point)) line.points.push_back(point);
  }
  return line;
}

}  // namespace ifcrev::drawing
