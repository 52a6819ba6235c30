#include "history/git/blob.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "base/status.h"
#include "base/strings.h"
#include "model/canonical_model.h"

namespace ifcrev::history {
namespace {

struct LfsPointer {
  std::string oid;
  std::size_t size = 0;
};

std::optional<LfsPointer> ParseLfsPointer(std::string_view text) {
  constexpr std::size_t kLongestPointer = 1024;
  constexpr std::size_t kOidDigits = 64;
  if (text.size() > kLongestPointer || !text.starts_with("version https://git-lfs.")) return {};
  LfsPointer pointer;
  for (absl::string_view line : absl::StrSplit(ToAbsl(text), absl::ByAnyChar("\r\n"))) {
    if (absl::ConsumePrefix(&line, "oid sha256:")) pointer.oid = std::string(line);
    if (absl::ConsumePrefix(&line, "size ") && !absl::SimpleAtoi(line, &pointer.size)) return {};
  }
  const std::string& oid = pointer.oid;
  if (oid.size() != kOidDigits || !std::all_of(oid.begin(), oid.end(), absl::ascii_isxdigit)) {
    return {};
  }
  return pointer;
}

absl::StatusOr<memory::Bytes> ReadLfsObject(const Git& git, const LfsPointer& pointer) {
  IFCREV_ASSIGN_OR_RETURN(std::string store, git.Line({"config", "--default=lfs", "lfs.storage"}));
  if (!store.starts_with('/')) {
    IFCREV_ASSIGN_OR_RETURN(store, git.CommonPath(store));
  }
  const std::string& oid = pointer.oid;
  return memory::Bytes::Read(
      Cat(store, "/objects/", oid.substr(0, 2), "/", oid.substr(2, 2), "/", oid));
}

}  // namespace

absl::StatusOr<memory::Bytes> FollowLfsPointer(const Git& git, memory::Bytes bytes,
                                               std::string_view name) {
  const std::optional<LfsPointer> pointer = ParseLfsPointer(bytes.view());
  if (!pointer) return bytes;
  absl::StatusOr<memory::Bytes> object = ReadLfsObject(git, *pointer);
  if (object.ok() && object->view().size() == pointer->size) return object;
  return absl::UnavailableError(Cat(name, ": a Git LFS pointer whose object ",
                                    pointer->oid.substr(0, 10),
                                    " is not here; get it with 'git lfs fetch --all'"));
}

absl::StatusOr<memory::Bytes> ReadBlob(const Git& git, const std::string& object,
                                       std::string_view name) {
  absl::StatusOr<std::string> text = git.Output({"cat-file", "blob", "--", object});
  if (!text.ok()) return absl::NotFoundError(Cat(name, ": ", text.status().message()));
  const memory::Bytes blob(*std::move(text));
  absl::StatusOr<memory::Bytes> content = FollowLfsPointer(git, blob, name);
  if (content.ok()) return content;
  absl::StatusOr<std::string> fetched = git.Output({"lfs", "smudge"}, blob.view());
  if (!fetched.ok() || ParseLfsPointer(*fetched)) return content;
  return memory::Bytes(*std::move(fetched));
}

absl::StatusOr<Model> ReadBlobModel(const Git& git, const std::string& object, std::string name,
                                    const ReadOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(memory::Bytes bytes, ReadBlob(git, object, name));
  return model::CanonicalModel::Load(std::move(name), std::move(bytes), options);
}

}  // namespace ifcrev::history
