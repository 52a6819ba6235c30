// What every comparer is given, and what it gives back.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/status.h"
#include "ifcrev/diff.h"
#include "match/matching.h"
#include "model/canonical_model.h"

namespace ifcrev::compare {

class AlignmentChanges;

// The two sides of a diff. Shared between threads.
struct Comparison {
  const model::CanonicalModel& old_model;
  const model::CanonicalModel& new_model;
  const match::Matching& matching;
  Tolerance tolerance;  // under `strict`, only what floating-point arithmetic needs
  bool strict = false;
  const AlignmentChanges* alignments = nullptr;  // null while they are being compared

  bool crosses_schemas() const {
    return &old_model.table().schema() != &new_model.table().schema();
  }
};

// One object in both versions.
struct ObjectPair {
  model::ObjectId old_object;
  model::ObjectId new_object;
};

// Why a difference is no change. These are the keys of ChangeSet::ignored.
namespace reason {
inline constexpr std::string_view kTolerance = "tolerance";
inline constexpr std::string_view kUnits = "units";
inline constexpr std::string_view kSameShape = "same-shape";
inline constexpr std::string_view kRemeshed = "remeshed";
inline constexpr std::string_view kSamePosition = "same-position";
inline constexpr std::string_view kFollowsShape = "follows-shape";
inline constexpr std::string_view kSameAlignment = "same-alignment";
inline constexpr std::string_view kFollowsAlignment = "follows-alignment";
inline constexpr std::string_view kSameValue = "same-value";
inline constexpr std::string_view kMovedToType = "same-effective-value";
inline constexpr std::string_view kDuplicateType = "duplicate-type";
inline constexpr std::string_view kValueType = "value-type";
inline constexpr std::string_view kSchemaEncoding = "schema-encoding";
inline constexpr std::string_view kSchemaOnly = "schema-only";
inline constexpr std::string_view kHeader = "header";
inline constexpr std::string_view kOwnerHistory = "owner-history";
inline constexpr std::string_view kBookkeepingIds = "bookkeeping-ids";
inline constexpr std::string_view kRelationshipNames = "relationship-names";
inline constexpr std::string_view kUnused = "unused-instances";
inline constexpr std::string_view kConfiguration = "configuration";
}  // namespace reason

// Says that an object changed only because another did. It joins the `affects` of the changes on
// `cause` that have this kind and, where they are not empty, this set, name, representation and
// path. If `cause` is not listed with such a change, the object itself is.
struct InheritedChange {
  model::ObjectId cause;  // in the new model
  ChangeKind kind;
  std::string set;
  std::string name;
  std::string representation;
  std::string path;
  // What to list on the object then. If it is empty, the changes of a hidden `cause` stand in.
  std::vector<Change> as_own;
};

// A change that is listed only if nothing explains it: a connection's geometry follows the shapes
// and places of the two objects that it connects.
struct ConditionalChange {
  model::ObjectId other_end;  // in the new model
  Change change;
};

// What comparing one pair found. Whenever hashes differ, something must be recorded here: a
// change (its own, inherited or conditional), or the reason why there is none.
struct Findings {
  std::vector<Change> changes;
  std::vector<InheritedChange> inherited_changes;
  std::vector<ConditionalChange> conditional_changes;
  absl::flat_hash_map<std::string_view, std::int64_t> ignored;
  absl::Status status;      // an error ends the diff
  double remeshed_gap = 0;  // the widest of those counted under kRemeshed

  void Ignore(std::string_view why) { ++ignored[why]; }
};

}  // namespace ifcrev::compare
