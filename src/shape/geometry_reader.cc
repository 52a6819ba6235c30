#include "shape/geometry_reader.h"

namespace ifcrev::shape {
namespace {

// Files define the degree with as few digits as 0.01745, and mean 360 of them to be a whole turn.
double ExactIfDegree(double radians) {
  constexpr double kDegree = kPi / 180;
  return std::abs(radians / kDegree - 1) < 3e-4 ? kDegree : radians;
}

}  // namespace

GeometryReader::GeometryReader(const model::CanonicalModel& model)
    : model_(model),
      metres_(model.units().length().factor),
      radians_(ExactIfDegree(model.units().angle().factor)) {}

Vec3 GeometryReader::Triple(step::Instance instance) {
  numbers_.clear();
  instance.parameters().AppendReals(numbers_);
  if (numbers_.empty() || numbers_.size() > 3) return Vec3(kUnknown);
  numbers_.resize(3);
  return {numbers_[0], numbers_[1], numbers_[2]};
}

Vec3 GeometryReader::Point(step::Instance point) {
  if (!point.IsA("IfcCartesianPoint")) {
    point = point.Follow("VertexGeometry");
    if (!point.IsA("IfcCartesianPoint")) return Vec3(kUnknown);
  }
  return Triple(point) * metres_;
}

std::vector<Vec3> GeometryReader::PointList(step::Instance list) {
  const step::Parameter coordinates = list["CoordList"];
  if (coordinates.begin() == coordinates.end()) return {};
  const std::size_t width = (*coordinates.begin()).size();
  numbers_.clear();
  coordinates.AppendReals(numbers_);
  if (width < 2 || width > 3 || numbers_.size() % width != 0) return {};
  std::vector<Vec3> points;
  points.reserve(numbers_.size() / width);
  for (std::size_t i = 0; i < numbers_.size(); i += width) {
    points.push_back(Vec3(numbers_[i], numbers_[i + 1], width == 3 ? numbers_[i + 2] : 0) *
                     metres_);
  }
  return points;
}

Vec3 GeometryReader::Direction(step::Instance direction, const Vec3& otherwise) {
  if (!direction) return otherwise;
  return direction.IsA("IfcDirection") ? glm::normalize(Triple(direction)) : Vec3(kUnknown);
}

Transform GeometryReader::Axes(step::Instance placement) {
  if (!placement) return {};
  const Vec3 origin = Point(placement.Follow("Location"));
  const step::Instance z = placement.Follow("Axis");
  const step::Instance x = placement.Follow("RefDirection");
  if (!z && !x) return {.origin = origin};
  return Transform::FromAxes(origin, Direction(z, kAxisZ), Direction(x, kAxisX));
}

Transform GeometryReader::Operator(step::Instance transformation) {
  if (!transformation) return {};
  const Vec3 second = Direction(transformation.Follow("Axis2"), kAxisY);
  const bool flat = !transformation.IsA("IfcCartesianTransformationOperator3D");
  const Vec3 first =
      Direction(transformation.Follow("Axis1"), flat ? Vec3(second.y, -second.x, 0) : kAxisX);
  Transform result = Transform::FromAxes(Point(transformation.Follow("LocalOrigin")),
                                         Direction(transformation.Follow("Axis3"), kAxisZ), first);
  // IfcBaseAxis turns y towards Axis2. In space that is (0, 1, 0) if unset, so Axis1 alone can
  // mirror. Where it is square to y the function has no result, and nothing is mirrored.
  if ((!flat || transformation.Follow("Axis2")) && glm::dot(second, result.linear[1]) < -1e-6) {
    result.linear[1] *= -1;
  }
  const double scale = transformation["Scale"].real(1);
  result.linear[0] *= scale;
  result.linear[1] *= transformation["Scale2"].real(scale);
  result.linear[2] *= transformation["Scale3"].real(scale);
  return result;
}

}  // namespace ifcrev::shape
