#include "history/log/verify.h"

#include <algorithm>
#include <utility>

#include "base/status.h"
#include "base/strings.h"

namespace ifcrev::history {
namespace {

// False for damage. Any other failure ends the verification.
absl::StatusOr<bool> IsIntact(const absl::Status& status) {
  if (status.ok() || absl::IsDataLoss(status)) return status.ok();
  return status;
}

// Unpacks each version once, and keeps it for as long as a later one builds on it.
class Verifier {
 public:
  explicit Verifier(const LogReader& log) : log_(log), last_use_(log.versions().size() + 1) {
    for (std::uint64_t number = 1; number < last_use_.size(); ++number) {
      last_use_[log.BaseOf(number)] = number;
    }
  }

  absl::StatusOr<Verification> Run() && {
    const Layout& layout = log_.layout();
    for (const Layout::Gap& gap : layout.gaps) {
      result_.damage.push_back(Cat("bytes ", gap.begin, " to ", gap.end - 1, " are damaged"));
    }
    for (const VersionInfo& version : log_.versions()) {
      IFCREV_RETURN_IF_ERROR(CheckData(version));
      IFCREV_RETURN_IF_ERROR(CheckChanges(version));
      std::erase_if(known_,
                    [&](const auto& entry) { return last_use_[entry.first] <= version.number; });
    }
    result_.torn_bytes = layout.unfinished_trailer ? kFrameSize : layout.size - layout.end;
    return std::move(result_);
  }

 private:
  void Report(std::string_view part, std::uint64_t number) {
    result_.damage.push_back(Cat(part, " of version ", number, " is damaged"));
  }

  bool IsLost(std::uint64_t number) const {
    return std::binary_search(result_.lost_versions.begin(), result_.lost_versions.end(), number);
  }

  absl::Status CheckData(const VersionInfo& version) {
    const std::uint64_t number = version.number;
    if (!version.described) {
      Report(version.stored == 0 ? "the record" : "the description", number);
      result_.lost_versions.push_back(number);
      return absl::OkStatus();
    }
    IFCREV_ASSIGN_OR_RETURN(bool intact,
                            IsIntact(log_.ReadSection(number, Section::kData).status()));
    bool checks_out = !IsLost(version.same_as) && !IsLost(log_.BaseOf(number));
    if (checks_out) {
      IFCREV_ASSIGN_OR_RETURN(checks_out, IsIntact(Rebuild(number)));
      intact = intact && checks_out;
    }
    if (!intact) Report("the data", number);
    if (!checks_out) result_.lost_versions.push_back(number);
    return absl::OkStatus();
  }

  absl::Status Rebuild(std::uint64_t number) {
    IFCREV_ASSIGN_OR_RETURN(auto unpacked, log_.Unpack(number, known_));
    known_[log_.StoredIn(number)] = std::move(unpacked);
    return log_.Checkout(number, known_).status();
  }

  absl::Status CheckChanges(const VersionInfo& version) {
    IFCREV_ASSIGN_OR_RETURN(const bool intact,
                            IsIntact(log_.StoredChanges(version.number).status()));
    if (intact) return absl::OkStatus();
    if (version.stored != 0) Report("the change set", version.number);
    result_.lost_changes.push_back(version.number);
    return absl::OkStatus();
  }

  const LogReader& log_;
  std::vector<std::uint64_t> last_use_;  // by number: the last version that builds on it
  UnpackedVersions known_;
  Verification result_;
};

}  // namespace

absl::StatusOr<Verification> VerifyLog(const LogReader& log) { return Verifier(log).Run(); }

}  // namespace ifcrev::history
