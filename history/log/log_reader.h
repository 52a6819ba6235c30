// Reads a log as it was when it was opened.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "history/codec/codec.h"
#include "history/log/record_layout.h"
#include "ifcrev/history.h"
#include "ifcrev/model.h"
#include "platform/file_system.h"

namespace ifcrev::history {

// Fails if a version of this size is too large to be unpacked.
absl::Status CheckSize(const std::string& name, std::uint64_t size, const Limits& limits);

// Versions that are unpacked already, by number. None is null. Unpacking starts from the nearest.
using UnpackedVersions = std::map<std::uint64_t, std::shared_ptr<const Unpacked>>;

// Safe to use from several threads. Damage is kDataLoss, and a number that no version has is
// kOutOfRange.
//
// Invariant, whatever the file holds: versions 1 to layout().versions are all listed, and a
// version's base, `same_as` and `since` are below its own number, so every chain of bases ends.
class LogReader {
 public:
  // `name` stands for the file in messages.
  static absl::StatusOr<LogReader> Open(std::string name,
                                        std::shared_ptr<const platform::ReadableFile> file,
                                        const Limits& limits = {});
  static absl::StatusOr<LogReader> Open(const std::string& path, const Limits& limits = {});

  const std::string& name() const { return name_; }
  const Layout& layout() const { return layout_; }
  const std::vector<VersionInfo>& versions() const { return versions_; }
  absl::Status CheckNumber(std::uint64_t number) const;
  // Empty unless opening came upon damage.
  std::vector<std::string> Warnings() const;

  // The version that stores the bytes of this one, and the one against which those are packed
  // (or 0). These two and ReadSection require a number that passes CheckNumber.
  std::uint64_t StoredIn(std::uint64_t number) const;
  std::uint64_t BaseOf(std::uint64_t number) const;

  absl::StatusOr<std::string> ReadSection(std::uint64_t number, Section section) const;
  absl::StatusOr<std::shared_ptr<const Unpacked>> Unpack(std::uint64_t number,
                                                         const UnpackedVersions& known = {}) const;
  absl::StatusOr<std::string> Checkout(std::uint64_t number,
                                       const UnpackedVersions& known = {}) const;
  absl::StatusOr<ChangeSet> Changes(std::uint64_t number) const;
  // The same, but an unreadable version gives the change set that stands in for one.
  absl::StatusOr<ChangeSet> StoredChanges(std::uint64_t number) const;

  // The version as a model named LOG@N, read in the encoding with which it was added.
  absl::StatusOr<Model> LoadModel(std::uint64_t number, ReadOptions options,
                                  const UnpackedVersions& known = {}) const;
  std::string NameOf(std::uint64_t number) const;

 private:
  struct Entry {
    std::optional<Layout::Record> record;
    std::uint64_t base = 0;
    std::string encoding;
  };

  LogReader() = default;

  bool Has(std::uint64_t number) const { return number >= 1 && number <= versions_.size(); }
  absl::Status ReadMetadata();
  absl::StatusOr<Unpacked> UnpackOne(std::uint64_t number, const Unpacked* base) const;
  absl::Status DamageError(std::uint64_t number, std::uint64_t cause) const;

  std::string name_;
  std::shared_ptr<const platform::ReadableFile> file_;
  Limits limits_;
  Layout layout_;
  std::vector<VersionInfo> versions_;
  std::vector<Entry> entries_;
};

}  // namespace ifcrev::history
