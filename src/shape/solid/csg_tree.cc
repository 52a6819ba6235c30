#include "shape/solid/csg_tree.h"

#include "base/assert.h"

namespace ifcrev::shape {

CsgTree::CsgTree(Shell shell, bool cuts) : cuts_(cuts), bounds_(shell.bounds()) {
  shell_ = std::move(shell);
}

CsgTree::CsgTree(Operation operation, std::vector<Pointer> operands)
    : operation_(operation), operands_(std::move(operands)) {
  IFCREV_ASSERT(operation_ == Operation::kUnion || !operands_.empty());
  // A point that tests a face lies a little off it, and must still reach that face's leaf.
  constexpr double kProbeReach = 0.01;
  std::vector<Bounds> boxes;
  boxes.reserve(operands_.size());
  for (const Pointer& operand : operands_) {
    if (boxes.empty() || operation_ == Operation::kUnion) bounds_.Add(operand->bounds());
    boxes.push_back(operand->bounds().Grown(kProbeReach));
  }
  operand_boxes_.emplace(boxes);
}

bool CsgTree::Contains(const Vec3& point, const Assumptions& assumptions, Work& work) const {
  work.Spend(1);
  if (this == assumptions.leaf) return assumptions.in_leaf;
  if (shell_) {
    const bool trusted =
        cuts_ || assumptions.trust_open_shells || shell_->closure() != Shell::Closure::kOpen;
    return trusted && shell_->Contains(point, work);
  }
  const auto holds = [&](const Pointer& operand) {
    return operand->Contains(point, assumptions, work);
  };
  const auto any_from = [&](std::uint32_t first) {
    return operand_boxes_ && operand_boxes_->Any({point, point}, [&](std::uint32_t i) {
      return i >= first && holds(operands_[i]);
    });
  };
  if (operation_ == Operation::kUnion) return any_from(0);
  if (operation_ == Operation::kDifference) return holds(operands_.front()) && !any_from(1);
  return std::all_of(operands_.begin(), operands_.end(), holds);
}

void CsgTree::AppendLeaves(std::vector<const CsgTree*>& leaves) const {
  if (shell_) leaves.push_back(this);
  for (const Pointer& operand : operands_) operand->AppendLeaves(leaves);
}

}  // namespace ifcrev::shape
