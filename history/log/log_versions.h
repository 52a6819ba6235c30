// A log as a sequence of versions, for blame. It reads stored change sets and no model.
#pragma once

#include <vector>

#include "history/log/log_reader.h"
#include "history/version_sequence.h"

namespace ifcrev::history {

Revision RevisionOf(const VersionInfo& version);

class LogVersions : public VersionSequence {
 public:
  // `log` must outlive it.
  explicit LogVersions(const LogReader& log);
  explicit LogVersions(const History& log) : LogVersions(*log.log_) {}

  const std::vector<Revision>& revisions() const override { return revisions_; }
  absl::StatusOr<ChangeSet> Changes(std::size_t index) const override {
    return log_.Changes(index + 1);
  }

 private:
  const LogReader& log_;
  std::vector<Revision> revisions_;
};

}  // namespace ifcrev::history
