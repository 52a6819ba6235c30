#include "shape/placement_resolver.h"

#include "shape/grid.h"

namespace ifcrev::shape {
namespace {

// Damage in a placement above it is that one's own.
bool HasUnreadableFrame(step::Instance placement) {
  if (!placement.holds_unreadable()) return false;
  for (const step::Reference& reference : placement.references()) {
    const step::Instance part = placement.table()[reference.target];
    if (part.holds_unreadable() && !part.IsA("IfcObjectPlacement")) return true;
  }
  return placement.is_unreadable();
}

}  // namespace

// The grid that has an axis, or the alignment that has a curve as its Axis.
step::Instance PlacementResolver::OwnerOfAxis(step::Instance axis) {
  if (!axis) return {};
  if (!axis_owners_) {
    axis_owners_.emplace();
    for (const model::Object& object : reader_.model().objects()) {
      const step::Instance owner = axis.table()[object.instance];
      if (!owner.IsA("IfcGrid") && !owner.IsA("IfcPositioningElement")) continue;
      for (const step::Reference& part : owner.references()) {
        axis_owners_->try_emplace(part.target, owner);
      }
    }
  }
  const auto found = axis_owners_->find(axis.index());
  return found == axis_owners_->end() ? step::Instance() : found->second;
}

step::Instance PlacementResolver::ParentOf(step::Instance placement) {
  const step::Instance relative_to = placement.Follow("PlacementRelTo");
  if (relative_to.IsA("IfcObjectPlacement")) return relative_to;
  if (placement.IsA("IfcLocalPlacement")) return {};
  // From IFC4X3_RC3 on, a linear placement without PlacementRelTo is in the world.
  if (placement.Follow("RelativePlacement") && !placement.Follow("PlacementMeasuredAlong"))
    return {};
  const step::Instance axis = placement.Follow("PlacementLocation").Follow("IntersectingAxes");
  return OwnerOfAxis(axis ? axis : CurveOfLinearPlacement(placement)).Follow("ObjectPlacement");
}

Transform PlacementResolver::RelativeFrame(step::Instance placement) {
  if (placement.IsA("IfcGridPlacement")) return GridFrame(reader_, placement);
  if (placement.IsA("IfcLocalPlacement"))
    return reader_.Axes(placement.Follow("RelativePlacement"));
  const Transform frame = alignments_.FrameOfPlacement(placement);
  const step::Instance fallback = placement.Follow("CartesianPosition");
  return frame.known() || !fallback ? frame : reader_.Axes(fallback);
}

Position PlacementResolver::Below(const Position& parent, step::Instance placement) {
  if (HasUnreadableFrame(placement)) return {.unknown = placement};
  const Transform frame = parent.frame * RelativeFrame(placement);
  return frame.known() ? Position{frame, parent.unknown} : Position{.unknown = placement};
}

Position PlacementResolver::LocateParent(step::Instance placement) {
  std::vector<step::Instance> chain;
  Position position;
  for (step::Instance at = ParentOf(placement); at; at = ParentOf(at)) {
    const auto [entry, added] = parents_.try_emplace(at.index());
    if (added) {
      chain.push_back(at);
      continue;
    }
    if (!entry->second) {  // a cycle, all of which is unknown wherever it is entered
      for (; !entry->second; chain.pop_back()) {
        parents_.at(chain.back().index()) = Position{.unknown = chain.back()};
      }
    }
    position = *entry->second;
    break;
  }
  for (; !chain.empty(); chain.pop_back()) {
    position = Below(position, chain.back());
    parents_.at(chain.back().index()) = position;
  }
  return position;
}

Position PlacementResolver::Locate(model::ObjectId object) {
  Position position = LocateInFile(object);
  if (rebase_ && position.known() && reader_.model().instance(object).IsA("IfcProduct"))
    position.frame = *rebase_ * position.frame;
  return position;
}

Position PlacementResolver::LocateInFile(model::ObjectId object) {
  const step::Instance placement = PlacementOf(object);
  if (!placement) return {};
  const Position parent = LocateParent(placement);
  const auto found = parents_.find(placement.index());
  return found != parents_.end() ? *found->second : Below(parent, placement);
}

std::span<const PlacementResolver::Placed> PlacementResolver::ObjectsAt(step::Instance placement) {
  if (!placed_) {
    placed_.emplace();
    for (const model::ObjectId id : reader_.model().in_file_order()) {
      if (const step::Instance own = PlacementOf(id)) placed_->emplace_back(own.index(), id);
    }
    std::sort(placed_->begin(), placed_->end());
  }
  const auto first =
      std::lower_bound(placed_->begin(), placed_->end(), Placed(placement.index(), 0));
  return {first,
          std::upper_bound(first, placed_->end(), Placed(placement.index(), model::kNoObject))};
}

// The nearest placement at or above this one that an object has.
step::Instance PlacementResolver::NearestUsed(step::Instance placement) {
  std::vector<step::Index> passed;
  while (placement && ObjectsAt(placement).empty()) {
    const auto [entry, added] = nearest_used_.try_emplace(placement.index());
    if (!added) {
      placement = entry->second;
      break;
    }
    passed.push_back(placement.index());
    placement = ParentOf(placement);
  }
  for (const step::Index index : passed) nearest_used_[index] = placement;
  return placement;
}

// The nearest of the object's containers and wholes that has the placement.
model::ObjectId PlacementResolver::HolderAt(model::ObjectId object,
                                            step::Instance placement) const {
  constexpr int kMostLevels = 16;
  for (int level = 0; level < kMostLevels && object != model::kNoObject; ++level) {
    object = reader_.model().object(object).parent;
    if (object != model::kNoObject && PlacementOf(object) == placement) return object;
  }
  return model::kNoObject;
}

PlacementResolver::Objects PlacementResolver::Above(model::ObjectId object) {
  constexpr std::size_t kMostSharers = 8;
  const step::Instance own = PlacementOf(object);
  if (!own) return {};
  Objects above;
  const auto add_holder = [&](step::Instance placement) {
    if (ObjectsAt(placement).size() < 2) return;
    const model::ObjectId holder = HolderAt(object, placement);
    if (holder != model::kNoObject) above.push_back(holder);
  };
  add_holder(own);
  const step::Instance used = NearestUsed(ParentOf(own));
  if (!above.empty() || !used) return above;
  add_holder(used);
  for (const Placed& placed : ObjectsAt(used)) {
    if (above.size() == kMostSharers) break;
    if (placed.second != object) above.push_back(placed.second);
  }
  return above;
}

}  // namespace ifcrev::shape
