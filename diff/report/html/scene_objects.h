// The objects that a page's 3D view knows, with the places that hold them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "ifcrev/report.h"
#include "model/canonical_model.h"
#include "report/html/page.h"

namespace ifcrev::report::html {

// An object in one of the models. Those of the new version come first.
struct Occurrence {
  std::size_t model;
  model::ObjectId object;
};

// The old and the new version of an object are one member, also if its GlobalId changed.
class Cast {
 public:
  static constexpr int kNone = -1;

  struct Member {
    ObjectRef object;
    int parent = kNone;
    int level = kNone;  // the member that is its storey, or its part of a facility
    bool air = false;
    Occurrence first{};
  };

  // An entry's objects and affects, as members.
  struct Roles {
    std::vector<int> objects;
    std::vector<int> affects;
  };

  // The names of the levels from the lowest up, and the position of each level's member there.
  // Levels of one name in several models are one.
  struct Levels {
    std::vector<std::string> names;
    absl::flat_hash_map<int, int> positions;
  };

  // Takes in the objects of the page's entries. The page and the options must outlive it.
  Cast(const Page& page, const ReportOptions& options);

  const std::vector<const model::CanonicalModel*>& models() const { return models_; }
  bool IsOld(std::size_t model) const { return model >= new_models_; }
  const std::vector<Member>& members() const { return members_; }
  const Roles& roles(std::size_t entry) const { return roles_[entry]; }
  // The members that have a role, each once.
  const std::vector<int>& listed() const { return listed_; }

  // Where the object with this GlobalId is, in either version.
  std::vector<Occurrence> Find(std::string_view id) const;
  // Adds the object and those that hold it, where they are new.
  int Add(const Occurrence& occurrence);
  Levels SortLevels() const;

 private:
  std::string_view NewId(const Occurrence& occurrence) const;
  void AddRoles(const Entry& entry);
  void AddParts(const Occurrence& whole, std::vector<int>& parts);

  const Page& page_;
  std::vector<const model::CanonicalModel*> models_;
  std::size_t new_models_;
  absl::flat_hash_map<std::string_view, std::string_view> new_ids_;  // by the old one
  absl::flat_hash_map<std::string_view, int> by_id_;
  std::vector<Member> members_;
  std::vector<Roles> roles_;
  std::vector<int> listed_;
};

}  // namespace ifcrev::report::html
