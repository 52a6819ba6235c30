#include "text/pattern.h"

#include <utf8proc.h>

#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>

#include "absl/strings/ascii.h"

namespace ifcrev::text {
namespace {

// Removes the first character from `text`, which is not empty, and gives it in lower case.
std::int32_t TakeLowerCase(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text.front());
  std::int32_t code = 0;
  const utf8proc_ssize_t size =
      first < 0x80 ? 0
                   : utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                      static_cast<utf8proc_ssize_t>(text.size()), &code);
  text.remove_prefix(size > 0 ? size : 1);
  return size > 0 ? utf8proc_tolower(code) : absl::ascii_tolower(first);
}

}  // namespace

bool FitsPattern(std::string_view pattern, std::string_view text) {
  // Where to go on if the last `*` has to take one more character.
  std::optional<std::pair<std::string_view, std::string_view>> retry;
  while (!text.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      retry = {pattern, text};
      continue;
    }
    if (!pattern.empty()) {
      const std::int32_t wanted = TakeLowerCase(pattern);
      if (TakeLowerCase(text) == wanted || wanted == '?') continue;
    }
    if (!retry) return false;
    TakeLowerCase(retry->second);
    std::tie(pattern, text) = *retry;
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

}  // namespace ifcrev::text
