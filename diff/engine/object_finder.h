// The way from a change set back to the objects in the models that were compared.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "ifcrev/change_set.h"
#include "ifcrev/model.h"
#include "model/canonical_model.h"
#include "model/old_ids.h"

namespace ifcrev::engine {

struct FoundObject {
  const model::CanonicalModel* model = nullptr;
  model::ObjectId object = model::kNoObject;

  explicit operator bool() const { return model != nullptr; }
  bool operator==(const FoundObject& other) const = default;

  template <typename State>
  friend State AbslHashValue(State state, const FoundObject& found) {
    return State::combine(std::move(state), found.model, found.object);
  }
};

// The arguments must outlive it. Either list of models may be empty; then nothing is found in it.
class ObjectFinder {
 public:
  ObjectFinder(const ChangeSet& changes, std::span<const Model> old_models,
               std::span<const Model> new_models);

  // The object in each version. Only its status, id and file matter.
  FoundObject Old(const ObjectChange& object) const;
  FoundObject New(const ObjectChange& object) const;

 private:
  struct Side {
    std::vector<const model::CanonicalModel*> models;
    absl::flat_hash_map<std::string_view, const model::CanonicalModel*> by_file;

    FoundObject Find(std::string_view id, std::string_view file) const;
  };

  Side old_;
  Side new_;
  model::OldIds old_ids_;
  absl::flat_hash_map<std::string_view, std::string_view> old_files_;
};

// An object that a change on `cause` affects, as a modified object without changes or location.
ObjectChange AsModified(const ObjectRef& object, const ObjectChange& cause);

// Sorts what the change affects by GlobalId, and leaves each object once.
void SortAffected(Change& change);

}  // namespace ifcrev::engine
