#include "shape/tessellation/sweeps.h"

#include <deque>

#include "shape/curves.h"
#include "shape/path_parts.h"
#include "shape/tessellation/directrix_frames.h"
#include "shape/tessellation/mitres.h"
#include "shape/tessellation/sections.h"

namespace ifcrev::shape {
namespace {

// A profile's x axis points to the left of an alignment, and its y axis up.
constexpr Transform kAcrossAlignment{.linear = {kAxisY, kAxisZ, kAxisX}};

Outline DiskOf(GeometryReader& reader, step::Instance solid) {
  Outline disk;
  for (const double radius :
       {reader.Length(solid, "Radius"), reader.Length(solid, "InnerRadius", 0)}) {
    if (radius == 0 && !disk.empty()) break;
    disk.push_back(
        {{Edge::Arc(Vec3(0), kAxisX * radius, kAxisY * radius, 0, 2 * kPi)}, !disk.empty()});
  }
  return disk;
}

// Collects spans, and keeps what they point at.
class SweepBuilder {
 public:
  explicit SweepBuilder(const Fineness& fineness) : fineness_(fineness) {}

  const ProfileBlend& Keep(ProfileBlend blend) { return blends_.emplace_back(std::move(blend)); }

  // False once there are too many.
  bool Add(LoftSpan span) {
    for (const Chords& ring : *span.rings) faces_ += ring.points.size();
    spans_.push_back(std::move(span));
    return faces_ <= fineness_.most_faces;
  }

  absl::StatusOr<Tessellation> Build(bool solid) {
    Mitre(spans_);
    return Loft(spans_, solid, fineness_);
  }

 private:
  const Fineness& fineness_;
  std::deque<ProfileBlend> blends_;
  std::vector<LoftSpan> spans_;
  std::size_t faces_ = 0;
};

// Where one cross section of a sectioned solid would be at any distance, given its offsets.
class SectionPosition {
 public:
  // `position` is an instance, or in some release candidates a bare distance.
  SectionPosition(GeometryReader& reader, Alignments& alignments, step::Instance solid,
                  step::Parameter position)
      : alignments_(&alignments),
        curve_(solid.Follow("Directrix")),
        position_(position.instance()),
        distance_(position_ ? alignments.DistanceAlong(position_)
                            : position.real(kUnknown) * reader.metres_per_unit()) {
    const step::Parameter vertical = solid["FixedAxisVertical"];
    if (vertical && !position_.Follow("Axis")) vertical_ = vertical.boolean(true);
  }

  double distance() const { return distance_; }

  Transform At(double distance) const {
    const auto on_curve = [&] { return alignments_->Of(curve_)->FrameAt(distance); };
    Transform frame = position_ ? alignments_->FrameOf(position_, curve_, distance) : on_curve();
    if (vertical_) {
      frame.linear = *vertical_ ? Transform::FromAxes(Vec3(0), kAxisZ, frame.linear[0]).linear
                                : on_curve().linear;
    }
    return frame * kAcrossAlignment;
  }

