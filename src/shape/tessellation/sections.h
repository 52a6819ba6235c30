// Turns profiles into the sections of a loft, and says which points of two belong together.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/tessellation/loft.h"

namespace ifcrev::shape {

struct DividedProfile {
  Rings rings;
  std::vector<std::string> tags;  // none, or one for each point of the first ring

  bool closed() const { return rings.front().closed(); }
};

// The rings must not be empty.
absl::StatusOr<DividedProfile> DivideProfile(const Outline& outline, const Fineness& fineness);
absl::StatusOr<DividedProfile> DivideProfile(GeometryReader& reader, step::Instance profile,
                                             const Fineness& fineness);
// Profiles with the same number of edges get the same number of points on each edge.
absl::StatusOr<std::vector<DividedProfile>> DivideProfiles(
    GeometryReader& reader, const std::vector<step::Instance>& profiles, const Fineness& fineness);

Section SectionOf(const Rings& rings, const Transform& place = {});

// One profile that changes evenly into another.
struct ProfileBlend {
  Rings rings;  // with the first one's points, and the larger of the two sags
  Section first;
  Section second;

  // Each in its own place. `share` is 0 for the first and 1 for the second.
  Section At(double share, const Transform& first_place, const Transform& second_place) const;
};

// Points belong together by their tags, and else by their order. Where one profile has more, those
// meet the points that are as far along the other. An error unless the rings correspond.
absl::StatusOr<ProfileBlend> Blend(const DividedProfile& first, const DividedProfile& second);

}  // namespace ifcrev::shape
