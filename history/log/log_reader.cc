#include "history/log/log_reader.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "base/hash128.h"
#include "base/limits.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/log/stored_changes.h"

namespace ifcrev::history {
namespace {

constexpr std::string_view kAfterDamage =
    "`ifcrev history verify` names what is lost, and a backup of the log may have it";

}  // namespace

absl::Status CheckSize(const std::string& name, std::uint64_t size, const Limits& limits) {
  if (size <= limits.unpacked_size) return absl::OkStatus();
  return LimitError(Cat(name, ": has ", size, " bytes"), "unpacked-size", limits.unpacked_size);
}

absl::StatusOr<LogReader> LogReader::Open(std::string name,
                                          std::shared_ptr<const platform::ReadableFile> file,
                                          const Limits& limits) {
  LogReader log;
  log.name_ = std::move(name);
  log.file_ = std::move(file);
  log.limits_ = limits;
  // A writer that replaces a torn tail during the scan makes it look like damage, once.
  for (int scans = 0; scans < 2; ++scans) {
    IFCREV_ASSIGN_OR_RETURN(log.layout_, ScanLog(log.name_, *log.file_));
    IFCREV_RETURN_IF_ERROR(log.ReadMetadata());
    if (log.Warnings().empty()) break;
  }
  return log;
}

absl::StatusOr<LogReader> LogReader::Open(const std::string& path, const Limits& limits) {
  IFCREV_ASSIGN_OR_RETURN(auto file, platform::Disk().OpenToRead(path));
  return Open(path, std::move(file), limits);
}

absl::Status LogReader::ReadMetadata() {
  entries_.assign(layout_.versions, {});
  versions_.assign(layout_.versions, {.described = false});
  for (const Layout::Record& record : layout_.records) {
    const std::uint64_t number = record.frame.number;
    IFCREV_ASSERT(Has(number));
    Entry& entry = entries_[number - 1];
    entry.record = record;
    const absl::StatusOr<std::string> bytes = ReadSection(number, Section::kMetadata);
    if (!bytes.ok() && !absl::IsDataLoss(bytes.status())) return bytes.status();
    if (std::optional<VersionMetadata> metadata =
            bytes.ok() ? ParseMetadata(*bytes, number) : std::nullopt) {
      versions_[number - 1] = std::move(metadata->info);
      entry.base = metadata->base;
      entry.encoding = std::move(metadata->encoding);
    }
    versions_[number - 1].stored = record.frame.RecordSize();
  }
  for (std::size_t i = 0; i < versions_.size(); ++i) versions_[i].number = i + 1;
  return absl::OkStatus();
}

absl::Status LogReader::CheckNumber(std::uint64_t number) const {
  if (Has(number)) return absl::OkStatus();
  return absl::OutOfRangeError(Cat(name_, ": has no version ", number,
                                   versions_.empty()
                                       ? ", nor any other; add one with `ifcrev history add`"
                                       : Cat("; give a number from 1 to ", versions_.size())));
}

std::vector<std::string> LogReader::Warnings() const {
  const auto is_described = [](const VersionInfo& version) { return version.described; };
  if (layout_.gaps.empty() && std::all_of(versions_.begin(), versions_.end(), is_described))
    return {};
  return {Cat(name_, ": is damaged; ", kAfterDamage)};
}

std::uint64_t LogReader::StoredIn(std::uint64_t number) const {
  IFCREV_ASSERT(Has(number) && versions_[number - 1].same_as < number);
  const std::uint64_t same_as = versions_[number - 1].same_as;
  return same_as != 0 ? same_as : number;
}

std::uint64_t LogReader::BaseOf(std::uint64_t number) const {
  IFCREV_ASSERT(Has(number) && entries_[number - 1].base < number);
  return entries_[number - 1].base;
}

absl::Status LogReader::DamageError(std::uint64_t number, std::uint64_t cause) const {
  return absl::DataLossError(
      Cat(name_, ": version ", number,
          cause == number ? "" : Cat(" builds on version ", cause, ", which"), " is damaged; ",
          kAfterDamage));
}

absl::StatusOr<std::string> LogReader::ReadSection(std::uint64_t number, Section section) const {
  IFCREV_ASSERT(Has(number));
  const std::optional<Layout::Record>& record = entries_[number - 1].record;
  if (!record) return DamageError(number, number);
  const std::uint64_t size = record->frame.sizes[static_cast<int>(section)];
  IFCREV_ASSIGN_OR_RETURN(
      std::string bytes,
      file_->Read(record->offset + record->frame.OffsetOf(section), size + kChecksumSize));
  const std::string_view view = bytes;
  if (view.size() < size ||
      view.substr(size) != SectionChecksum(number, section, view.substr(0, size))) {
    return DamageError(number, number);
  }
  bytes.resize(size);
  return bytes;
}

absl::StatusOr<Unpacked> LogReader::UnpackOne(std::uint64_t number, const Unpacked* base) const {
  IFCREV_ASSERT(Has(number) && (base != nullptr) == (BaseOf(number) != 0));
  const VersionInfo& version = versions_[number - 1];
  IFCREV_RETURN_IF_ERROR(CheckSize(NameOf(number), version.size, limits_));
  IFCREV_ASSIGN_OR_RETURN(const std::string data, ReadSection(number, Section::kData));
  std::optional<Unpacked> unpacked = history::Unpack(data, base, version.size);
  if (!version.described || !unpacked) return DamageError(number, number);
  return *std::move(unpacked);
}

absl::StatusOr<std::shared_ptr<const Unpacked>> LogReader::Unpack(
    std::uint64_t number, const UnpackedVersions& known) const {
  IFCREV_RETURN_IF_ERROR(CheckNumber(number));
  std::vector<std::uint64_t> chain;
  std::uint64_t link = StoredIn(number);
  for (; link != 0 && !known.contains(link); link = BaseOf(link)) chain.push_back(link);
  std::shared_ptr<const Unpacked> current = link != 0 ? known.at(link) : nullptr;
  for (; !chain.empty(); chain.pop_back()) {
    absl::StatusOr<Unpacked> next = UnpackOne(chain.back(), current.get());
    if (!next.ok()) {
      return absl::IsDataLoss(next.status()) ? DamageError(number, chain.back()) : next.status();
    }
    current = std::make_shared<const Unpacked>(*std::move(next));
  }
  IFCREV_ASSERT(current != nullptr);
  return current;
}

absl::StatusOr<std::string> LogReader::Checkout(std::uint64_t number,
                                                const UnpackedVersions& known) const {
  IFCREV_ASSIGN_OR_RETURN(const auto unpacked, Unpack(number, known));
  std::optional<std::string> bytes = BytesOf(*unpacked);
  if (!bytes || Hash128::Of(*bytes).Hex() != versions_[number - 1].digest)
    return DamageError(number, number);
  return *std::move(bytes);
}

absl::StatusOr<ChangeSet> LogReader::Changes(std::uint64_t number) const {
  if (!Has(number) || versions_[number - 1].unreadable.empty()) return StoredChanges(number);
  return absl::FailedPreconditionError(
      Cat(name_, ": version ", number, " has no change set, as it could not be read (",
          versions_[number - 1].unreadable, "); `ifcrev history checkout` gives its bytes"));
}

absl::StatusOr<ChangeSet> LogReader::StoredChanges(std::uint64_t number) const {
  IFCREV_RETURN_IF_ERROR(CheckNumber(number));
  const absl::StatusOr<std::string> packed = ReadSection(number, Section::kChanges);
  if (absl::IsDataLoss(packed.status())) {
    return absl::DataLossError(Cat(name_, ": the change set of version ", number,
                                   " is damaged; `ifcrev history show` with ", number - 1, "..",
                                   number, " compares the versions again"));
  }
  IFCREV_RETURN_IF_ERROR(packed.status());
  absl::StatusOr<ChangeSet> changes = UnpackChanges(*packed, limits_.unpacked_size);
  if (changes.ok()) return changes;
  return absl::DataLossError(Cat(name_, ": cannot read the change set of version ", number, ": ",
                                 changes.status().message()));
}

absl::StatusOr<Model> LogReader::LoadModel(std::uint64_t number, ReadOptions options,
                                           const UnpackedVersions& known) const {
  IFCREV_ASSIGN_OR_RETURN(std::string bytes, Checkout(number, known));
  if (versions_[number - 1].unreadable.empty()) {
    options.encoding = entries_[number - 1].encoding;
    options.lenient = true;  // It was accepted when it was added.
  }
  return Model::Parse(NameOf(number), std::move(bytes), options);
}

std::string LogReader::NameOf(std::uint64_t number) const { return Cat(name_, "@", number); }

}  // namespace ifcrev::history
