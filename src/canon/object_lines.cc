#include "canon/object_lines.h"

#include <cmath>
#include <utility>

#include "base/strings.h"
#include "canon/formatting.h"
#include "model/connections.h"
#include "model/facets.h"
#include "model/parts.h"
#include "model/properties.h"
#include "model/relationships.h"
#include "text/printable.h"

namespace ifcrev::canon {
namespace {

std::vector<Lines> OwnAttributeLines(const model::CanonicalModel& model, step::Instance instance,
                                     ResourceText& text) {
  std::vector<Lines> groups;
  ForEachContent(instance, [&](const step::Slot& slot, step::Parameter value) {
    const auto facet = model::FacetOfAttribute(instance, slot, model.parts().project);
    // The heading has the name.
    if (facet != model::Facet::kAttributes || slot.symbol == "Name") return;
    groups.push_back(AttributeLines(text, "attribute " + slot.name, instance, slot, value));
  });
  return groups;
}

Lines PropertyLines(const model::Property& property, ResourceText& text) {
  const step::Instance instance = property.instance;
  const std::string path = text::Printable(
      Cat(property.quantity ? "quantity " : "property ", property.set, ".", property.name));
  const std::vector<const step::Slot*> slots = model::ValueSlots(property);
  if (slots.size() != 1) return ContentLines(text, path, instance);
  const step::Slot& main = *slots.front();
  Lines lines = AttributeLines(text, path, instance, main, instance[main.symbol]);
  if (model::IsPredefinedSet(instance)) return lines;
  ForEachContent(instance, [&](const step::Slot& slot, step::Parameter value) {
    if (slot.symbol == main.symbol || slot.symbol == "Name") return;
    Append(lines.front(), "; ", slot.name, " ", text.Attribute(instance, slot, value));
  });
  return lines;
}

std::string LinkPath(const model::CanonicalModel& model, model::ObjectId object,
                     const model::Link& link) {
  switch (link.facet) {
    case model::Facet::kType:
      return "type";
    case model::Facet::kMaterial:
      return "material";
    case model::Facet::kClassification:
      return "classification";
    case model::Facet::kSpatial:
      return model.table()[link.relationship].IsA("IfcRelContainedInSpatialStructure")
                 ? "contained in"
                 : "referenced in";
    default:
      return "relationship " + model::RoleName(model, object, link);
  }
}

Value Triple(const shape::Point& point) { return Value::List{point[0], point[1], point[2]}; }

std::string PoseText(const shape::Pose& pose) {
  const auto axis = [](shape::Point direction) {
    for (double& ratio : direction) ratio = Snapped(ratio, 1e-4);
    return direction;
  };
  const std::string origin = RoundedText(Triple(pose.origin), "m");
  if (axis(pose.z_axis) != shape::Point{0, 0, 1}) {
    return Cat(origin, ", x axis ", RoundedText(Triple(axis(pose.x_axis))), ", z axis ",
               RoundedText(Triple(axis(pose.z_axis))));
  }
  const std::string turn = RoundedText(std::atan2(pose.x_axis[1], pose.x_axis[0]), "rad");
  if (turn == "0 deg") return origin;
  return Cat(origin, ", turned ", turn == "-180 deg" ? "180 deg" : turn);
}

Lines PlacementLines(step::Instance instance, const std::optional<shape::Pose>& pose,
                     ResourceText& text) {
  if (pose) return {"placement = " + PoseText(*pose)};
  const step::Instance placement = instance.Follow("ObjectPlacement");
  return placement ? Lines{"placement = " + text.Mention(placement)} : Lines();
}

Lines RepresentationLines(const shape::RepresentationSummary& summary) {
  const std::string name = summary.identifier.empty() ? "" : " " + summary.identifier;
  std::string line = Cat("shape", name, " = ", summary.description);
  if (summary.bounds) {
    shape::Point size = summary.bounds->max;
    for (std::size_t i = 0; i < size.size(); ++i) size[i] -= summary.bounds->min[i];
    Append(line, ", size ", RoundedText(Triple(size), "m"));
  }
  Lines lines = {text::Printable(Cat(line, " ", ShortDigest(summary.digest)))};
  for (const std::string& style : summary.styles) {
    lines.push_back(text::Printable(Cat("style", name, " = ", style)));
  }
  return lines;
}

}  // namespace

Lines ObjectLines::Of(model::ObjectId object) {
  const step::Instance instance = model_.instance(object);
  Lines lines;
  AppendSorted(OwnAttributeLines(model_, instance, text_), lines);

  std::vector<Lines> links;
  for (const model::Link& written : model_.links(object)) {
    const model::Link link = model::InCanonicalDirection(model_, object, written);
    if (link.reported && link.facet != model::Facet::kProperties) {
      links.push_back(OfLink(object, link));
    }
  }
  AppendSorted(std::move(links), lines);
  AppendSorted({PlacementLines(instance, shape_queries_.OwnPose(object), text_)}, lines);

  std::vector<Lines> shapes;
  for (const shape::RepresentationSummary& summary : shape_queries_.Representations(object)) {
    shapes.push_back(RepresentationLines(summary));
  }
  AppendSorted(std::move(shapes), lines);

  std::vector<Lines> properties;
  for (const model::Property& property : model::OwnProperties(model_, object)) {
    properties.push_back(PropertyLines(property, text_));
  }
  AppendSorted(std::move(properties), lines);
  return lines;
}

Lines ObjectLines::OfLink(model::ObjectId object, const model::Link& link) {
  const std::string path = LinkPath(model_, object, link);
  Lines lines = ReferenceLines(text_, path, model_.table()[link.other]);
  if (link.facet != model::Facet::kRelationships) return lines;
  const Lines& data = OwnData(model_.table()[link.relationship]);
  Append(lines.front(), " by ", data.front().substr(std::string_view(" = ").size()));
  for (std::size_t i = 1; i < data.size(); ++i) lines.push_back(path + data[i]);
  return lines;
}

const Lines& ObjectLines::OwnData(step::Instance relationship) {
  Lines& data = relationship_data_[relationship.index()];
  if (!data.empty()) return data;
  const step::Layout& layout = relationship.layout();
  std::vector<step::Symbol> ends;
  for (const std::size_t end : {layout.relating, layout.related}) {
    if (end < layout.slots.size()) ends.push_back(layout.slots[end].symbol);
  }
  return data = ContentLines(text_, "", relationship, ends);
}

}  // namespace ifcrev::canon
