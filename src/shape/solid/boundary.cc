// No topology is kept, so open, overlapping and touching shells do no harm. Each facet is divided
// where others meet it, and each fragment is judged by two points, just in front of it and just
// behind it. It stays if the tree holds one of them and not the other.
//
// Take a wall of two layers with a window. The window's box divides the wall's faces. Around it
// they have air in front and wall behind, and stay; within it they have air on both sides, and go.
// The faces between the layers have wall on both sides, and go. The sides of the box have wall in
// front and air behind where they are within the wall, so they stay there, turned round.
#include "shape/solid/boundary.h"

#include "shape/solid/fragments.h"

namespace ifcrev::shape {
namespace {

class BoundaryFinder {
 public:
  BoundaryFinder(const CsgTree& tree, double resolution, bool merge_within_shells, Work& work)
      : tree_(tree), resolution_(resolution), merge_(merge_within_shells), work_(work) {
    tree.AppendLeaves(leaves_);
  }

  void Append(std::vector<Facet>& boundary) {
    std::vector<Bounds> boxes;
    boxes.reserve(leaves_.size());
    for (const CsgTree* leaf : leaves_) boxes.push_back(leaf->bounds());
    const BoxTree leaf_boxes(boxes);
    const Bounds reach = tree_.bounds().Grown(resolution_);
    for (own_ = 0; own_ < leaves_.size(); ++own_) {
      for (const Facet& facet : shell().facets()) {
        if (work_.spent()) return;
        if (facet.bounds().Overlaps(reach)) AppendParts(facet, leaf_boxes, boundary);
      }
    }
  }

 private:
  enum class Fate : std::uint8_t { kGoes, kFacesOut, kFacesIn, kSheet };

  const Shell& shell() const { return *leaves_[own_]->shell(); }

  // Whether the current shell is taken to lie behind each of its facets, and not in front.
  bool TakenAsItIs() const {
    return !(merge_ || leaves_[own_]->cuts()) || shell().closure() == Shell::Closure::kSimple ||
           shell().closure() == Shell::Closure::kOpen;
  }

  void AppendParts(const Facet& original, const BoxTree& leaf_boxes, std::vector<Facet>& boundary) {
    Facet facet = original;
    // Two tessellations of the face between curved layers leave a gap up to their sags.
    constexpr double kOpposed = -0.95;
    constexpr double kWidestGap = 5e-3;
    const double widest_gap = std::min(2 * facet.bulge.sag, kWidestGap);
    const Bounds near = facet.bounds().Grown(resolution_ + widest_gap);
    double gap = 0;
    FacetDivider divider(original, resolution_, work_);
    leaf_boxes.Any(near, [&](std::uint32_t leaf) {
      work_.Spend(1);
      if (leaf == own_ && TakenAsItIs()) return false;
      const Shell& other_shell = *leaves_[leaf]->shell();
      return other_shell.tree().Any(near, [&](std::uint32_t index) {
        const Facet& other = other_shell.facets()[index];
        if (&other == &original) return false;
        if (divider.Meet(other, leaf == own_ ? &other < &original : leaf < own_)) {
          facet.outline_sag = std::max(facet.outline_sag, other.bulge.sag);
        }
        if (leaf != own_ && other.curved() && !leaves_[leaf]->cuts() && !leaves_[own_]->cuts() &&
            glm::dot(other.normal, facet.normal) < kOpposed) {
          gap = widest_gap;
        }
        return work_.spent();
      });
    });
    const std::vector<ConvexPolygon> fragments = divider.Fragments();
    std::vector<Fate> fates;
    fates.reserve(fragments.size());
    for (const ConvexPolygon& fragment : fragments) {
      if (work_.spent()) return;
      fates.push_back(FateAt(CentreOf(fragment), facet.normal, gap));
    }
    if (fates.empty()) return;
    if (!divider.lost_parts() && std::equal(fates.begin() + 1, fates.end(), fates.begin())) {
      return Keep(facet, fates.front(), boundary);
    }
    for (std::size_t i = 0; i < fragments.size(); ++i) {
      if (fates[i] != Fate::kGoes) KeepFragment(facet, fragments[i], fates[i], boundary);
    }
  }

  Fate FateAt(const Vec3& point, const Vec3& normal, double gap) {
    // What an open shell holds is a guess, which must not hide the faces of others.
    const bool trust_open_shells = leaves_[own_]->cuts();
    const auto filled = [&](const Vec3& at, bool in_own) {
      return tree_.Contains(at, {leaves_[own_], in_own, trust_open_shells}, work_);
    };
    const Vec3 front = point + resolution_ * normal;
    const Vec3 back = point - resolution_ * normal;
    const bool own_front = !TakenAsItIs() && shell().Contains(front, work_);
    const bool own_back = TakenAsItIs() ? !shell().is_sheet() : shell().Contains(back, work_);
    const bool in_front = filled(front, own_front);
    const bool behind = filled(back, own_back);
    if (in_front && behind) return Fate::kGoes;
    if (in_front) return Fate::kFacesIn;
    if (behind) {
      const bool closes = gap > 0 && filled(front + gap * normal, false);
      return closes ? Fate::kGoes : shell().encloses() ? Fate::kFacesOut : Fate::kSheet;
    }
    // A surface without thickness stays, unless it is cut away.
    const bool stays = !own_front && !own_back && filled(front, true) && filled(back, true);
    return stays ? Fate::kSheet : Fate::kGoes;
  }

  void KeepFragment(const Facet& whole, const ConvexPolygon& fragment, Fate fate,
                    std::vector<Facet>& boundary) {
    for (std::size_t i = 2; i < fragment.size(); ++i) {
      Facet part = whole;
      part.corners = {fragment[0], fragment[i - 1], fragment[i]};
      for (std::size_t corner = 0; corner < 3; ++corner) {
        const auto same =
            std::find(whole.corners.begin(), whole.corners.end(), part.corners[corner]);
        part.slack[corner] =
            same == whole.corners.end() ? kInfinity : whole.slack[same - whole.corners.begin()];
      }
      work_.Spend(Work::kStepsPerFacet);
      if (glm::dot(part.AreaVector(), part.normal) > 0) Keep(part, fate, boundary);
    }
  }

  static void Keep(Facet facet, Fate fate, std::vector<Facet>& boundary) {
    if (fate == Fate::kGoes) return;
    if (fate == Fate::kFacesIn) facet.Flip();
    facet.encloses = fate != Fate::kSheet;
    boundary.push_back(facet);
  }

  const CsgTree& tree_;
  double resolution_;
  bool merge_;
  Work& work_;
  std::vector<const CsgTree*> leaves_;
  std::size_t own_ = 0;  // the leaf whose facets are being judged
};

}  // namespace

void AppendBoundary(const CsgTree& tree, double resolution, bool merge_within_shells, Work& work,
                    std::vector<Facet>& boundary) {
  BoundaryFinder(tree, resolution, merge_within_shells, work).Append(boundary);
}

}  // namespace ifcrev::shape
