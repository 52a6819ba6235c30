#include "compare/shape/solid_pair.h"

#include "base/status.h"
#include "shape/solid/csg_builder.h"

namespace ifcrev::compare {
namespace {

bool IsMeshed(const shape::Shape& shape) {
  return std::all_of(shape.begin(), shape.end(), [](const shape::PlacedGeometry& piece) {
    return piece.as<shape::Mesh>() != nullptr;
  });
}

}  // namespace

absl::StatusOr<SolidPair> SolidPairBuilder::ToCompare(const shape::Shape& before,
                                                      const shape::Shape& after,
                                                      const shape::SolidOptions& options,
                                                      shape::Work& work) {
  return Build(before, after, true, options, work);
}

absl::StatusOr<SolidPair> SolidPairBuilder::ToMeasure(const shape::SolidOptions& options,
                                                      shape::Work& work) {
  return Build(*shapes_[0], *shapes_[1], false, options, work);
}

bool SolidPairBuilder::has_changed_openings() const {
  return std::any_of(openings_.begin(), openings_.end(), [](const HostOpening& opening) {
    return opening.fate != HostOpening::Fate::kSame;
  });
}

// Whether a version's body leaves the opening's place empty, by 27 points within it.
absl::StatusOr<bool> SolidPairBuilder::IsCutIn(const shape::CsgTree& opening, bool is_new,
                                               shape::Work& work) {
  shape::CsgTree::Pointer& body = uncut_[is_new];
  if (body == nullptr) {
    auto pieces = shape::CsgBuilder(side(is_new), {}, work).Trees(*shapes_[is_new], false);
    if (absl::IsUnimplemented(pieces.status())) return true;
    IFCREV_RETURN_IF_ERROR(pieces.status());
    body = std::make_shared<const shape::CsgTree>(shape::CsgTree::Operation::kUnion,
                                                  *std::move(pieces));
  }
  if (!opening.bounds().Overlaps(body->bounds())) return true;
  const shape::Vec3 low = glm::max(opening.bounds().min, body->bounds().min);
  const shape::Vec3 high = glm::min(opening.bounds().max, body->bounds().max);
  constexpr double kShares[] = {0.27, 0.51, 0.74};
  for (int i = 0; i < 27; ++i) {
    const shape::Vec3 share(kShares[i % 3], kShares[i / 3 % 3], kShares[i / 9]);
    const shape::Vec3 point = low + (high - low) * share;
    if (opening.Contains(point, {}, work) && body->Contains(point, {}, work)) return false;
  }
  return true;
}

absl::StatusOr<SolidPair> SolidPairBuilder::Build(const shape::Shape& before,
                                                  const shape::Shape& after, bool to_compare,
                                                  const shape::SolidOptions& options,
                                                  shape::Work& work) {
  using Fate = HostOpening::Fate;
  std::array<std::vector<shape::CsgTree::Pointer>, 2> cuts;
  for (const HostOpening& opening : openings_) {
    const Fate fate = to_compare ? opening.fate : Fate::kSame;
    if (fate == Fate::kSame && !opening.subtracted) continue;
    std::vector<shape::CsgTree::Pointer> trees;
    IFCREV_RETURN_IF_ERROR(shape::CsgBuilder(side(opening.is_new), options.fineness, work)
                               .AppendOpenings({opening.shape}, trees));
    for (const shape::CsgTree::Pointer& tree : trees) {
      // Where a body has a hole in place of an opening, that hole must be the same.
      bool from_both = fate == Fate::kChanged;
      if (fate == Fate::kAlone) {
        IFCREV_ASSIGN_OR_RETURN(const bool cut_in, IsCutIn(*tree, !opening.is_new, work));
        from_both = !cut_in;
      }
      bool from_own = from_both || opening.subtracted;
      // Cutting a meshed hole again makes slivers, and a quick first try can do without it.
      if (from_own && fate == Fate::kSame && !options.merge && IsMeshed(*shapes_[opening.is_new])) {
        IFCREV_ASSIGN_OR_RETURN(const bool cut_in, IsCutIn(*tree, opening.is_new, work));
        from_own = !cut_in;
      }
      if (from_own) cuts[opening.is_new].push_back(tree);
      if (from_both) cuts[!opening.is_new].push_back(tree);
    }
  }
  IFCREV_ASSIGN_OR_RETURN(shape::Solid old_solid,
                          shape::Solid::Without(side(false), before, cuts[0], work, options));
  IFCREV_ASSIGN_OR_RETURN(shape::Solid new_solid,
                          shape::Solid::Without(side(true), after, cuts[1], work, options));
  return SolidPair{std::move(old_solid), std::move(new_solid)};
}

}  // namespace ifcrev::compare
