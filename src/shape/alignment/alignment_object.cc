#include "shape/alignment/alignment_object.h"

#include "model/relationships.h"
#include "shape/evaluator.h"

namespace ifcrev::shape {
namespace {

// Exporters both nest and aggregate.
std::vector<step::Instance> NestedIn(const model::CanonicalModel& model, model::ObjectId whole) {
  return model::Linked(model, whole, "IfcRelDecomposes", false);
}

// The first layout of a class. Its objects are added to `parts`.
DesignLayouts::Layout FindLayout(const model::CanonicalModel& model, model::ObjectId alignment,
                                 step::Symbol ifc_class, std::vector<model::ObjectId>& parts) {
  for (const step::Instance layout : NestedIn(model, alignment)) {
    if (!layout.IsA(ifc_class)) continue;
    DesignLayouts::Layout found{layout, layout.FollowAll("Segments")};
    const bool lists_them = !found.segments.empty();  // as in IFC4X3_RC2
    parts.push_back(model.ObjectOf(layout));
    for (const step::Instance segment : NestedIn(model, parts.back())) {
      if (!segment.IsA("IfcAlignmentSegment")) continue;
      parts.push_back(model.ObjectOf(segment));
      const step::Instance design = segment.Follow("DesignParameters");
      if (!lists_them)
        found.segments.push_back(design ? design : segment.Follow("GeometricParameters"));
    }
    return found;
  }
  return {};
}

int RankOfCurve(step::Instance curve, const std::string& identifier) {
  if (curve.IsA("IfcSegmentedReferenceCurve")) return 4;
  if (curve.IsA("IfcGradientCurve")) return 3;
  return identifier == "Axis" ? 2 : 1;
}

// Some exporters give the curves to the layouts, and none or only some to the alignment.
void FindCurve(step::Instance instance, AlignmentObject& alignment) {
  const auto is_curve = [](step::Instance item) {
    return item.IsA("IfcCurve") || IsCurveOfAlignment(item);
  };
  alignment.curve = instance.Follow("Axis");
  int best = alignment.curve ? 2 : 0;
  const DesignLayouts& layouts = alignment.layouts;
  for (const step::Instance holder :
       {instance, layouts.horizontal.instance, layouts.vertical.instance, layouts.cant.instance}) {
    for (const Representation& representation : RepresentationsOf(holder)) {
      const std::vector<step::Instance>& items = representation.items;
      if (items.empty() || !std::all_of(items.begin(), items.end(), is_curve)) continue;
      if (holder == instance) alignment.curve_identifiers.push_back(representation.identifier);
      const int rank = RankOfCurve(items.front(), representation.identifier);
      // A layout's plan does not replace a curve of the alignment itself.
      const bool only_plan = holder != instance && alignment.holder == instance && rank <= 2;
      if (items.size() > 1 || rank <= best || only_plan) continue;
      best = rank;
      alignment.curve = items.front();
      alignment.identifier = representation.identifier;
      alignment.holder = holder;
    }
    if (alignment.curve && !alignment.holder) alignment.holder = instance;
  }
}

}  // namespace

AlignmentObject ReadAlignmentObject(const model::CanonicalModel& model, model::ObjectId id) {
  AlignmentObject alignment{.id = id};
  for (const step::Instance whole : model::Linked(model, id, "IfcRelDecomposes", true)) {
    if (whole.IsA("IfcAlignment")) alignment.parent = model.ObjectOf(whole);
  }
  const auto own = [&](step::Symbol ifc_class, AlignmentLayout kind) {
    std::vector<model::ObjectId> parts;
    DesignLayouts::Layout layout = FindLayout(model, id, ifc_class, parts);
    for (const model::ObjectId part : parts) alignment.parts.emplace_back(part, kind);
    return layout;
  };
  alignment.layouts = {own("IfcAlignmentHorizontal", AlignmentLayout::kHorizontal),
                       own("IfcAlignmentVertical", AlignmentLayout::kVertical),
                       own("IfcAlignmentCant", AlignmentLayout::kCant)};
  FindCurve(model.instance(id), alignment);
  if (!alignment.layouts.horizontal.instance && alignment.layouts.vertical.instance &&
      alignment.parent != model::kNoObject) {
    std::vector<model::ObjectId> of_parent;
    alignment.layouts.horizontal =
        FindLayout(model, alignment.parent, "IfcAlignmentHorizontal", of_parent);
  }
  return alignment;
}

}  // namespace ifcrev::shape
