// Who made a version of a model, when and why, whether git or a history log keeps it.
#pragma once

#include <string>

namespace ifcrev {

struct Revision {
  std::string id;     // a commit's hash, or a version's number in a log
  std::string label;  // the same, as short as people write it
  std::string author;
  std::string date;  // ISO 8601: "2024-03-01T09:30:00+01:00"
  std::string message;
  std::string file;  // what the model was called in this version
  // A shallow clone lacks the commit's parents. All that it holds then counts as added, though it
  // may be older.
  bool shallow = false;
};

}  // namespace ifcrev
