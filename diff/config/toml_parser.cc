#include "config/toml_parser.h"

#define TOML_HEADER_ONLY 1
#define TOML_EXCEPTIONS 0
#define TOML_ENABLE_FORMATTERS 0
// Some of its assertions fail on faulty input such as "[=]", just before it would say so, and
// under NDEBUG they become assumptions.
#define TOML_ASSERT(condition) static_assert(true)
#pragma push_macro("NDEBUG")
#undef NDEBUG
#include <toml++/toml.h>
#pragma pop_macro("NDEBUG")

#include <algorithm>

#include "base/strings.h"

namespace ifcrev::config {
namespace {

// toml++ recurses once for each part of a dotted key, and sets no bound of its own on that.
constexpr std::ptrdiff_t kMostDots = 5000;
// No file of ours has a meaning for what lies deeper.
constexpr int kDeepestSetting = 8;

Setting SettingOf(std::string_view key, const toml::node& node, int depth) {
  Setting setting{.key = std::string(key), .line = node.source().begin.line};
  if (depth > kDeepestSetting) return setting;
  if (const toml::table* table = node.as_table()) {
    setting.kind = Setting::Kind::kTable;
    for (const auto& [name, member] : *table) {
      setting.members.push_back(SettingOf(name.str(), member, depth + 1));
    }
    std::stable_sort(setting.members.begin(), setting.members.end(),
                     [](const Setting& a, const Setting& b) { return a.line < b.line; });
  } else if (const toml::array* list = node.as_array()) {
    setting.kind = Setting::Kind::kList;
    for (const toml::node& member : *list) {
      setting.members.push_back(SettingOf(key, member, depth + 1));
    }
  } else if (const auto* text = node.as_string()) {
    setting.scalar = text->get();
  } else if (const auto* integer = node.as_integer()) {
    setting.scalar = integer->get();
  } else if (const auto* real = node.as_floating_point()) {
    setting.scalar = real->get();
  } else if (const auto* boolean = node.as_boolean()) {
    setting.scalar = boolean->get();
  }
  return setting;
}

}  // namespace

absl::StatusOr<Setting> ParseToml(std::string_view name, std::string_view text) {
  if (std::count(text.begin(), text.end(), '.') > kMostDots) {
    return absl::InvalidArgumentError(
        Cat(name, ": more than ", kMostDots, " dots; shorten its lists with patterns"));
  }
  const toml::parse_result result = toml::parse(text);
  if (!result) {
    return absl::InvalidArgumentError(Cat(name, ":", result.error().source().begin.line,
                                          ": not valid TOML: ", result.error().description()));
  }
  return SettingOf("", result.table(), 0);
}

}  // namespace ifcrev::config
