#include "ifcrev/history.h"

#include <utility>

#include "base/status.h"
#include "history/log/add.h"
#include "history/log/log_reader.h"
#include "history/log/verify.h"

namespace ifcrev {

absl::StatusOr<History> History::Open(const std::string& path, const Limits& limits) {
  IFCREV_ASSIGN_OR_RETURN(history::LogReader log, history::LogReader::Open(path, limits));
  return History(std::make_shared<const history::LogReader>(std::move(log)));
}

const std::vector<VersionInfo>& History::versions() const { return log_->versions(); }

const std::string& History::name() const { return log_->name(); }

std::string History::NameOf(std::uint64_t number) const { return log_->NameOf(number); }

absl::StatusOr<VersionInfo> History::Version(std::uint64_t number) const {
  IFCREV_RETURN_IF_ERROR(log_->CheckNumber(number));
  return versions()[number - 1];
}

std::vector<std::string> History::warnings() const { return log_->Warnings(); }

absl::StatusOr<std::string> History::Checkout(std::uint64_t number) const {
  return log_->Checkout(number);
}

absl::StatusOr<Model> History::LoadModel(std::uint64_t number, const ReadOptions& options) const {
  return log_->LoadModel(number, options);
}

absl::StatusOr<ChangeSet> History::Changes(std::uint64_t number) const {
  return log_->Changes(number);
}

absl::StatusOr<Verification> History::Verify() const { return history::VerifyLog(*log_); }

absl::StatusOr<Addition> AddVersion(const std::string& path, std::string name, std::string bytes,
                                    const Provenance& provenance, const AddOptions& options) {
  return history::AddToLog(platform::Disk(), path,
                           {std::move(name), memory::Bytes(std::move(bytes)), provenance}, options);
}

}  // namespace ifcrev
