#include "input/archive.h"

#include <algorithm>
#include <string>
#include <vector>

#include "base/status.h"
#include "base/strings.h"
#include "input/extensions.h"

namespace ifcrev::input {
namespace {

// macOS adds a "._" file of attributes for each real one.
bool IsFolderOrMetadata(const archive::ZipEntry& entry) {
  return entry.name.ends_with('/') ||
         std::string_view(entry.name).substr(entry.name.rfind('/') + 1).starts_with("._");
}

// An entry named like a model counts as one even if it is not, so that the user hears what is wrong
// with it, and so that no other is quietly read in its place.
bool HoldsModel(const Content& archive, const archive::ZipEntry& entry) {
  if (HasModelExtension(entry.name)) return true;
  if (!entry.obstacle.empty()) return false;
  const absl::StatusOr<std::string> head = archive.Entry(entry).Head();
  return head.ok() && StartsModel(*head);
}

std::string EntryNames(const std::vector<archive::ZipEntry>& entries) {
  constexpr std::size_t kMostNames = 5;
  std::string names;
  for (std::size_t at = 0; at < std::min(entries.size(), kMostNames); ++at) {
    Append(names, at > 0 ? ", " : "", entries[at].name);
  }
  return entries.size() > kMostNames ? names + ", ..." : names;
}

}  // namespace

absl::StatusOr<Content> ModelInArchive(const Content& file, std::string& others) {
  IFCREV_ASSIGN_OR_RETURN(const Content archive, file.Inside(Format::kZip));
  IFCREV_ASSIGN_OR_RETURN(std::vector<archive::ZipEntry> entries, archive.Entries());
  std::erase_if(entries, IsFolderOrMetadata);
  std::vector<archive::ZipEntry> models;
  std::copy_if(entries.begin(), entries.end(), std::back_inserter(models),
               [&](const archive::ZipEntry& entry) {
                 return entries.size() == 1 || HoldsModel(archive, entry);
               });
  const std::string& name = file.name();
  if (entries.empty()) {
    return absl::InvalidArgumentError(name + ": the archive is empty; pack the model again");
  }
  if (models.empty()) {
    return absl::InvalidArgumentError(Cat(name, ": the archive holds no IFC model, only ",
                                          EntryNames(entries), "; give the model's file"));
  }
  if (models.size() > 1) {
    return absl::InvalidArgumentError(Cat(name, ": the archive holds ", models.size(), " models (",
                                          EntryNames(models), "); unpack it and give one of them"));
  }
  if (!models[0].obstacle.empty()) {
    return absl::UnimplementedError(
        Cat(name, ": ", models[0].name, " ", models[0].obstacle,
            "; unpack it with another tool, and give the model itself"));
  }
  std::erase_if(entries,
                [&](const archive::ZipEntry& entry) { return entry.name == models[0].name; });
  if (!entries.empty()) Append(others, others.empty() ? "" : ", ", EntryNames(entries));
  return archive.Entry(models[0]);
}

}  // namespace ifcrev::input
