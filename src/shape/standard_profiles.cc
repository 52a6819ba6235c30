// The outlines of the parameterized profiles, each centred on its bounding box.
#include <vector>

#include "shape/profiles.h"

namespace ifcrev::shape {
namespace {

struct Corner {
  double x;
  double y;
  double radius = 0;
};
using Corners = std::vector<Corner>;

// The closed polygon through the corners, with each rounded by its radius.
Path RoundedPolygon(const Corners& corners) {
  const std::size_t count = corners.size();
  const auto point = [&](std::size_t i) {
    return Vec3(corners[i % count].x, corners[i % count].y, 0);
  };
  Path path;
  path.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Vec3 tip = point(i);
    const double radius = corners[i].radius;
    if (radius == 0) {
      path.push_back({tip, tip});
      continue;
    }
    const Vec3 back = glm::normalize(point(i + count - 1) - tip);
    const Vec3 ahead = glm::normalize(point(i + 1) - tip);
    const double half = std::acos(glm::dot(back, ahead)) / 2;
    const Vec3 middle = tip + glm::normalize(back + ahead) * (radius / std::sin(half) - radius);
    const double reach = radius / std::tan(half);
    AppendArcThrough(tip + back * reach, middle, tip + ahead * reach, path);
  }
  Close(path);
  std::erase_if(path, [](const Edge& edge) { return edge.from == edge.to; });
  return path;
}

// The corners, and then their images under a mirror (backwards) or a half turn (forwards).
Corners Doubled(Corners corners, double x_sign, double y_sign) {
  const std::size_t count = corners.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Corner corner = corners[x_sign * y_sign < 0 ? count - 1 - i : i];
    corners.push_back({corner.x * x_sign, corner.y * y_sign, corner.radius});
  }
  return corners;
}

Path Rectangle(double x, double y, double radius) {
  return RoundedPolygon({{-x, -y, radius}, {x, -y, radius}, {x, y, radius}, {-x, y, radius}});
}

Path Ellipse(double x, double y) {
  return {Edge::Arc(Vec3(0), kAxisX * x, kAxisY * y, 0, 2 * kPi)};
}

class StandardProfileReader {
 public:
  StandardProfileReader(const GeometryReader& reader, step::Instance profile)
      : reader_(reader), profile_(profile) {}

  Outline Rings() const {
    if (profile_.IsA("IfcRectangleProfileDef")) return Rectangular();
    if (profile_.IsA("IfcCircleProfileDef")) return Circular();
    if (profile_.IsA("IfcEllipseProfileDef")) {
      return {{Ellipse(Size("SemiAxis1"), Size("SemiAxis2"))}};
    }
    const Corners corners = Polygon();
    if (corners.empty()) return {};
    return {{RoundedPolygon(corners)}};
  }

 private:
  double Size(step::Symbol name, double otherwise = kUnknown) const {
    return reader_.Length(profile_, name, otherwise);
  }
  double Radius(step::Symbol name) const { return Size(name, 0); }
  double Slope(step::Symbol name) const { return std::tan(reader_.Angle(profile_, name, 0)); }

  Outline Rectangular() const {
    const double x = Size("XDim") / 2;
    const double y = Size("YDim") / 2;
    Outline rings;
    rings.push_back({Rectangle(x, y, Size("RoundingRadius", Radius("OuterFilletRadius")))});
    if (const double wall = Size("WallThickness", 0); wall != 0) {
      rings.push_back({Rectangle(x - wall, y - wall, Radius("InnerFilletRadius")), true});
    }
    return rings;
  }

  Outline Circular() const {
    const double radius = Size("Radius");
    Outline rings{{Ellipse(radius, radius)}};
    if (const double wall = Size("WallThickness", 0); wall != 0) {
      rings.push_back({Ellipse(radius - wall, radius - wall), true});
    }
    return rings;
  }

  Corners Polygon() const {
    if (profile_.IsA("IfcIShapeProfileDef") || profile_.IsA("IfcAsymmetricIShapeProfileDef")) {
      return ShapeI();
    }
    if (profile_.IsA("IfcLShapeProfileDef")) return ShapeL();
    if (profile_.IsA("IfcUShapeProfileDef")) return ShapeU();
    if (profile_.IsA("IfcTShapeProfileDef")) return ShapeT();
    if (profile_.IsA("IfcCShapeProfileDef")) return ShapeC();
    if (profile_.IsA("IfcZShapeProfileDef")) return ShapeZ();
    if (profile_.IsA("IfcTrapeziumProfileDef")) return Trapezium();
    if (profile_["HeadWidth"]) return CraneRail();
    return {};
  }

