#include "history/log/log_versions.h"

#include "base/strings.h"

namespace ifcrev::history {

Revision RevisionOf(const VersionInfo& version) {
  return {.id = Cat(version.number),
          .label = Cat("version ", version.number),
          .author = version.provenance.author,
          .date = version.provenance.date,
          .message = version.provenance.message,
          .file = version.name};
}

LogVersions::LogVersions(const LogReader& log) : log_(log) {
  for (const VersionInfo& version : log.versions()) revisions_.push_back(RevisionOf(version));
}

}  // namespace ifcrev::history
