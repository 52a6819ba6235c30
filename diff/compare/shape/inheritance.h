// Tells which differences in an occurrence's shape are those of its type.
#pragma once

#include <optional>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "compare/shape/representation.h"
#include "compare/shape_comparer.h"

namespace ifcrev::compare {

// Remembers the types that it has looked at, so keep one for each thread.
class Inheritance {
 public:
  Inheritance(ShapeContext& context, RepresentationComparer& representations, IsHidden is_hidden)
      : context_(context), representations_(representations), is_hidden_(std::move(is_hidden)) {}

  // Whether the step from one map to the other is reported already: on the type that owns both,
  // which adds effects to `findings`, or as the occurrence's change of type, which `findings`
  // holds. One map is null for a representation that the occurrence has in one version only.
  bool Explains(ObjectPair occurrence, step::Instance old_map, step::Instance new_map,
                Findings& findings);

 private:
  using Owners = absl::flat_hash_map<step::Index, model::ObjectId>;
  using Steps = absl::flat_hash_set<std::pair<step::Index, step::Index>>;

  // The type that owns a map of the new or of the old model: the occurrence's own if it does.
  model::ObjectId OwnerOf(ObjectPair occurrence, step::Instance map, bool is_new);
  // The pairs of maps that comparing a type makes, with kNoIndex for a map that it gains or loses.
  const Steps& StepsOf(model::ObjectId new_type);

  ShapeContext& context_;
  RepresentationComparer& representations_;
  IsHidden is_hidden_;
  std::optional<Owners> owners_[2];
  absl::flat_hash_map<model::ObjectId, Steps> steps_;
};

}  // namespace ifcrev::compare
