// Take a wall of 10 m that became walls of 4 m and 6 m. Points just within each of the two are
// within the old wall, and those of a neighbour are not, so it is set aside. The two are joined
// into one solid, which drops the faces between them. Its volume is the sum of theirs, so they do
// not overlap, and its surface is that of the old wall. With a gap of 10 mm the two end faces stay,
// and the old wall has nothing there.
#include "engine/partition.h"

#include <algorithm>
#include <optional>

#include "shape/solid/plain_volume.h"
#include "shape/solid/same_solid.h"
#include "shape/solid/solid.h"

namespace ifcrev::engine {
namespace {

// What meshing a curved body coarsely may cost it. Volumes only spare the exact test.
constexpr double kVolumeSlack = 0.12;

class SolidMaker {
 public:
  SolidMaker(const shape::Vec3& centre, double tolerance, shape::Work& work)
      : to_centre_{.origin = -centre}, work_(work) {
    constexpr double kWidestClosedGap = 5e-3;
    options_.resolution = std::clamp(1.03 * tolerance, options_.resolution, kWidestClosedGap);
  }

  // Near the origin, so that coordinates in the millions cost no digits.
  shape::ElementBody BodyOf(shape::Evaluator& side, model::ObjectId element) {
    work_.Spend(shape::Work::kStepsPerFacet);
    return shape::ElementBody::Of(side, element,
                                  to_centre_ * side.placements().Locate(element).frame);
  }

  // Absent unless it has a volume.
  std::optional<shape::Solid> SolidOf(shape::Evaluator& side, const shape::ElementBody& body) {
    absl::StatusOr<shape::Solid> solid =
        shape::Solid::Of(side, body.shape, body.openings, work_, options_);
    if (absl::IsResourceExhausted(solid.status())) work_.Spend(work_.left());
    if (!solid.ok() || !(solid->volume() > 0.0)) return std::nullopt;
    return *std::move(solid);
  }

 private:
  shape::Transform to_centre_;
  shape::SolidOptions options_;
  shape::Work& work_;
};

double VolumeOf(const shape::Solid& solid) { return solid.volume().value_or(0); }

// By points behind its largest facets, most of which must be within the whole.
bool LiesWithin(const shape::Solid& part, const shape::Solid& whole, shape::Work& work) {
  constexpr std::size_t kMostPoints = 12;
  std::vector<std::pair<double, std::size_t>> by_size;
  for (std::size_t i = 0; i < part.facets().size(); ++i) {
    const shape::Facet& facet = part.facets()[i];
    if (facet.encloses) by_size.emplace_back(-glm::length(facet.AreaVector()), i);
  }
  std::sort(by_size.begin(), by_size.end());
  by_size.resize(std::min(by_size.size(), kMostPoints));
  const double depth = VolumeOf(part) / part.area() / 2;  // a quarter of a plate's thickness
  std::size_t within = 0;
  for (const auto& [size, index] : by_size) {
    const shape::Facet& facet = part.facets()[index];
    const shape::Vec3 middle = (facet.corners[0] + facet.corners[1] + facet.corners[2]) / 3.0;
    within += whole.Contains(middle - depth * facet.normal, work);
  }
  return 2 * within > by_size.size();
}

// False if formulas show that the bodies are too small for the whole.
bool MayFill(shape::Evaluator& whole_side, const shape::ElementBody& whole,
             shape::Evaluator& part_side, std::span<const shape::ElementBody> parts) {
  const std::optional<double> wanted = PlainVolume(whole_side, whole);
  if (!wanted) return true;
  double sum = 0;
  for (const shape::ElementBody& part : parts) {
    sum += PlainVolume(part_side, part).value_or(shape::kInfinity);
  }
  return sum >= *wanted * (1 - kVolumeSlack);
}

}  // namespace

std::vector<model::ObjectId> PartitionOf(shape::Evaluator& whole_side, model::ObjectId whole,
                                         shape::Evaluator& part_side,
                                         std::span<const model::ObjectId> candidates,
                                         const shape::Vec3& centre, double tolerance,
                                         shape::Work& work) {
  if (work.spent()) return {};
  SolidMaker maker(centre, tolerance, work);
  const shape::ElementBody whole_body = maker.BodyOf(whole_side, whole);
  std::vector<shape::ElementBody> bodies;
  bodies.reserve(candidates.size());
  for (const model::ObjectId each : candidates) bodies.push_back(maker.BodyOf(part_side, each));
  if (!MayFill(whole_side, whole_body, part_side, bodies)) return {};
  const std::optional<shape::Solid> wanted = maker.SolidOf(whole_side, whole_body);
  if (!wanted) return {};

  std::vector<model::ObjectId> parts;
  shape::ElementBody together;
  double volume = 0;
  double area = 0;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const shape::ElementBody& body = bodies[i];
    const std::optional<shape::Solid> part = maker.SolidOf(part_side, body);
    if (!part || !LiesWithin(*part, *wanted, work)) continue;
    parts.push_back(candidates[i]);
    volume += VolumeOf(*part);
    area += part->area();
    if (volume > VolumeOf(*wanted) * (1 + kVolumeSlack)) return {};
    together.shape.insert(together.shape.end(), body.shape.begin(), body.shape.end());
    together.openings.insert(together.openings.end(), body.openings.begin(), body.openings.end());
  }
  if (parts.size() < 2 || volume < VolumeOf(*wanted) * (1 - kVolumeSlack)) return {};

  // This too fails if one part's opening cuts another part, which it does not do in the model.
  const std::optional<shape::Solid> joined = maker.SolidOf(part_side, together);
  if (!joined) return {};
  constexpr double kRounding = 1e-7;
  const double contact = std::max(area - joined->area(), 0.0) / 2;
  if (volume - VolumeOf(*joined) > tolerance * contact + kRounding * volume) return {};
  if (!SameTrueSurface(*wanted, *joined, tolerance, work)) return {};
  return parts;
}

}  // namespace ifcrev::engine
