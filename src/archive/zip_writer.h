// Writes zip archives with minizip.
#pragma once

#include <string>
#include <vector>

namespace ifcrev::archive {

struct ZipMember {
  std::string name;  // with "/" between folders
  std::string content;
};

// The same members give the same bytes: each is dated 1 January 1980.
// Throws std::length_error if a member reaches 4 GiB.
std::string WriteZip(const std::vector<ZipMember>& members);

}  // namespace ifcrev::archive
