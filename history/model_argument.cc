#include "ifcrev/model_argument.h"

#include <cstdint>
#include <optional>
#include <utility>

#include "absl/strings/numbers.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/blob.h"
#include "history/git/find_repository.h"
#include "history/log/add.h"
#include "history/log/log_reader.h"
#include "model/canonical_model.h"
#include "platform/paths.h"

namespace ifcrev {
namespace {

using history::LogReader;

bool MayBeInGit(const std::string& argument) {
  return argument.find(':') != std::string::npos && !platform::PathExists(argument);
}

struct LogArgument {
  std::string path;
  std::optional<std::uint64_t> number;  // absent for the latest

  std::uint64_t NumberIn(const LogReader& log) const {
    return number.value_or(log.versions().size());
  }
};

std::optional<LogArgument> AsLogArgument(const std::string& argument) {
  const std::size_t at = argument.rfind('@');
  if (at == std::string::npos || platform::PathExists(argument)) return std::nullopt;
  const std::string path = argument.substr(0, at);
  if (MayBeInGit(path)) return std::nullopt;
  const std::string version = argument.substr(at + 1);
  if (version == "latest") return LogArgument{path};
  if (std::uint64_t number = 0; absl::SimpleAtoi(version, &number))
    return LogArgument{path, number};
  return std::nullopt;
}

absl::StatusOr<memory::Bytes> ReadModelArgument(const std::string& argument, const Limits& limits) {
  if (const std::optional<LogArgument> logged = AsLogArgument(argument)) {
    IFCREV_ASSIGN_OR_RETURN(const LogReader log, LogReader::Open(logged->path, limits));
    IFCREV_ASSIGN_OR_RETURN(std::string bytes, log.Checkout(logged->NumberIn(log)));
    return memory::Bytes(std::move(bytes));
  }
  if (!MayBeInGit(argument)) return memory::Bytes::Read(argument, limits);
  const history::Git git = history::GitIn(".");
  absl::StatusOr<memory::Bytes> blob = history::ReadBlob(git, argument, argument);
  if (!absl::IsNotFound(blob.status())) return blob;
  return absl::NotFoundError(
      Cat(blob.status().message(), "; nor is there a file of that name", git.ShallowHint()));
}

}  // namespace

std::string NameOfModelArgument(const std::string& argument) {
  return argument == "-" ? "standard input" : argument;
}

absl::StatusOr<Model> OpenModelArgument(const std::string& argument, const ReadOptions& options) {
  if (const std::optional<LogArgument> logged = AsLogArgument(argument)) {
    // The log knows the encoding with which the version was added.
    IFCREV_ASSIGN_OR_RETURN(const LogReader log, LogReader::Open(logged->path, options.limits));
    return log.LoadModel(logged->NumberIn(log), options);
  }
  IFCREV_ASSIGN_OR_RETURN(memory::Bytes bytes, ReadModelArgument(argument, options.limits));
  return model::CanonicalModel::Load(NameOfModelArgument(argument), std::move(bytes), options);
}

absl::StatusOr<Addition> AddModelArgument(const std::string& log_path, const std::string& argument,
                                          const Provenance& provenance, const AddOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(memory::Bytes bytes, ReadModelArgument(argument, options.read.limits));
  return history::AddToLog(platform::Disk(), log_path,
                           {NameOfModelArgument(argument), std::move(bytes), provenance}, options);
}

}  // namespace ifcrev
