// The objects that a page's 3D view knows, with the places that hold them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "ifcrev/report.h"
#include "model/canonical_model.h"
#include "report/html/page.h"

namespace ifcrev::report::html {

// An object in one of the models. Those of the new version come first.
struct ModelObject {
  std::size_t model;
  model::ObjectId object;
};

// The old and the new version of an object are one SceneObject, also if its GlobalId changed.
class SceneObjects {
 public:
  static constexpr int kNone = -1;

  struct SceneObject {
    ObjectRef object;
    int parent = kNone;
    int level = kNone;  // the position of its storey, or of its part of a facility
    bool non_physical = false;
    ModelObject first{};
  };

  // An entry's objects and affects, as positions in all().
  struct EntryObjects {
    std::vector<int> objects;
    std::vector<int> affects;
  };

  // The names of the levels from the lowest up, and the position of each level's object among them.
  // Levels of one name in several models are one.
  struct Levels {
    std::vector<std::string> names;
    absl::flat_hash_map<int, int> positions;
  };

  // Takes in the objects of the page's entries. The page and the options must outlive it.
  SceneObjects(const Page& page, const ReportOptions& options);

  const std::vector<const model::CanonicalModel*>& models() const { return models_; }
  bool IsOld(std::size_t model) const { return model >= new_models_; }
  const std::vector<SceneObject>& all() const { return objects_; }
  const EntryObjects& OfEntry(std::size_t entry) const { return by_entry_[entry]; }
  // The positions of those that an entry names, each once.
  const std::vector<int>& listed() const { return listed_; }
  // Whether an entry says that its geometry changed.
  bool IsReshaped(int position) const { return reshaped_.contains(position); }

  // Where the object with this GlobalId is, in either version.
  std::vector<ModelObject> Find(std::string_view id) const;
  // Adds the object and those that hold it, where they are new.
  int Add(const ModelObject& in_model);
  Levels SortLevels() const;

 private:
  std::string_view NewId(const ModelObject& in_model) const;
  void AddEntryObjects(const Entry& entry);
  void AddParts(const ModelObject& whole, std::vector<int>& parts);

  const Page& page_;
  std::vector<const model::CanonicalModel*> models_;
  std::size_t new_models_;
  absl::flat_hash_map<std::string_view, int> by_id_;
  std::vector<SceneObject> objects_;
  std::vector<EntryObjects> by_entry_;
  std::vector<int> listed_;
  absl::flat_hash_set<int> reshaped_;
};

}  // namespace ifcrev::report::html
