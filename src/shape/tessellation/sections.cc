#include "shape/tessellation/sections.h"

#include <array>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "base/assert.h"

namespace ifcrev::shape {
namespace {

using PointPair = std::pair<std::size_t, std::size_t>;

absl::Status UnknownProfile() {
  return absl::UnimplementedError("its profile cannot be evaluated");
}

// Gives whether the ring had to be reversed.
bool Orient(Chords& ring) {
  const bool wrong = ring.closed() && (ring.AreaVector().z < 0) != ring.hole;
  if (wrong) ring.Reverse();
  return wrong;
}

std::vector<std::string> TagsOf(step::Instance profile) {
  for (int depth = 0; depth < 8 && profile.Follow("ParentProfile"); ++depth) {
    profile = profile.Follow("ParentProfile");
  }
  const step::Instance curve =
      profile.Follow(profile["Curve"] ? step::Symbol("Curve") : "OuterCurve");
  std::vector<std::string> tags;
  for (const step::Parameter tag : curve ? curve.Follow("Points")["TagList"] : profile["Tags"]) {
    tags.push_back(tag.text());
  }
  return tags;
}

bool HaveSameEdgeCounts(const Outline& a, const Outline& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const Ring& x, const Ring& y) { return x.path.size() == y.path.size(); });
}

// `counts` has the number of chords for each edge, ring after ring.
DividedProfile DivideInto(const Outline& outline, const std::vector<std::size_t>& counts,
                          step::Instance profile) {
  DividedProfile divided{.tags = TagsOf(profile)};
  auto count = counts.begin();
  for (const Ring& ring : outline) {
    Chords& chords = divided.rings.emplace_back(Chords{.hole = ring.hole});
    for (const Edge& edge : ring.path) AppendChords(edge, *count++, chords, true);
    if (!profile.IsA("IfcOpenCrossProfileDef")) JoinEnds(chords);
    const bool reversed = Orient(chords);
    if (divided.rings.size() > 1) continue;
    std::vector<std::string>& tags = divided.tags;
    if (chords.closed() && tags.size() == chords.points.size() + 1) tags.pop_back();
    if (tags.size() != chords.points.size()) tags.clear();
    if (reversed && !tags.empty()) std::reverse(tags.begin() + 1, tags.end());
  }
  return divided;
}

// The points with a tag that each has once, as far as they are in the same order.
std::vector<PointPair> TaggedPairs(const std::vector<std::string>& first,
                                   const std::vector<std::string>& second) {
  absl::flat_hash_map<std::string, std::array<std::vector<std::size_t>, 2>> places;
  for (std::size_t i = 0; i < first.size(); ++i) places[first[i]][0].push_back(i);
  for (std::size_t i = 0; i < second.size(); ++i) places[second[i]][1].push_back(i);
  std::vector<PointPair> pairs;
  for (const std::string& tag : first) {
    const auto& [here, there] = places[tag];
    if (!tag.empty() && here.size() == 1 && there.size() == 1 &&
        (pairs.empty() || there[0] > pairs.back().second)) {
      pairs.emplace_back(here[0], there[0]);
    }
  }
  return pairs;
}

// For each point from `from` to `to`, its share of the length between the two.
std::vector<double> SharesOfLength(const Chords& ring, std::size_t from, std::size_t to) {
  std::vector<double> shares = {0};
  for (std::size_t i = from; i < to; ++i) {
    shares.push_back(shares.back() + glm::distance(ring.points[i], ring.points[ring.next(i)]));
  }
  const double length = shares.back();
  for (double& share : shares) share = length > 0 ? share / length : 0;
  return shares;
}

// Adds the pairs after the last one up to `end`. Each step goes on in one ring or in both.
void PairUpTo(const Chords& a, const Chords& b, PointPair end, std::vector<PointPair>& pairs) {
  const auto [from_a, from_b] = pairs.back();
  const std::vector<double> along_a = SharesOfLength(a, from_a, end.first);
  const std::vector<double> along_b = SharesOfLength(b, from_b, end.second);
  for (std::size_t i = 0, j = 0; pairs.back() != end; pairs.emplace_back(from_a + i, from_b + j)) {
    const bool more_a = i + 1 < along_a.size();
    const bool more_b = j + 1 < along_b.size();
    if (!more_a || !more_b || along_a.size() == along_b.size()) {
      i += more_a ? 1 : 0;
      j += more_b ? 1 : 0;
      continue;
    }
    const double both = std::abs(along_a[i + 1] - along_b[j + 1]);
    const bool only_a = std::abs(along_a[i + 1] - along_b[j]) < both - 1e-9;
    const bool only_b = !only_a && std::abs(along_a[i] - along_b[j + 1]) < both - 1e-9;
    i += only_b ? 0 : 1;
    j += only_a ? 0 : 1;
  }
}

