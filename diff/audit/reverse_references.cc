#include "audit/reverse_references.h"

#include <algorithm>
#include <numeric>

#include "step/columns.h"

namespace ifcrev::audit {
namespace {

// Calls visit(used, user). An instance uses what it refers to, except that a style is used by the
// item it describes, and a relationship by the objects it relates.
template <typename Visit>
void ForEachUse(const step::Columns& columns, Visit visit) {
  for (step::Index index = 0; index < columns.size(); ++index) {
    const step::Layout& layout = columns.LayoutOf(index);
    for (const step::Reference& reference : columns.ReferencesOf(index)) {
      if (reference.target == step::kNoIndex) continue;
      const bool backwards =
          layout.role == step::Role::kRelationship
              ? columns.LayoutOf(reference.target).role == step::Role::kObject
              : reference.slot < layout.slots.size() &&
                    layout.slots[reference.slot].role == step::AttributeRole::kDescribes;
      if (backwards) {
        visit(index, reference.target);
      } else {
        visit(reference.target, index);
      }
    }
  }
}

}  // namespace

ReverseReferences::ReverseReferences(const model::CanonicalModel& model)
    : model_(model), first_user_(model.table().size() + 1), seen_(model.table().size()) {
  const step::Columns& columns = model.table().columns();
  ForEachUse(columns, [this](step::Index used, step::Index) { ++first_user_[used]; });
  std::partial_sum(first_user_.begin(), first_user_.end(), first_user_.begin());
  users_.resize(first_user_.back());
  ForEachUse(columns,
             [this](step::Index used, step::Index user) { users_[--first_user_[used]] = user; });
}

std::vector<model::ObjectId> ReverseReferences::UsersOf(std::span<const step::Index> instances) {
  std::vector<step::Index> reached;
  const auto reach = [&](step::Index index) {
    if (!seen_[index]) reached.push_back(index);
    seen_[index] = true;
  };
  std::for_each(instances.begin(), instances.end(), reach);
  std::vector<model::ObjectId> objects;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const step::Index index = reached[next];
    if (model_.table().columns().LayoutOf(index).role == step::Role::kObject) {
      objects.push_back(model_.ObjectOf(model_.table()[index]));
    } else {
      std::for_each(users_.begin() + first_user_[index], users_.begin() + first_user_[index + 1],
                    reach);
    }
  }
  for (const step::Index index : reached) seen_[index] = false;
  std::erase(objects, model::kNoObject);
  std::sort(objects.begin(), objects.end());
  return objects;
}

}  // namespace ifcrev::audit
