#include "shape_file/shape_file.h"

#include "base/strings.h"
#include "shape/body.h"

namespace ifcrev::shape_file {
namespace {

// The one of web-ifc's three schemas that is nearest to the model's.
std::string_view WebIfcSchema(std::string_view schema) {
  if (schema.starts_with("IFC2")) return "IFC2X3";
  return schema.starts_with("IFC4X") ? "IFC4X3" : "IFC4";
}

shape::Vec3 VectorOf(const shape::Point& point) { return {point[0], point[1], point[2]}; }

}  // namespace

std::string ShapeFile::Header() const {
  return Cat(
      "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
      "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('",
      WebIfcSchema(model_.table().schema().name()), "'));\nENDSEC;\nDATA;\n");
}

std::optional<InstanceNumber> ShapeFile::Add(model::ObjectId object) {
  const std::optional<std::string> placed = PlacedShape(object);
  if (!placed) return std::nullopt;
  const std::string product =
      writer_.Add(Cat("IFCBUILDINGELEMENTPROXY('',$,$,$,$,", *placed, ",$,$)"));
  const InstanceNumber number = writer_.last();
  for (const model::ObjectId opening : shape::OpeningsOf(model_, object)) {
    const std::optional<std::string> cut = PlacedShape(opening);
    if (!cut) continue;
    const std::string added = writer_.Add(Cat("IFCOPENINGELEMENT('',$,$,$,$,", *cut, ",$,$)"));
    writer_.Add(Cat("IFCRELVOIDSELEMENT('',$,$,$,", product, ",", added, ")"));
  }
  return number;
}

std::optional<std::string> ShapeFile::PlacedShape(model::ObjectId object) {
  const step::Instance product = model_.instance(object);
  std::optional<shape::Pose> pose = shape_queries_.WorldPose(object);
  if (!pose && product["ObjectPlacement"]) return std::nullopt;
  if (!pose) pose = {.origin = {0, 0, 0}, .x_axis = {1, 0, 0}, .z_axis = {0, 0, 1}};

  const auto direction = [&](const shape::Point& axis) {
    return writer_.Add(Cat("IFCDIRECTION(", GeometryStepWriter::Ratios(VectorOf(axis)), ")"));
  };
  std::string axes =
      writer_.Add(Cat("IFCCARTESIANPOINT(", writer_.Coordinates(VectorOf(pose->origin)), ")"));
  AppendItem(axes, direction(pose->z_axis));
  AppendItem(axes, direction(pose->x_axis));
  axes = writer_.Add(Cat("IFCAXIS2PLACEMENT3D(", axes, ")"));
  const std::string placement = writer_.Add(Cat("IFCLOCALPLACEMENT($,", axes, ")"));

  std::string items;
  for (const step::Instance item : shape::Body(product).BestItems()) {
    AppendItem(items, writer_.Copy(item));
  }
  const std::string body = writer_.Add(writer_.Body(Cat("(", items, ")")));
  return Cat(placement, ",", writer_.Add(Cat("IFCPRODUCTDEFINITIONSHAPE($,$,(", body, "))")));
}

}  // namespace ifcrev::shape_file
