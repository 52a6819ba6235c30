#include "compare/alignment/alignment_versions.h"

#include "base/strings.h"
#include "compare/alignment/design_changes.h"
#include "model/describe.h"
#include "shape/alignment/stationing.h"

namespace ifcrev::compare {
namespace {

// Of all that says where it runs. An object's own hash covers only its GlobalId.
std::vector<std::uint64_t> HashesOfRun(const model::CanonicalModel& model,
                                       const shape::AlignmentObject& alignment) {
  std::vector<std::uint64_t> hashes = {alignment.curve ? model.Hash(alignment.curve) : 0};
  const shape::DesignLayouts& layouts = alignment.layouts;
  for (const auto* layout : {&layouts.horizontal, &layouts.vertical, &layouts.cant}) {
    hashes.push_back(
        layout->instance
            ? model.object(model.ObjectOf(layout->instance)).hash(model::Facet::kAttributes)
            : 0);
    for (const step::Instance segment : layout->segments)
      hashes.push_back(segment ? model.Hash(segment) : 0);
  }
  return hashes;
}

void EvaluateVersion(shape::Evaluator& side, AlignmentVersion& version) {
  version.curve = side.alignments().Of(version.object.curve);
  if (version.curve != nullptr && !version.curve->complete()) version.curve = nullptr;
  if (auto geometry = GeometryOfDesign(side.reader(), version.object.layouts)) {
    version.design = std::make_unique<shape::Alignment>(*std::move(geometry));
    if (!version.design->complete()) version.design.reset();
  }
}

// Like is compared with like, and a curve with design parameters only if there is nothing else.
// The design parameters come first.
std::vector<shape::AlignmentPair> PairsToCompare(ShapeContext& context,
                                                 const AlignmentVersions& versions) {
  const auto either = [](const AlignmentVersion& version) {
    return version.curve != nullptr ? version.curve : version.design.get();
  };
  std::vector<shape::AlignmentPair> pairs;
  if (versions.designs_compared())
    pairs.push_back({*versions.before.design, *versions.after.design, context.precision});
  const shape::Alignment* before = either(versions.before);
  const shape::Alignment* after = either(versions.after);
  if (versions.curves_compared() || (pairs.empty() && before != nullptr && after != nullptr)) {
    pairs.push_back({*before, *after, context.precision});
    if (versions.after.design)
      pairs.back().rail_head_distance = versions.after.design->geometry().rail_head_distance;
  }
  return pairs;
}

// Takes the old alignment's coordinates to the new one's, if its placement changed.
std::optional<shape::Transform> ShiftOfPlacement(ShapeContext& context, ObjectPair pair) {
  const shape::Position before = context.old_side.placements().Locate(pair.old_object);
  const shape::Position after = context.new_side.placements().Locate(pair.new_object);
  if (!before.known() || !after.known() || before.frame == after.frame) return std::nullopt;
  return after.frame.Inverse() * before.frame;
}

// Whether the two lie nearer to each other in the world than in their own coordinates.
bool IsNearerInWorld(const shape::AlignmentPair& own, const shape::Transform& shift) {
  if (own.RunTheSame()) return false;
  shape::AlignmentPair world = own;
  world.to_new = shift;
  return world.RunTheSame() || world.Deviation().greatest < own.Deviation().greatest / 10;
}

Value AlignmentValue(shape::Evaluator& side, model::ObjectId object,
                     const shape::Alignment& alignment) {
  Value box;
  if (const shape::Position world = side.placements().Locate(object); world.known()) {
    shape::Bounds bounds;
    for (const double at : alignment.Stations(alignment.start(), alignment.end(), 1e-3, 0))
      bounds.Add(world.frame(alignment.FrameAt(at).origin));
    box =
        Value::Record{{"min", CoordinatesValue(bounds.min)}, {"max", CoordinatesValue(bounds.max)}};
  }
  return Value::Record{{"shape", "alignment"}, {"bounds", std::move(box)}};
}

// To a micrometre: the search for the greatest difference leaves more digits than it knows.
double ToMicrometre(double metres) { return std::round(metres * 1e6) / 1e6 + 0.0; }

// The stretch of the segments that the values belong to.
shape::Stretch StretchOfValues(const shape::Alignment& alignment,
                               const std::vector<DesignChange>& design) {
  shape::Stretch stretch{alignment.end(), alignment.start()};
  for (const shape::DesignSegment& segment : alignment.design()) {
    if (std::none_of(design.begin(), design.end(), [&](const DesignChange& change) {
          return change.segment == segment.number && change.layout == LayoutName(segment.layout);
        })) {
      continue;
    }
    stretch = {std::min(stretch.from, segment.start),
               std::max(stretch.to, segment.start + std::fmax(segment.length, 0.0))};
  }
  return stretch.from <= stretch.to ? stretch : shape::Stretch{alignment.start(), alignment.end()};
}

// `measured` gives the figures and `designed` the design values.
Change DescribeAlignment(ShapeContext& context, const AlignmentVersions& versions,
                         const shape::AlignmentPair& measured, const shape::AlignmentPair& designed,
                         const shape::Stationing& stationing) {
  const shape::AlignmentDeviation deviation = measured.Deviation();
  std::vector<DesignChange> design = DesignChanges(designed, deviation.stretch);
  const shape::Stretch stretch = deviation.stretch.value_or(
      deviation.along > 0 ? shape::Stretch{measured.after.start(), measured.after.end()}
                          : StretchOfValues(designed.after, design));
  for (DesignChange& value : design)
    value.station = ToMicrometre(stationing.StationAt(value.station));

  Change change{.kind = ChangeKind::kGeometry,
                .representation = versions.after.object.identifier.value_or("Axis")};
  if (design.size() == 1 && !design.front().name.empty()) {
    const DesignChange& only = design.front();
    change.old_value = only.old_value;
    change.new_value = only.new_value;
    change.unit = only.unit;
    change.path = Cat(only.layout, "[", only.segment, "].", only.name);
  } else {
    change.old_value = AlignmentValue(context.old_side, versions.before.object.id, measured.before);
    change.new_value = AlignmentValue(context.new_side, versions.after.object.id, measured.after);
  }
  change.deviation = ToMicrometre(deviation.greatest);
  change.alignment = AlignmentChange{ToMicrometre(stationing.StationAt(stretch.from)),
                                     ToMicrometre(stationing.StationAt(stretch.to)),
                                     ToMicrometre(deviation.sideways),
                                     ToMicrometre(deviation.vertical),
                                     ToMicrometre(deviation.cant),
                                     ToMicrometre(deviation.along),
                                     ToMicrometre(measured.before.end() - measured.before.start()),
                                     ToMicrometre(measured.after.end() - measured.after.start()),
                                     std::move(design)};
  return change;
}

}  // namespace

std::optional<AlignmentVersions> CompareAlignment(ShapeContext& context, ObjectPair pair,
                                                  const Referents& referents) {
  const Comparison& comparison = context.comparison;
  AlignmentVersions versions{{shape::ReadAlignmentObject(comparison.old_model, pair.old_object)},
                             {shape::ReadAlignmentObject(comparison.new_model, pair.new_object)}};
  if (HashesOfRun(comparison.old_model, versions.before.object) ==
      HashesOfRun(comparison.new_model, versions.after.object)) {
    return std::nullopt;
  }
  EvaluateVersion(context.old_side, versions.before);
  EvaluateVersion(context.new_side, versions.after);
  std::vector<shape::AlignmentPair> pairs = PairsToCompare(context, versions);
  if (pairs.empty()) return std::nullopt;

  const std::optional<shape::Transform> shift = ShiftOfPlacement(context, pair);
  versions.in_world = shift && IsNearerInWorld(pairs.back(), *shift);
  const auto stationing = [](shape::Evaluator& side, const AlignmentVersion& version,
                             std::span<const model::ObjectId> all, double start) {
    return shape::Stationing(side.reader(), side.alignments(), version.object, all, start);
  };
  const auto new_stations = [&] {
    return stationing(context.new_side, versions.after, referents.of_new,
                      pairs.back().after.start());
  };
  std::vector<const shape::AlignmentPair*> differing;
  for (shape::AlignmentPair& one : pairs) {
    if (versions.in_world) one.to_new = *shift;
    // The start station may pass from a StartDistAlong to a referent.
    const double old_start = one.before.start();
    if (old_start != one.after.start() &&
        std::abs(new_stations().StationAt(one.after.start()) -
                 stationing(context.old_side, versions.before, referents.of_old, old_start)
                     .StationAt(old_start)) <= context.precision.length) {
      one.shift = one.after.start() - old_start;
    }
    versions.recut = versions.recut || !CutAlike(one);
    if (!one.RunTheSame()) differing.push_back(&one);
  }
  // A value that someone typed is a change even where the other values overrule it.
  if (differing.empty() && !versions.recut && !versions.in_world && !comparison.crosses_schemas() &&
      (versions.designs_compared() || versions.curves_compared()) &&
      !DesignChanges(pairs.front(), std::nullopt).empty()) {
    differing.push_back(&pairs.front());
  }
  if (!differing.empty()) {
    versions.change =
        DescribeAlignment(context, versions, *differing.back(), *differing.front(), new_stations());
  }
  return versions;
}

}  // namespace ifcrev::compare
