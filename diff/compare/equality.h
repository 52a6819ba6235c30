// Decides whether two resources say the same. StructureComparer is built on it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/container/inlined_vector.h"
#include "compare/alignment/alignment_equality.h"
#include "compare/comparison.h"
#include "compare/slot_pairs.h"

namespace ifcrev::compare {

// An instance with its values found.
struct Decoded {
  explicit Decoded(step::Instance instance);
  step::Parameter operator[](const SlotSide& side) const {
    return side.slot != nullptr && side.position < values.size() ? values[side.position]
                                                                 : step::Parameter();
  }

  step::Instance instance;
  absl::InlinedVector<step::Parameter, 12> values;
};

// One attribute of two instances.
struct AttributePair {
  step::Instance old_owner;
  step::Instance new_owner;
  const LayoutPair& layouts;
  const SlotPair& slots;
};

// The members of two SETs.
template <typename Member>
struct Members {
  std::vector<Member> old_members;
  std::vector<Member> new_members;

  bool empty() const { return old_members.empty() && new_members.empty(); }
};

// The inverse resources that are part of what an instance says: all but its presentation.
std::vector<step::Instance> ContentInverseResources(step::Instance instance);

// Keep one for each thread.
class Equality {
 public:
  explicit Equality(const Comparison& comparison)
      : comparison_(comparison), pairs_(comparison), alignments_(comparison) {}

  const Comparison& comparison() const { return comparison_; }
  const LayoutPair& Layouts(step::Instance a, step::Instance b) { return pairs_.Of(a, b); }

  // Makes two resources that refer to others count as equal. Call it before anything is compared.
  void TakeAsEqual(step::Instance a, step::Instance b) {
    known_.try_emplace({a.index(), b.index()}, true, IgnoreReason::kSameValue);
  }

  bool Instances(step::Instance a, step::Instance b);
  // Of whole attributes at level 0, and of members of their lists below.
  bool Values(const AttributePair& attribute, step::Parameter a, step::Parameter b, int level = 0);
  // Of attributes that are not each other's counterparts.
  bool UnrelatedValues(step::Instance old_owner, const step::Slot& old_slot, step::Parameter a,
                       step::Instance new_owner, const step::Slot& new_slot, step::Parameter b);
  // Leaves the members that have no equal on the other side.
  void RemoveEqual(Members<step::Instance>& sides);
  void RemoveEqual(const AttributePair& attribute, int level, Members<step::Parameter>& sides);

  // Why the pairs compared since ForgetReason were found equal though their text differs. Of
  // several reasons it is the weightiest, and so the same whatever was remembered.
  std::string_view reason() const;
  void ForgetReason() { reason_ = IgnoreReason::kSameValue; }
  // For a comparer that finds two schemas' forms of one thing equal. `left_over` says that one has
  // labels for which the other has no place.
  bool RecordReencoding(bool left_over) {
    return RecordReason(left_over ? IgnoreReason::kSchemaOnly : IgnoreReason::kSchemaEncoding);
  }

 private:
  enum class IgnoreReason : std::uint8_t {
    kSameValue,
    kSameAlignment,
    kSchemaEncoding,
    kValueType,
    kTolerance,
    kUnits,
    kSchemaOnly
  };
  using Key = std::pair<step::Index, step::Index>;
  static constexpr int kDeepestWalk = 120;

  // Runs `compare`, and if nothing is under way already, then also all that it deferred.
  template <typename Compare>
  bool RunWithDeferred(Compare compare);

  bool SameInstances(step::Instance a, step::Instance b);
  bool SameContent(step::Instance a, step::Instance b);
  bool SameRelationships(step::Instance a, step::Instance b);
  bool RecordReason(IgnoreReason why) {
    reason_ = std::max(reason_, why);
    return true;
  }

  // In equality_values.cc.
  bool SameValues(const AttributePair& attribute, step::Parameter a, step::Parameter b, int level);
  bool SameAsUnset(const AttributePair& attribute, step::Parameter a, step::Parameter b);
  bool SameTyped(const AttributePair& attribute, step::Parameter a, step::Parameter b, int level);
  bool SameAsMeasureWithUnit(const AttributePair& attribute, step::Parameter a, step::Parameter b);
  bool SameAtoms(const AttributePair& attribute, step::Parameter a, step::Parameter b);
  bool SameLists(const AttributePair& attribute, step::Parameter a, step::Parameter b, int level);
  bool SameNumbers(const AttributePair& attribute, step::Parameter a, const model::Scale& scale_a,
                   step::Parameter b, const model::Scale& scale_b);

  // In equality_sets.cc.
  bool SameInAnyOrder(const AttributePair& attribute, step::Parameter a, step::Parameter b);
  void RemoveEqualByPosition(Members<step::Instance>& sides);
  double SortKey(const model::CanonicalModel& model, step::Instance instance, int depth);

  const Comparison& comparison_;
  SlotPairs pairs_;
  AlignmentEquality alignments_;
  IgnoreReason reason_ = IgnoreReason::kSameValue;
  absl::flat_hash_map<Key, std::pair<bool, IgnoreReason>> known_;
  absl::flat_hash_map<std::tuple<const void*, step::Index, int>, double> sort_keys_;
  std::uint64_t visits_ = 0;

  // A pair that lies too deep is taken as equal and deferred. That ends cycles and bounds the
  // stack.
  int depth_ = 0;
  std::vector<Key> deferred_;
  absl::flat_hash_set<Key> assumed_;
  std::vector<Key> provisional_;  // known to be equal only if all that is assumed holds
};

}  // namespace ifcrev::compare
