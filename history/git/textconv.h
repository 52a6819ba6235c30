// Keeps git's cache of converted versions true.
//
// Git keeps whatever a textconv prints, and stops if it fails. It drops the cache only when the
// configured command changes. So the command holds a key, the release and a count, to be changed
// whenever the cache may hold what should not last.
#pragma once

#include <string>
#include <string_view>

namespace ifcrev::history {

inline constexpr std::string_view kTextconvSetting = "diff.ifcrev.textconv";

// The key in a configured command if it is of this release, and otherwise a first one.
std::string CacheKeyIn(std::string_view command);

bool IsKeyOfThisRelease(std::string_view key);

// Changes the configured key if it is still `key`, so that the next run of git starts a new cache.
void RenewCacheKey(const std::string& key);

}  // namespace ifcrev::history
