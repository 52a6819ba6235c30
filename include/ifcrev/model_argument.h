// The ways to name one version of a model. All of it is thread-safe.
//
//   house.ifc           a file
//   -                   standard input
//   HEAD~2:house.ifc    REV:path, in the git repository around the working folder
//   project.ifclog@3    version 3 of a history log; @latest is its last
//
// A file that has the whole argument as its name comes first.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/history.h"
#include "ifcrev/model.h"

namespace ifcrev {

// What stands for the argument in messages and reports.
std::string NameOfModelArgument(const std::string& argument);

// Model::Read for any such argument. A version of a log is read as History::LoadModel reads it.
absl::StatusOr<Model> OpenModelArgument(const std::string& argument,
                                        const ReadOptions& options = {});

// AddVersion for the bytes that the argument names. A file is mapped, not copied, so it must not
// change during the call.
absl::StatusOr<Addition> AddModelArgument(const std::string& log_path, const std::string& argument,
                                          const Provenance& provenance,
                                          const AddOptions& options = {});

}  // namespace ifcrev
