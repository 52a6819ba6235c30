#include "history/git/diff_cache.h"

#include <utility>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/hash128.h"
#include "base/strings.h"
#include "ifcrev/report.h"
#include "memory/bytes.h"
#include "platform/output.h"
#include "platform/paths.h"

namespace ifcrev::history {
namespace {

// All that a change set depends on, other than the two models.
std::string CacheSettings(const ReadOptions& read, const DiffOptions& diff) {
  std::string settings = absl::StrFormat("%s %s %d %d %a %a %a", IFCREV_VERSION, read.encoding,
                                         read.lenient, diff.strict, diff.tolerance.length,
                                         diff.tolerance.angle, diff.tolerance.relative);
  Append(settings, diff.measure_volumes ? " measured" : " stated");
  const IgnoreRules& ignore = diff.ignore;
  for (const auto* rules : {&ignore.classes, &ignore.sets, &ignore.properties, &ignore.kinds}) {
    Append(settings, "\n", rules->size(), "\n", absl::StrJoin(*rules, "\n"));
  }
  return settings;
}

}  // namespace

DiffCache::DiffCache(const Git& git, const ReadOptions& read, const DiffOptions& diff)
    : folder_(Folder(git)), settings_(CacheSettings(read, diff)) {}

absl::StatusOr<std::string> DiffCache::Folder(const Git& git) {
  return git.CommonPath("ifcrev-cache");
}

std::string DiffCache::EntryPath(const std::string& old_blob, const std::string& new_blob) const {
  return Cat(*folder_, "/", Hash128::Of(Cat(old_blob, " ", new_blob, " ", settings_)).Hex());
}

// An entry is a line with the digest of the JSON that follows it.
std::optional<ChangeSet> DiffCache::Find(const std::string& old_blob,
                                         const std::string& new_blob) const {
  if (!folder_.ok()) return std::nullopt;
  const absl::StatusOr<memory::Bytes> entry = memory::Bytes::Read(EntryPath(old_blob, new_blob));
  if (!entry.ok()) return std::nullopt;
  const std::string_view json = entry->view().substr(entry->view().find('\n') + 1);
  if (!entry->view().starts_with(Hash128::Of(json).Hex())) return std::nullopt;
  absl::StatusOr<ChangeSet> changes = ChangeSetFromJson(json);
  if (!changes.ok()) return std::nullopt;
  return *std::move(changes);
}

void DiffCache::Store(const std::string& old_blob, const std::string& new_blob,
                      const ChangeSet& changes) const {
  if (!folder_.ok()) return;
  const std::string path = EntryPath(old_blob, new_blob);
  const absl::StatusOr<std::string> json = Render(changes, {.format = "json", .compact = true});
  if (json.ok() && platform::MakeFoldersFor(path).ok()) {
    platform::WriteOutput(path, Cat(Hash128::Of(*json).Hex(), "\n", *json)).IgnoreError();
  }
}

}  // namespace ifcrev::history