 private:
  Alignments* alignments_;
  step::Instance curve_;
  step::Instance position_;
  double distance_;
  std::optional<bool> vertical_;  // FixedAxisVertical, in the schemas that have it
};

// Between two given sections, both their shape and their offsets change evenly.
LoftSpan SpanBetween(const Alignment& alignment, const ProfileBlend& blend,
                     const SectionPosition& first, const SectionPosition& second, double from,
                     double to) {
  const auto share = [&](double station) {
    return (station - first.distance()) / (second.distance() - first.distance());
  };
  const auto section = [=, &blend, &first, &second](double t) {
    const double station = StationBetween(from, to, t);
    return blend.At(share(station), first.At(station), second.At(station));
  };
  const auto frame = [=, &alignment, &first, &second](double t) {
    const double station = StationBetween(from, to, t);
    const Vec3 normal =
        glm::mix(first.At(station).linear[2], second.At(station).linear[2], share(station));
    return Transform::FromAxes(alignment.FrameAt(station).origin, normal, kAxisZ);
  };
  return {&blend.rings, section, frame};
}

absl::StatusOr<std::vector<DividedProfile>> ReadCrossSections(GeometryReader& reader,
                                                              step::Instance item,
                                                              const Fineness& fineness) {
  const std::vector<step::Instance> profiles = item.FollowAll("CrossSections");
  if (profiles.size() < 2 || profiles.size() != item["CrossSectionPositions"].size()) {
    return absl::UnimplementedError("its cross sections and their positions do not correspond");
  }
  return DivideProfiles(reader, profiles, fineness);
}

}  // namespace

absl::StatusOr<Tessellation> TessellateSweep(GeometryReader& reader, Alignments& alignments,
                                             step::Instance item, const Fineness& fineness) {
  const absl::StatusOr<DividedProfile> profile =
      item.IsA("IfcSweptDiskSolid") ? DivideProfile(DiskOf(reader, item), fineness)
                                    : DivideProfile(reader, item.Follow("SweptArea"), fineness);
  if (!profile.ok()) return profile.status();
  const auto parts = ReadDirectrixParts(reader, alignments, item);
  if (!parts.ok()) return parts.status();
  SweepBuilder sweep(fineness);
  for (const DirectrixPart& part : *parts) {
    const auto section = [&](double t) { return SectionOf(profile->rings, part.frame(t)); };
    if (!sweep.Add({&profile->rings, section, std::cref(part.frame), part.steps, part.sag})) {
      return TooManyFaces(fineness);
    }
  }
  return sweep.Build(profile->closed());
}

absl::StatusOr<Tessellation> TessellateSectioned(GeometryReader& reader, Alignments& alignments,
                                                 step::Instance item, const Fineness& fineness) {
  const Alignment* alignment = alignments.Of(item.Follow("Directrix"));
  if (alignment == nullptr) return absl::UnimplementedError("its directrix cannot be evaluated");
  const auto profiles = ReadCrossSections(reader, item, fineness);
  if (!profiles.ok()) return profiles.status();
  std::vector<SectionPosition> positions;
  for (const step::Parameter position : item["CrossSectionPositions"]) {
    positions.emplace_back(reader, alignments, item, position);
    if (!IsKnown(positions.back().distance())) {
      return absl::UnimplementedError("a cross section has no position");
    }
  }
  SweepBuilder sweep(fineness);
  for (std::size_t i = 1; i < positions.size(); ++i) {
    const double from = positions[i - 1].distance();
    const double to = positions[i].distance();
    if (std::abs(to - from) < 1e-6) continue;
    absl::StatusOr<ProfileBlend> blend = Blend((*profiles)[i - 1], (*profiles)[i]);
    if (!blend.ok()) return blend.status();
    const ProfileBlend& kept = sweep.Keep(*std::move(blend));
    std::vector<double> stations = alignment->Stations(std::min(from, to), std::max(from, to));
    if (to < from) std::reverse(stations.begin(), stations.end());
    for (std::size_t k = 1; k < stations.size(); ++k) {
      if (std::abs(stations[k] - stations[k - 1]) > 1e-8 &&
          !sweep.Add(SpanBetween(*alignment, kept, positions[i - 1], positions[i], stations[k - 1],
                                 stations[k]))) {
        return TooManyFaces(fineness);
      }
    }
  }
  return sweep.Build(item.IsA("IfcSolidModel") && profiles->front().closed());
}

// The spine carries each section to the next, and the one fades into the other on the way.
absl::StatusOr<Tessellation> TessellateSpine(GeometryReader& reader, step::Instance item,
                                             const Fineness& fineness) {
  Budget budget(item.table());
  const std::optional<Path> curve = ReadCurve(reader, item.Follow("SpineCurve"), budget);
  if (!curve) return absl::UnimplementedError("its spine cannot be evaluated");
  const auto profiles = ReadCrossSections(reader, item, fineness);
  if (!profiles.ok()) return profiles.status();
  const std::vector<step::Instance> positions = item.FollowAll("CrossSectionPositions");
  const Path spine = ByDistance(*curve);
  if (positions.size() != profiles->size()) return absl::UnimplementedError("it lacks a position");
  if (positions.size() * spine.size() > 100 * fineness.most_faces) return TooManyFaces(fineness);
  SweepBuilder sweep(fineness);
  for (std::size_t i = 1; i < positions.size(); ++i) {
    const Transform first = reader.Axes(positions[i - 1]);
    const Transform second = reader.Axes(positions[i]);
    const double from = ParameterOf(spine, first.origin);
    double to = ParameterOf(spine, second.origin);
    if (to <= from && IsClosed(spine)) to = SpanOf(spine);
    const Path between = PartOf(spine, from, to);
    if (between.empty()) return absl::UnimplementedError("its cross sections are out of order");
    absl::StatusOr<ProfileBlend> blend = Blend((*profiles)[i - 1], (*profiles)[i]);
    if (!blend.ok()) return blend.status();
    const ProfileBlend* kept = &sweep.Keep(*std::move(blend));
    const std::vector<DirectrixPart> parts = UntwistedParts(between, first.linear[0]);
    const Transform first_in_frame = parts.front().frame(0).Inverse() * first;
    const Transform second_in_frame = parts.back().frame(1).Inverse() * second;
    double done = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const double share = between[k].span / (to - from);
      const auto section = [=, frame = parts[k].frame](double t) {
        const Transform here = frame(t);
        return kept->At(done + share * t, here * first_in_frame, here * second_in_frame);
      };
      // At a corner of the spine that has a section, that section is the mitre.
      const auto frame = [=, own = parts[k].frame, starts = k == 0,
                          ends = k + 1 == parts.size()](double t) {
        return starts && t == 0 ? first : ends && t == 1 ? second : own(t);
      };
      if (!sweep.Add({&kept->rings, section, frame, parts[k].steps, parts[k].sag})) {
        return TooManyFaces(fineness);
      }
      done += share;
    }
  }
  return sweep.Build(profiles->front().closed());
}

}  // namespace ifcrev::shape
