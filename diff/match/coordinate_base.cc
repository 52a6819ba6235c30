#include "match/coordinate_base.h"

#include <map>
#include <string>
#include <vector>

#include "shape/object_bounds.h"

namespace ifcrev::match {
namespace {

using shape::Transform;
using shape::Vec3;

constexpr double kMuchNearer = 0.1;
constexpr double kNoMotion = 1e-4;  // metres

// The middles of some old products, each with those of the new ones that it may have become.
class ProductSample {
 public:
  ProductSample(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model)
      : old_side_(old_model), new_side_(new_model) {
    constexpr std::size_t kMost = 48;
    std::vector<model::ObjectId> products;
    for (model::ObjectId object = 0; object < old_model.objects().size(); ++object) {
      if (shape::HasExtent(old_model.instance(object))) products.push_back(object);
    }
    for (std::size_t i = 0; i < products.size(); i += 1 + products.size() / kMost) Add(products[i]);
  }

  // How many more of them follow the motion than stay at their coordinates.
  int Majority(const Transform& motion) {
    int majority = 0;
    for (const Product& product : products_) {
      const double moved = DistanceToPartner(product, motion(product.middle));
      const double stayed = DistanceToPartner(product, product.middle);
      if (moved + kNoMotion < kMuchNearer * stayed) ++majority;
      if (stayed + kNoMotion < kMuchNearer * moved) --majority;
    }
    return majority;
  }

 private:
  struct Product {
    Vec3 middle;
    std::optional<Vec3> partner;  // that of the new one with its GlobalId
    std::string ifc_class;
  };

  static std::optional<Vec3> MiddleOf(shape::Evaluator& side, model::ObjectId object) {
    const shape::Position position = side.placements().Locate(object);
    if (!position.known()) return std::nullopt;
    const shape::Bounds box = shape::BoundsOfObject(side, object);
    return position.frame(box.empty() ? Vec3(0) : box.centre());
  }

  void Add(model::ObjectId object) {
    const std::optional<Vec3> middle = MiddleOf(old_side_, object);
    if (!middle) return;
    const model::ObjectId partner = new_side_.model().Find(old_side_.model().object(object).id);
    products_.push_back({*middle,
                         partner == model::kNoObject ? std::nullopt : MiddleOf(new_side_, partner),
                         old_side_.model().instance(object).class_name()});
  }

  // Of the new products of a class whose GlobalIds are new too.
  const std::vector<Vec3>& MiddlesOfNew(const std::string& ifc_class) {
    const auto [entry, added] = new_by_class_.try_emplace(ifc_class);
    if (!added) return entry->second;
    const model::CanonicalModel& model = new_side_.model();
    for (const model::ObjectId object : model.in_file_order()) {
      if (model.instance(object).class_name() != ifc_class ||
          old_side_.model().Find(model.object(object).id) != model::kNoObject) {
        continue;
      }
      if (const auto middle = MiddleOf(new_side_, object)) entry->second.push_back(*middle);
    }
    return entry->second;
  }

  double DistanceToPartner(const Product& product, const Vec3& from) {
    if (product.partner) return glm::distance(from, *product.partner);
    double nearest = shape::kInfinity;
    for (const Vec3& middle : MiddlesOfNew(product.ifc_class))
      nearest = std::min(nearest, glm::distance(from, middle));
    return nearest;
  }

  shape::Evaluator old_side_;
  shape::Evaluator new_side_;
  std::vector<Product> products_;
  std::map<std::string, std::vector<Vec3>> new_by_class_;
};

// How far apart two motions take what stands near the old site's origin.
double GapAtSite(const CoordinateBase& base, const Transform& a, const Transform& b) {
  constexpr double kReach = 50;
  return GreatestShift(a, b, shape::Around(base.before.site_frame.origin, kReach));
}

// What becomes of the coordinates of a point that stays on the map, without any change of scale.
Transform ExpectedMotion(const CoordinateBase& base, const shape::GeoreferenceReading& reading) {
  const shape::MapFrames frames = OnOneMap(base.before, base.after, reading);
  const Transform exact = frames.after.Inverse() * frames.before;
  const Vec3& pivot = base.before.site_frame.origin;
  return Transform::FromAxes(exact(pivot), exact.linear[2], exact.linear[0]) *
         Transform{.origin = -pivot};
}

// One for each way to read the georeferences. The specification's comes first.
std::vector<Transform> ExpectedMotions(const CoordinateBase& base) {
  std::vector<Transform> motions;
  for (const bool at_site : {true, false}) {
    for (const bool swapped_world : {false, true}) {
      for (const bool turned_north : {true, false})
        motions.push_back(ExpectedMotion(base, {at_site, swapped_world, turned_north}));
    }
  }
  return motions;
}

// Where both versions are on one map, whatever the site does belongs to the georeference's change.
// Otherwise it must be what the georeferences lead one to expect.
std::optional<Transform> FindRebase(const CoordinateBase& base,
                                    const std::vector<Transform>& expected, bool on_one_map,
                                    ProductSample& sample) {
  const bool has_sites =
      base.before.site != model::kNoObject && base.after.site != model::kNoObject;
  const Transform of_site = base.after.site_frame * base.before.site_frame.Inverse();
  const double site_way = has_sites ? GapAtSite(base, of_site, {}) : 0;
  const auto fits_site = [&](const Transform& motion) {
    return GapAtSite(base, motion, of_site) < kMuchNearer * site_way;
  };
  if (site_way > kNoMotion && (on_one_map || std::ranges::any_of(expected, fits_site)) &&
      sample.Majority(of_site) >= 0) {
    return of_site;
  }
  // Of the motions that most products follow, the first.
  std::optional<Transform> best;
  int best_majority = 0;
  for (const Transform& motion : expected) {
    if (!motion.known()) continue;
    if (const int majority = sample.Majority(motion); majority > best_majority) {
      best = motion;
      best_majority = majority;
    }
  }
  return best;
}

}  // namespace

CoordinateBase FindCoordinateBase(const model::CanonicalModel& old_model,
                                  const model::CanonicalModel& new_model) {
  CoordinateBase base{shape::ReadGeoreference(old_model), shape::ReadGeoreference(new_model)};
  if (base.before.hash == base.after.hash) return base;
  const bool one_crs = UseOneCrs(base.before, base.after);
  const bool on_one_map =
      one_crs && base.before.operation.has_value() == base.after.operation.has_value();
  // A site that moves under a georeference that stays is a move like any other.
  const bool at_site = GapAtSite(base, ExpectedMotion(base, {.at_site = false}), {}) > kNoMotion;
  shape::MapFrames frames = OnOneMap(base.before, base.after, {.at_site = at_site});
  if (!frames.known() || !frames.after.Inverse().known()) return base;
  if (at_site) {
    const std::vector<Transform> expected = ExpectedMotions(base);
    ProductSample sample(old_model, new_model);
    base.rebase = FindRebase(base, expected, on_one_map, sample);
    const auto fits = [&](const Transform& motion) {
      return base.rebase && GapAtSite(base, motion, *base.rebase) <= kNoMotion;
    };
    if (base.rebase) frames.after = frames.after * *base.rebase;
    // The exporter reads the specification in another way, by which the model stays.
    if (!fits(expected.front()) && std::ranges::any_of(expected, fits))
      frames.after = frames.before;
  }
  if (on_one_map || (one_crs && base.rebase)) base.frames = frames;
  return base;
}

}  // namespace ifcrev::match
