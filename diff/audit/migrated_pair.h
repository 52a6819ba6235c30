// A model before and after its migration.
#pragma once

#include <string_view>

#include "ifcrev/change_set.h"
#include "model/canonical_model.h"
#include "model/old_ids.h"

namespace ifcrev::audit {

struct MigratedPair {
  // `changes` must outlive it.
  MigratedPair(const model::CanonicalModel& before, const model::CanonicalModel& after,
               const ChangeSet& changes)
      : old_model(before), new_model(after), old_ids_(changes.reidentified) {}

  const schema::Schema& old_schema() const { return old_model.table().schema(); }
  const schema::Schema& new_schema() const { return new_model.table().schema(); }

  // The old object that has become the one with this GlobalId. Null if there is none.
  step::Instance OldObject(std::string_view new_id) const {
    return Find(old_model, old_ids_.OldOf(new_id));
  }

  static step::Instance Find(const model::CanonicalModel& model, std::string_view id) {
    const model::ObjectId object = model.Find(id);
    return object == model::kNoObject ? model.table()[step::kNoIndex] : model.instance(object);
  }

  const model::CanonicalModel& old_model;
  const model::CanonicalModel& new_model;

 private:
  model::OldIds old_ids_;
};

}  // namespace ifcrev::audit
