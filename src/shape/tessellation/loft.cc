// Each point of the section leaves a trace. A band of faces joins two sections if the section half
// way between them shows that no trace bends too far from its chord:
//
//   after    3-------2     Corners 0 and 1 end one chord of the profile. The face's sag is that
//   middle   :       :     chord's, plus the bend of the two traces, plus its twist: a quarter of
//   before   0-------1     how far 0 - 1 + 2 - 3 points out of its plane.
//
// Otherwise the band is divided: n parts have 1/n^2 of its bend and 1/n of its twist.
#include "shape/tessellation/loft.h"

#include <array>
#include <utility>

#include "base/assert.h"
#include "shape/tessellation/loft_mesh.h"

namespace ifcrev::shape {
namespace {

constexpr double kOnFace = 1e-7;

// Calls visit(from, to, sag) with the positions in a section of the ends of each chord.
template <typename Visit>
void ForEachChord(const Rings& rings, Visit&& visit) {
  std::size_t start = 0;
  for (const Chords& ring : rings) {
    for (std::size_t i = 0; i < ring.sag.size(); ++i) {
      visit(start + i, start + ring.next(i), ring.sag[i]);
    }
    start += ring.points.size();
  }
}

class Lofter {
 public:
  Lofter(bool solid, const Fineness& fineness) : fineness_(fineness), mesh_(solid) {}

  absl::Status Add(const LoftSpan& span) {
    before_ = span.section(0);
    if (!Known(before_)) return status_;
    gap_ = mesh_.Start(*span.rings, before_);
    const double steps = span.steps;
    for (int i = 0; i < span.steps && status_.ok(); ++i) {
      AddBands(span, i / steps, (i + 1) / steps, span.section((i + 1) / steps), 0);
    }
    return status_;
  }

  Tessellation Finish() { return mesh_.Finish(); }

 private:
  struct Quad {
    double twist;
    bool flat;  // the traces between its corners stay in its plane
  };

  bool Known(const Section& section) {
    if (!std::all_of(section.begin(), section.end(), [](const Vec3& p) { return IsKnown(p); })) {
      status_ = absl::UnimplementedError("a part of its sweep cannot be evaluated");
    }
    return status_.ok();
  }

  // Fills `bends_` and `quads_`, and gives the number of parts that the band needs.
  double Measure(const Rings& rings, const Section& middle, const Section& after) {
    // The middle is where an arc bends most, and near it for other traces.
    constexpr double kMargin = 1.1;
    double most_bend = 0;
    double most_turn = 0;
    double most_twist = 0;
    bends_.resize(after.size());
    for (std::size_t i = 0; i < after.size(); ++i) {
      const Vec3 chord = after[i] - before_[i];
      const double length = glm::length(chord);
      const Vec3 half = middle[i] - before_[i];
      const double bend =
          length > kOnFace ? glm::length(glm::cross(half, chord)) / length : glm::length(half);
      bends_[i] = bend > kOnFace ? kMargin * bend : 0;
      most_bend = std::max(most_bend, bends_[i]);
      if (bend > 100 * kOnFace) most_turn = std::max(most_turn, 4 * std::atan2(2 * bend, length));
    }
    quads_.clear();
    ForEachChord(rings, [&](std::size_t i, std::size_t j, double) {
      const Vec3 normal = glm::normalize(glm::cross(after[j] - before_[i], after[i] - before_[j]));
      const auto height = [&](const Vec3& offset) {
        const double along = std::abs(glm::dot(offset, normal));
        return along > kOnFace ? along : 0;
      };
      const double twist = height((before_[i] - before_[j]) - (after[i] - after[j])) / 4;
      quads_.push_back(
          {twist, twist + height(middle[i] - before_[i]) + height(middle[j] - before_[j]) == 0});
      if (fineness_.divide_twisted) most_twist = std::max(most_twist, twist);
    });
    const double allowed = fineness_.sag / 2;
    const double by_sag =
        (most_twist + std::sqrt(most_twist * most_twist + 4 * allowed * most_bend)) / (2 * allowed);
    return std::ceil(std::max(by_sag, most_turn / fineness_.angle) - 1e-6);
  }

  void AddBands(const LoftSpan& span, double from, double to, Section after, int depth) {
    // Ends the search for a kink within a span. Its faces keep the sag that they have.
    constexpr int kDeepest = 5;
    const Section middle = span.section((from + to) / 2);
    IFCREV_ASSERT(middle.size() == before_.size() && after.size() == before_.size());
    if (!Known(middle) || !Known(after)) return;
    const double needed = Measure(*span.rings, middle, after);
    const double parts = depth < kDeepest && needed > 1 ? needed : 1;
    if (static_cast<double>(tried_) + parts * static_cast<double>(quads_.size()) >
        static_cast<double>(fineness_.most_faces)) {
      status_ = TooManyFaces(fineness_);
    } else if (parts == 1) {
      AddBand(span, std::move(after));
    } else {
      for (int i = 0; i < parts && status_.ok(); ++i) {
        const double end = std::lerp(from, to, (i + 1) / parts);
        AddBands(span, std::lerp(from, to, i / parts), end, span.section(end), depth + 1);
      }
    }
  }

  void AddBand(const LoftSpan& span, Section after) {
    const double gap = std::exchange(gap_, 0);
    const std::vector<std::uint32_t> low = mesh_.last();
    const std::vector<std::uint32_t>& high = mesh_.Advance(after, span.outline_scale);
    auto quad = quads_.begin();
    ForEachChord(*span.rings, [&](std::size_t i, std::size_t j, double across) {
      const auto [twist, flat] = *quad++;
      const double along = std::max(bends_[i], bends_[j]) + span.sag;
      const double sag = across + gap + (flat ? 0 : along + twist);
      const double outline_sag = across * span.outline_scale + gap + along + twist;
      if (twist == 0 && gap == 0) {
        mesh_.AddFace(std::array{low[i], low[j], high[j], high[i]}, sag, outline_sag);
        ++tried_;
      } else {
        mesh_.AddFace(std::array{low[i], low[j], high[j]}, sag, outline_sag);
        mesh_.AddFace(std::array{low[i], high[j], high[i]}, sag, outline_sag);
        tried_ += 2;
      }
    });
    before_ = std::move(after);
  }

  const Fineness& fineness_;
  LoftMesh mesh_;
  absl::Status status_;
  Section before_;
  double gap_ = 0;         // between `before_` and the points of the mesh that stand for it
  std::size_t tried_ = 0;  // faces, and those that had no area
  std::vector<double> bends_;
  std::vector<Quad> quads_;
};

}  // namespace

absl::StatusOr<Tessellation> Loft(const std::vector<LoftSpan>& spans, bool solid,
                                  const Fineness& fineness) {
  Lofter lofter(solid, fineness);
  for (const LoftSpan& span : spans) {
    if (absl::Status status = lofter.Add(span); !status.ok()) return status;
  }
  Tessellation result = lofter.Finish();
  if (result.sag.empty()) return absl::UnimplementedError("it has no extent");
  if (result.sag.size() > fineness.most_faces) return TooManyFaces(fineness);
  return result;
}

}  // namespace ifcrev::shape
