// The content of files in git, whether git or Git LFS stores it.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "history/git/run_git.h"
#include "ifcrev/model.h"
#include "memory/bytes.h"

namespace ifcrev::history {

// `object` is a blob's hash or REV:path, and `name` stands for it in messages. Git LFS is asked for
// an object that is not here yet, as in a checkout; if it cannot get it the error is kUnavailable.
absl::StatusOr<memory::Bytes> ReadBlob(const Git& git, const std::string& object,
                                       std::string_view name);

// The model in such a blob.
absl::StatusOr<Model> ReadBlobModel(const Git& git, const std::string& object, std::string name,
                                    const ReadOptions& options);

// `bytes` themselves, unless they are a Git LFS pointer: then the object that it points at, or
// kUnavailable if that is not in the repository. It fetches nothing.
absl::StatusOr<memory::Bytes> FollowLfsPointer(const Git& git, memory::Bytes bytes,
                                               std::string_view name);

}  // namespace ifcrev::history
