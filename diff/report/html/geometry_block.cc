#include "report/html/geometry_block.h"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

namespace ifcrev::report::html {
namespace {

using shape::Vec3;

constexpr double kCoarsestGrid = 5e-4;  // metres
constexpr double kOriginGrid = 1e-4;
constexpr double kFurthestCoordinate = 1e9;

void AppendVarint(std::uint64_t number, std::string& bytes) {
  for (; number >= 0x80; number >>= 7) bytes.push_back(static_cast<char>(number | 0x80));
  bytes.push_back(static_cast<char>(number));
}

void AppendZigzag(std::int64_t number, std::string& bytes) {
  AppendVarint(number < 0 ? -2 * number - 1 : 2 * number, bytes);
}

void AppendFloat(double number, std::string& bytes) {
  // Rounding noise in place of a 0 would not compress.
  const auto bits =
      std::bit_cast<std::uint32_t>(static_cast<float>(std::abs(number) < 1e-12 ? 0 : number));
  for (int shift = 0; shift < 32; shift += 8) bytes.push_back(static_cast<char>(bits >> shift));
}

// Numbers the points of a grid in the order of their first use.
class GridPoints {
 public:
  GridPoints(const Vec3& origin, double step) : origin_(origin), step_(step) {}

  std::size_t size() const { return points_.size(); }

  void AppendCorner(const Vec3& point, std::string& bytes) {
    const Vec3 steps = (point - origin_) / step_;
    const Point on_grid = {std::llround(steps.x), std::llround(steps.y), std::llround(steps.z)};
    const auto [known, is_new] = numbers_.try_emplace(on_grid, points_.size());
    AppendVarint(points_.size() - known->second, bytes);
    if (is_new) points_.push_back(on_grid);
  }

  void AppendCoordinates(std::string& bytes) const {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      std::int64_t last = 0;
      for (const Point& point : points_) {
        AppendZigzag(point[axis] - last, bytes);
        last = point[axis];
      }
    }
  }

 private:
  using Point = std::array<std::int64_t, 3>;

  Vec3 origin_;
  double step_;
  std::vector<Point> points_;
  absl::flat_hash_map<Point, std::size_t> numbers_;
};

}  // namespace

std::shared_ptr<const PackedMesh> PackMesh(const drawing::Drawing& drawing) {
  // A small part, such as a bolt, gets a finer grid, until it spans so many steps.
  constexpr double kFewestSteps = 256;
  constexpr int kMostHalvings = 10;
  if (drawing.empty()) return nullptr;
  shape::Bounds bounds;
  for (const Vec3& point : drawing.points) bounds.Add(point);
  for (const drawing::Segment& curve : drawing.curves) bounds.Add(curve.bounds());
  const double size = glm::distance(bounds.min, bounds.max);
  if (!(size < kFurthestCoordinate)) return nullptr;
  int halvings = 0;
  while (halvings < kMostHalvings && std::ldexp(size, halvings) < kFewestSteps * kCoarsestGrid) {
    ++halvings;
  }

  GridPoints points(bounds.min, std::ldexp(kCoarsestGrid, -halvings));
  std::string corners;
  for (const drawing::Triangle& triangle : drawing.triangles) {
    for (const std::uint32_t corner : triangle.corners) {
      points.AppendCorner(drawing.points[corner], corners);
    }
  }
  for (const auto* lines : {&drawing.edges, &drawing.curves}) {
    for (const drawing::Segment& line : *lines) {
      points.AppendCorner(line.from, corners);
      points.AppendCorner(line.to, corners);
    }
  }
  PackedMesh mesh{bounds.min};
  AppendVarint(halvings, mesh.bytes);
  AppendVarint(points.size(), mesh.bytes);
  AppendVarint(drawing.triangles.size(), mesh.bytes);
  AppendVarint(drawing.edges.size() + drawing.curves.size(), mesh.bytes);
  points.AppendCoordinates(mesh.bytes);
  mesh.bytes += corners;
  return std::make_shared<const PackedMesh>(std::move(mesh));
}

bool GeometryBlock::Add(std::span<const MeshUse> uses, std::size_t max_size) {
  std::string bytes;
  std::size_t count = 0;
  std::vector<const PackedMesh*> added;
  for (const auto& [mesh, place] : uses) {
    if (mesh == nullptr) continue;
    const Vec3 origin = place(mesh->origin);
    if (!(glm::length(origin) < kFurthestCoordinate)) continue;
    ++count;
    const auto [known, is_new] = mesh_numbers_.try_emplace(mesh->bytes, mesh_numbers_.size());
    AppendVarint(known->second, bytes);
    if (is_new) {
      bytes += mesh->bytes;
      added.push_back(mesh.get());
    }
    for (int i = 0; i < 9; ++i) AppendFloat(place.linear[i / 3][i % 3], bytes);
    for (int i = 0; i < 3; ++i) AppendZigzag(std::llround(origin[i] / kOriginGrid), bytes);
  }
  std::string shape;
  AppendVarint(count, shape);
  shape += bytes;

  const auto fits = [&] { return gzip_.Size() + GzipBlock::Growth(shape.size()) <= max_size; };
  if (!fits()) gzip_.Flush();
  if (!fits()) {
    for (const PackedMesh* mesh : added) mesh_numbers_.erase(mesh->bytes);
    return false;
  }
  gzip_.Append(shape);
  return true;
}

}  // namespace ifcrev::report::html
