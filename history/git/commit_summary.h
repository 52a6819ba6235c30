// A file's commits, each with the counts of what it changed.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "history/versions.h"

namespace ifcrev::history {

struct CommitCounts {
  Revision revision;
  std::string error;  // why there are no counts; empty if there are
  Summary summary;
  std::size_t model_changes = 0;
  std::size_t reidentified = 0;
};

// The newest `most` versions, newest first.
std::vector<CommitCounts> CountChanges(const Versions& versions, std::size_t most);

std::string CommitsAsText(const std::vector<CommitCounts>& commits, bool color);
std::string CommitsAsJson(const std::vector<CommitCounts>& commits);

}  // namespace ifcrev::history
