// A history log: one append-only file with every version of a model, what each changed, and who
// delivered it when. Versions count from 1.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"
#include "ifcrev/read_options.h"

namespace ifcrev {

namespace history {
// No part of the API.
class LogReader;
class LogVersions;
}  // namespace history

// Who delivered a version, when and why. The log keeps the text as it is given.
struct Provenance {
  std::string author;
  std::string date;  // ISO 8601
  std::string message;
  std::string origin;  // identifies the delivery elsewhere, as a commit's hash does; may be empty
};

// What a log says of a version without unpacking it.
struct VersionInfo {
  std::uint64_t number = 0;
  bool described = true;  // false if damage has left nothing but the number
  Provenance provenance;
  std::string name;           // what the model was called
  std::string schema;         // "IFC4"
  std::uint64_t size = 0;     // of the model, in bytes
  std::uint64_t stored = 0;   // bytes of the log that this version takes, change set included
  std::string digest;         // XXH3-128 of the model's bytes, in hexadecimal
  std::uint64_t same_as = 0;  // an earlier version with the same bytes, or 0
  std::uint64_t since = 0;    // the version that the change set starts from; 0 is an empty model
  Summary summary;            // of that change set, but for `affected`, which only Changes() gives
  std::int64_t model_changes = 0;  // changes to the model as a whole
  // Why the bytes could not be read as a model when they were added; empty if they could. Such a
  // version has no schema, counts or change set.
  std::string unreadable;
  // If `name` was an archive of which only the model was kept, the model's name in it. `size`,
  // `digest` and the bytes that check out are then the model's.
  std::string unpacked;
};

// What History::Verify found.
struct Verification {
  std::vector<std::string> damage;           // one sentence for each fault; empty if there is none
  std::vector<std::uint64_t> lost_versions;  // those that no longer check out
  std::vector<std::uint64_t> lost_changes;   // those whose change set cannot be read
  std::uint64_t torn_bytes = 0;              // left by an add that did not finish; no damage
};

// The versions that a log held when it was opened. It takes no lock, so another process may add to
// the log meanwhile. An immutable handle: cheap to copy, and safe to use from several threads.
class History {
 public:
  // Reads the descriptions of the versions, and none of their data. A damaged log opens; one in a
  // newer format does not. No version larger than `limits.unpacked_size` will be unpacked.
  static absl::StatusOr<History> Open(const std::string& path, const Limits& limits = {});

  // The path as it was given.
  const std::string& name() const;

  // What stands for a version in messages and reports: "project.ifclog@3".
  std::string NameOf(std::uint64_t number) const;

  // Version N is at index N - 1.
  const std::vector<VersionInfo>& versions() const;

  // One of those. Fails with kOutOfRange, saying which there are, if there is no such version.
  absl::StatusOr<VersionInfo> Version(std::uint64_t number) const;

  // Damage that opening came upon, as sentences that name the log. Verify finds all of it.
  std::vector<std::string> warnings() const;

  // The exact bytes that were added, checked against their digest. Fails with kOutOfRange if there
  // is no such version, and with kDataLoss if damage affects it.
  absl::StatusOr<std::string> Checkout(std::uint64_t number) const;

  // The model in those bytes, named NameOf(number) and read as it was when it was added. Fails
  // like Checkout, or if the model is past `options.limits`. An `unreadable` version is tried anew,
  // with `options` as they are.
  absl::StatusOr<Model> LoadModel(std::uint64_t number, const ReadOptions& options = {}) const;

  // The change set that was stored with a version. No model is rebuilt. Fails like Checkout, and
  // with kFailedPrecondition for an `unreadable` version.
  absl::StatusOr<ChangeSet> Changes(std::uint64_t number) const;

  // Reads every byte and rebuilds every version. Fails only if the file cannot be read.
  absl::StatusOr<Verification> Verify() const;

 private:
  friend class history::LogVersions;
  explicit History(std::shared_ptr<const history::LogReader> log) : log_(std::move(log)) {}

  std::shared_ptr<const history::LogReader> log_;
};

struct AddOptions {
  ReadOptions read;
  DiffOptions diff;
  // Gives a large model the slow, strong compression that a small one always gets.
  bool smallest = false;
  // Keeps bytes that cannot be read as a model, with a warning, rather than refusing them. The next
  // version is compared with the last one that could be read.
  bool keep_unreadable = false;
  // Keeps the model in a zip, gzip or zstd file, and not the file, which packs far better.
  bool unpack = false;
};

// What AddVersion did.
struct Addition {
  // False if the log had this delivery already, as `version`: by its origin if it has one, and
  // otherwise because the latest version has the same bytes.
  bool is_new = false;
  VersionInfo version;
  std::vector<std::string> warnings;
};

// Adds the model in `bytes` to the log at `path`, which is created if there is none. `name`
// stands for the model in listings and messages. Success means that the version was unpacked again
// to the same bytes and is on the disk; after a failure the log holds what it held before. Writers,
// in any thread or process, wait for each other.
absl::StatusOr<Addition> AddVersion(const std::string& path, std::string name, std::string bytes,
                                    const Provenance& provenance, const AddOptions& options = {});

}  // namespace ifcrev
