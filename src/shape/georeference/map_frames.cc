#include "shape/georeference/map_frames.h"

#include <array>

#include "absl/strings/ascii.h"

namespace ifcrev::shape {
namespace {

Transform FrameOfOperation(const CoordinateOperation& operation) {
  // No projection distorts more. Such a Scale only fails to convert the units, as in many exports.
  constexpr double kMostDistortion = 0.1;
  const double scale =
      std::abs(operation.ground_scale - 1) < kMostDistortion ? operation.ground_scale : 1;
  Transform frame = TurnAboutZ(operation.angle());
  for (int axis = 0; axis < 3; ++axis) frame.linear[axis] *= scale * operation.factors[axis];
  frame.origin = operation.angular ? kAxisZ * operation.offset.z : operation.offset;
  return frame;
}

Transform MapFrame(const Georeference& model, const GeoreferenceReading& reading) {
  const Transform world =
      model.operation.has_value() != reading.swapped_world ? model.world.Inverse() : model.world;
  if (model.operation) return FrameOfOperation(*model.operation) * world;
  return TurnAboutZ(reading.turned_north ? std::atan2(model.north.x, model.north.y) : 0) * world;
}

// Of models without an operation. What only one of them states says nothing of a move.
void PlaceBySites(const Georeference& before, const Georeference& after, bool at_site,
                  MapFrames& frames) {
  const Vec3 site_move =
      at_site ? frames.after(after.site_frame.origin) - frames.before(before.site_frame.origin)
              : Vec3(0);
  if (before.latitude && before.longitude && after.latitude && after.longitude) {
    frames.after.origin += GroundOffset({*before.longitude, *before.latitude, 0},
                                        {*after.longitude, *after.latitude, 0}) -
                           Vec3(site_move.x, site_move.y, 0);
  }
  if (before.elevation && after.elevation)
    frames.after.origin.z += *after.elevation - *before.elevation - site_move.z;
}

// "EPSG:25832" and "epsg 25832" are one.
std::string CrsKey(const Georeference& model, const char* attribute) {
  const auto found = model.crs.find(attribute);
  std::string key = found == model.crs.end() ? "" : absl::AsciiStrToLower(found->second);
  std::erase_if(key, [](char letter) { return absl::ascii_isspace(letter) || letter == ':'; });
  return key;
}

}  // namespace

Transform TurnAboutZ(double angle) {
  const double cosine = std::cos(angle);
  const double sine = std::sin(angle);
  return {{Vec3(cosine, sine, 0), Vec3(-sine, cosine, 0), kAxisZ}};
}

Vec3 GroundOffset(const Vec3& from, const Vec3& to) {
  constexpr double kEquatorRadius = 6378137;
  constexpr double kFlattening = 1 / 298.257223563;
  constexpr double kSquaredEccentricity = kFlattening * (2 - kFlattening);
  const double latitude = (from.y + to.y) / 2;
  const double squeeze = 1 - kSquaredEccentricity * std::pow(std::sin(latitude), 2);
  const double normal_radius = kEquatorRadius / std::sqrt(squeeze);
  const double meridian_radius = normal_radius * (1 - kSquaredEccentricity) / squeeze;
  return {std::remainder(to.x - from.x, 2 * kPi) * normal_radius * std::cos(latitude),
          (to.y - from.y) * meridian_radius, 0};
}

MapFrames OnOneMap(const Georeference& before, const Georeference& after,
                   const GeoreferenceReading& reading) {
  MapFrames frames{MapFrame(before, reading), MapFrame(after, reading)};
  if (!before.operation && !after.operation) {
    PlaceBySites(before, after, reading.at_site, frames);
  } else if (before.operation && after.operation && before.operation->angular &&
             after.operation->angular) {
    frames.after.origin += GroundOffset(before.operation->offset, after.operation->offset);
  }
  return frames;
}

bool UseOneCrs(const Georeference& before, const Georeference& after) {
  if (before.operation && after.operation && before.operation->angular != after.operation->angular)
    return false;
  return std::ranges::all_of(std::array{"Name", "VerticalDatum"}, [&](const char* attribute) {
    const std::string a = CrsKey(before, attribute);
    const std::string b = CrsKey(after, attribute);
    return a.empty() || b.empty() || a == b;
  });
}

}  // namespace ifcrev::shape