  // IFC2X3 names the lower flange of an asymmetric I as it names both flanges of a plain one.
  // The schema does not say where a sloped flange has its thickness. IfcOpenShell takes the tip.
  Corners ShapeI() const {
    const bool plain = !profile_.IsA("IfcAsymmetricIShapeProfileDef");
    const double y = Size("OverallDepth") / 2;
    const double web = Size("WebThickness") / 2;
    const double low_x = Size("BottomFlangeWidth", Size("OverallWidth")) / 2;
    const double low = Size("BottomFlangeThickness", Size("FlangeThickness"));
    const double low_root = Size("BottomFlangeFilletRadius", Radius("FilletRadius"));
    const double low_edge = Size("BottomFlangeEdgeRadius", Radius("FlangeEdgeRadius"));
    const double low_slope = Slope(plain ? step::Symbol("FlangeSlope") : "BottomFlangeSlope");
    const double top_x = plain ? low_x : Size("TopFlangeWidth") / 2;
    const double top = Size("TopFlangeThickness", low);
    const double top_root = plain ? low_root : Radius("TopFlangeFilletRadius");
    const double top_edge = plain ? low_edge : Radius("TopFlangeEdgeRadius");
    const double top_slope = plain ? low_slope : Slope("TopFlangeSlope");
    return Doubled({{low_x, -y},
                    {low_x, -y + low, low_edge},
                    {web, -y + low + low_slope * (low_x - web), low_root},
                    {web, y - top - top_slope * (top_x - web), top_root},
                    {top_x, y - top, top_edge},
                    {top_x, y}},
                   -1, 1);
  }

  Corners ShapeL() const {
    const double y = Size("Depth") / 2;
    const double x = Size("Width", 2 * y) / 2;
    const double leg = Size("Thickness");
    const double slope = Slope("LegSlope");
    const double edge = Radius("EdgeRadius");
    // Where the two inner faces meet, each being `leg` thick at the middle of the profile.
    const double root_x = (leg - x - slope * (leg - y)) / (1 - slope * slope);
    return {{-x, -y},
            {x, -y},
            {x, leg - y - slope * x, edge},
            {root_x, leg - y - slope * root_x, Radius("FilletRadius")},
            {leg - x - slope * y, y, edge},
            {-x, y}};
  }

  Corners ShapeU() const {
    const double y = Size("Depth") / 2;
    const double x = Size("FlangeWidth") / 2;
    const double web = Size("WebThickness");
    const double inner = Size("FlangeThickness") - y;
    const double slope = Slope("FlangeSlope");
    return Doubled({{-x, -y},
                    {x, -y},
                    {x, inner - slope * x, Radius("EdgeRadius")},
                    {web - x, inner + slope * (x - web), Radius("FilletRadius")}},
                   1, -1);
  }

  Corners ShapeT() const {
    const double y = Size("Depth") / 2;
    const double x = Size("FlangeWidth") / 2;
    const double web = Size("WebThickness") / 2;
    const double under = y - Size("FlangeThickness");
    const double web_slope = Slope("WebSlope");
    const double slope = Slope("FlangeSlope");
    const double root_x = (web + web_slope * (under - slope * x / 2)) / (1 - web_slope * slope);
    return Doubled({{web - web_slope * y, -y, Radius("WebEdgeRadius")},
                    {root_x, under + slope * (root_x - x / 2), Radius("FilletRadius")},
                    {x, under + slope * x / 2, Radius("FlangeEdgeRadius")},
                    {x, y}},
                   -1, 1);
  }

  Corners ShapeC() const {
    const double y = Size("Depth") / 2;
    const double x = Size("Width") / 2;
    const double wall = Size("WallThickness");
    const double lip = Size("Girth") - y;
    const double inner = Radius("InternalFilletRadius");
    const double outer = inner > 0 ? inner + wall : 0;
    return Doubled({{-x, -y, outer},
                    {x, -y, outer},
                    {x, lip},
                    {x - wall, lip},
                    {x - wall, wall - y, inner},
                    {wall - x, wall - y, inner}},
                   1, -1);
  }

  // As in IfcOpenShell, a flange is measured from the middle of the web.
  Corners ShapeZ() const {
    const double y = Size("Depth") / 2;
    const double web = Size("WebThickness") / 2;
    const double x = Size("FlangeWidth");
    const double inner = Size("FlangeThickness") - y;
    return Doubled({{-web, -y},
                    {x, -y},
                    {x, inner, Radius("EdgeRadius")},
                    {web, inner, Radius("FilletRadius")}},
                   -1, -1);
  }

  Corners Trapezium() const {
    const double bottom = Size("BottomXDim");
    const double left = Size("TopXOffset");
    const double right = left + Size("TopXDim");
    const double x = (std::min(left, 0.0) + std::max(right, bottom)) / 2;
    const double y = Size("YDim") / 2;
    return {{-x, -y}, {bottom - x, -y}, {right - x, y}, {left - x, y}};
  }

  // Type A has a wide foot with a kink in it. That of type F is as wide as the head.
  Corners CraneRail() const {
    const double y = Size("OverallHeight") / 2;
    const double head = Size("HeadWidth") / 2;
    const double web = Size("WebThickness") / 2;
    const double foot = Size("BaseWidth2", 2 * head) / 2;
    Corners corners = {{foot, -y}, {foot, Size("BaseDepth1") - y}};
    if (profile_.IsA("IfcCraneRailAShapeProfileDef")) {
      corners.push_back({Size("BaseWidth4") / 2, Size("BaseDepth3") - y});
    }
    corners.insert(corners.end(), {{web, Size("BaseDepth2") - y},
                                   {web, y - Size("HeadDepth2")},
                                   {head, y - Size("HeadDepth3")},
                                   {head, y, Radius("Radius")}});
    return Doubled(std::move(corners), -1, 1);
  }

  const GeometryReader& reader_;
  step::Instance profile_;
};

}  // namespace

Outline StandardOutline(const GeometryReader& reader, step::Instance profile) {
  return StandardProfileReader(reader, profile).Rings();
}

}  // namespace ifcrev::shape
