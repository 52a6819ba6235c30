// The history log's reader. Checksums keep a fuzzer from what a log holds, so that is also given
// directly to the decoders.
#include <functional>

#include "history/codec/codec.h"
#include "history/log/log_format.h"
#include "history/log/log_reader.h"
#include "history/log/verify.h"
#include "ifcrev/history_report.h"
#include "ifcrev/report.h"
#include "platform/file_system.h"
#include "targets.h"

namespace ifcrev::fuzz {
namespace {

constexpr std::uint64_t kLargestVersion = 1 << 17;

// False if the bytes are no log.
bool ReadAsLog(std::string_view bytes) {
  const absl::StatusOr<history::LogReader> log = history::LogReader::Open(
      "input", platform::FileInMemory(std::string(bytes)), {.unpacked_size = kLargestVersion});
  if (!log.ok()) return false;
  const absl::StatusOr<Verification> verification = history::VerifyLog(*log);
  if (!verification.ok() || !verification->damage.empty()) return true;
  for (const VersionInfo& version : log->versions()) {
    Require(log->Checkout(version.number).ok() &&
                log->Changes(version.number).ok() == version.unreadable.empty(),
            "a log without damage gives every version, and the changes of each readable one");
    Require(RenderVersions({&version, 1}).ok(), "a version can be listed");
  }
  return true;
}

// Packs `bytes`, requires them back, and then unpacks a damaged copy.
history::Unpacked PackAndDamage(std::string_view bytes, const history::Unpacked* base,
                                std::size_t choice) {
  const history::PackOptions options = {.context_mixing_up_to = choice % 2 * kLargestVersion,
                                        .threads = 1};
  history::Packed packed = history::Pack(bytes, base, options);
  if (!packed.needs_base) base = nullptr;
  std::optional<history::Unpacked> unpacked = history::Unpack(packed.bytes, base, bytes.size(), 1);
  Require(unpacked && history::BytesOf(*unpacked) == bytes, "what is packed unpacks exactly");

  char& victim = packed.bytes[(choice >> 8) % packed.bytes.size()];
  victim = static_cast<char>(victim ^ 1 << (choice >> 1) % 8);
  if (const auto damaged = history::Unpack(packed.bytes, base, kLargestVersion, 1)) {
    history::BytesOf(*damaged);
  }
  return *std::move(unpacked);
}

}  // namespace

void FuzzHistory(std::string_view bytes) {
  if (const auto metadata = history::ParseMetadata(bytes, 1000)) {
    const std::string written = history::MetadataBytes(*metadata);
    const auto again = history::ParseMetadata(written, 1000);
    Require(again && history::MetadataBytes(*again) == written, "metadata reads back the same");
  }
  if (ReadAsLog(bytes) || ChangeSetFromJson(bytes).ok()) return;
  const std::size_t choice = std::hash<std::string_view>()(bytes);
  // Two versions that overlap in the middle third.
  const history::Unpacked first =
      PackAndDamage(bytes.substr(0, bytes.size() * 2 / 3), nullptr, choice);
  PackAndDamage(bytes.substr(bytes.size() / 3), &first, choice);
}

}  // namespace ifcrev::fuzz
