#include "history/log/stored_changes.h"

#include <optional>
#include <utility>

#include "base/status.h"
#include "history/codec/codec.h"
#include "ifcrev/report.h"

namespace ifcrev::history {
namespace {

// Blame reads every change set of a log, so only those that unpack at once get the strong coding.
constexpr std::uint64_t kMaxContextMixedChanges = 4 << 20;

std::optional<std::string> UnpackJson(std::string_view packed, std::uint64_t max_size) {
  const std::optional<Unpacked> unpacked = Unpack(packed, nullptr, max_size);
  return unpacked ? BytesOf(*unpacked) : std::nullopt;
}

}  // namespace

absl::StatusOr<std::string> PackChanges(const ChangeSet& changes) {
  IFCREV_ASSIGN_OR_RETURN(const std::string json,
                          Render(changes, {.format = "json", .compact = true}));
  Packed packed = Pack(json, nullptr, {.context_mixing_up_to = kMaxContextMixedChanges});
  if (UnpackJson(packed.bytes, json.size()) != json) {
    return absl::InternalError("the change set did not unpack as it was; please report this");
  }
  return std::move(packed.bytes);
}

absl::StatusOr<ChangeSet> UnpackChanges(std::string_view packed, std::uint64_t max_size) {
  const std::optional<std::string> json = UnpackJson(packed, max_size);
  if (!json) return absl::DataLossError("it is malformed or past the limit on unpacked size");
  return ChangeSetFromJson(*json);
}

}  // namespace ifcrev::history