void AppendBlendedRing(const Chords& a, const Chords& b, const std::vector<PointPair>& tagged,
                       ProfileBlend& blend) {
  std::vector<PointPair> pairs = {{0, 0}};
  for (const PointPair& pair : tagged) PairUpTo(a, b, pair, pairs);
  PairUpTo(a, b, {a.sag.size(), b.sag.size()}, pairs);
  Chords& ring = blend.rings.emplace_back(Chords{.hole = a.hole});
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const auto [i, j] = pairs[k];
    if (k + 1 < pairs.size()) {
      ring.sag.push_back(
          std::max(pairs[k + 1].first > i ? a.sag[i] : 0, pairs[k + 1].second > j ? b.sag[j] : 0));
    } else if (a.closed()) {
      break;
    }
    ring.points.push_back(a.points[i % a.points.size()]);
    blend.second.push_back(b.points[j % b.points.size()]);
  }
}

}  // namespace

absl::StatusOr<DividedProfile> DivideProfile(const Outline& outline, const Fineness& fineness) {
  IFCREV_ASSERT(!outline.empty());
  DividedProfile divided;
  std::size_t chords = 0;
  for (const Ring& ring : outline) {
    if (!IsKnown(ring.path)) return UnknownProfile();
    Chords& added = divided.rings.emplace_back(Divide(ring.path, HalfSag(fineness)));
    added.hole = ring.hole;
    Orient(added);
    if ((chords += added.sag.size()) > fineness.most_faces) return TooManyFaces(fineness);
  }
  if (chords == 0) return UnknownProfile();
  return divided;
}

absl::StatusOr<DividedProfile> DivideProfile(GeometryReader& reader, step::Instance profile,
                                             const Fineness& fineness) {
  Budget budget(reader.model().table());
  const std::optional<Outline> outline = ReadProfile(reader, profile, budget);
  if (!outline) return UnknownProfile();
  return DivideProfile(*outline, fineness);
}

absl::StatusOr<std::vector<DividedProfile>> DivideProfiles(
    GeometryReader& reader, const std::vector<step::Instance>& profiles, const Fineness& fineness) {
  std::vector<Outline> outlines;
  std::size_t work = 0;
  for (const step::Instance profile : profiles) {
    Budget budget(reader.model().table());
    std::optional<Outline> outline = ReadProfile(reader, profile, budget);
    if (!outline) return UnknownProfile();
    for (const Ring& ring : *outline) work += ring.path.size();
    if (work > fineness.most_faces) return TooManyFaces(fineness);
    outlines.push_back(*std::move(outline));
  }
  std::vector<DividedProfile> divided;
  work = 0;
  for (std::size_t first = 0, end = 0; first < outlines.size(); first = end) {
    std::vector<std::size_t> counts;
    for (; end < outlines.size() && HaveSameEdgeCounts(outlines[first], outlines[end]); ++end) {
      const Path edges = EdgesOf(outlines[end]);
      counts.resize(edges.size());
      for (std::size_t i = 0; i < edges.size(); ++i) {
        counts[i] = std::max(counts[i], ChordCount(edges[i], HalfSag(fineness)));
      }
    }
    for (const std::size_t count : counts) work += count * (end - first);
    if (work > fineness.most_faces) return TooManyFaces(fineness);
    for (std::size_t i = first; i < end; ++i) {
      divided.push_back(DivideInto(outlines[i], counts, profiles[i]));
    }
  }
  return divided;
}

Section SectionOf(const Rings& rings, const Transform& place) {
  Section section;
  section.reserve(rings.front().points.size());
  for (const Chords& ring : rings) {
    for (const Vec3& point : ring.points) section.push_back(place(point));
  }
  return section;
}

Section ProfileBlend::At(double share, const Transform& first_place,
                         const Transform& second_place) const {
  Section section(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    const Vec3 from = first_place(first[i]);
    section[i] = from + (second_place(second[i]) - from) * share;
  }
  return section;
}

absl::StatusOr<ProfileBlend> Blend(const DividedProfile& first, const DividedProfile& second) {
  if (!std::equal(first.rings.begin(), first.rings.end(), second.rings.begin(), second.rings.end(),
                  [](const Chords& a, const Chords& b) {
                    return a.hole == b.hole && a.closed() == b.closed();
                  })) {
    return absl::UnimplementedError("its cross sections have different rings");
  }
  ProfileBlend blend;
  for (std::size_t i = 0; i < first.rings.size(); ++i) {
    AppendBlendedRing(first.rings[i], second.rings[i],
                      i == 0 ? TaggedPairs(first.tags, second.tags) : std::vector<PointPair>(),
                      blend);
  }
  blend.first = SectionOf(blend.rings);
  return blend;
}

}  // namespace ifcrev::shape
