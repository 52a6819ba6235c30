// A shape as shells that are joined, intersected and taken from each other.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "shape/geometry.h"
#include "shape/solid/shell.h"

namespace ifcrev::shape {

class CsgTree {
 public:
  using Operation = BooleanResult::Operation;
  using Pointer = std::shared_ptr<const CsgTree>;

  // How a point is judged.
  struct Assumptions {
    // A leaf that is not asked, and what it would say.
    const CsgTree* leaf = nullptr;
    bool in_leaf = false;
    // Whether open shells fill space. Those that cut always do.
    bool trust_open_shells = true;
  };

  // A leaf. `cuts` says that it is there to take something away from others.
  CsgTree(Shell shell, bool cuts);
  // A difference takes all later operands from the first, which it must have.
  CsgTree(Operation operation, std::vector<Pointer> operands);

  const Bounds& bounds() const { return bounds_; }
  const Shell* shell() const { return shell_ ? &*shell_ : nullptr; }
  bool cuts() const { return cuts_; }

  bool Contains(const Vec3& point, const Assumptions& assumptions, Work& work) const;
  void AppendLeaves(std::vector<const CsgTree*>& leaves) const;

 private:
  std::optional<Shell> shell_;
  bool cuts_ = false;
  Operation operation_ = Operation::kUnion;
  std::vector<Pointer> operands_;
  std::optional<BoxTree> operand_boxes_;
  Bounds bounds_;
};

}  // namespace ifcrev::shape
