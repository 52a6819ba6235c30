#include "history/git/textconv.h"

#include <cstdint>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "base/strings.h"
#include "history/git/run_git.h"
#include "ifcrev/git_driver.h"

namespace ifcrev::history {
namespace {

constexpr std::string_view kKeyPrefix = IFCREV_VERSION "+";

std::string NextCacheKey(std::string_view key) {
  std::uint64_t count = 0;
  const bool counted =
      IsKeyOfThisRelease(key) && absl::SimpleAtoi(ToAbsl(key.substr(kKeyPrefix.size())), &count);
  return Cat(kKeyPrefix, counted ? count + 1 : 0);
}

}  // namespace

bool IsKeyOfThisRelease(std::string_view key) { return key.starts_with(kKeyPrefix); }

std::string CacheKeyIn(std::string_view command) {
  for (absl::string_view word : absl::StrSplit(ToAbsl(command), ' ')) {
    if (absl::ConsumePrefix(&word, Cat(kGitCacheKeyFlag, "=")) && IsKeyOfThisRelease(ToStd(word))) {
      return std::string(word);
    }
  }
  return NextCacheKey("");
}

void RenewCacheKey(const std::string& key) {
  const Git git;
  const std::string setting(kTextconvSetting);
  const absl::StatusOr<std::string> found = git.Output({"config", "-z", "--show-origin", setting});
  if (!found.ok()) return;
  const std::vector<absl::string_view> fields = absl::StrSplit(*found, '\0');
  absl::string_view file = fields.front();
  if (fields.size() < 2 || !absl::ConsumePrefix(&file, "file:")) return;
  const auto flag = [](const std::string& value) { return Cat(kGitCacheKeyFlag, "=", value, " "); };
  const std::string renewed =
      absl::StrReplaceAll(fields[1], {{flag(key), flag(NextCacheKey(key))}});
  if (renewed == fields[1]) return;
  // A configuration that cannot be written must not stop git.
  git.Output({"config", Cat("--file=", file), setting, renewed}).IgnoreError();
}

}  // namespace ifcrev::history
