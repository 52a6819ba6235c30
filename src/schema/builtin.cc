#include "schema/builtin.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <numeric>
#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "schema/names.h"
#include "schema/releases.h"
#include "schema/table_format.h"

namespace ifcrev::schema {
namespace {

constexpr bool IsMainBuild(const Release& release) { return release.build_of.empty(); }

constexpr auto kBuiltinNames = [] {
  std::array<std::string_view, std::count_if(kReleases.begin(), kReleases.end(), IsMainBuild)>
      names;
  std::size_t count = 0;
  for (const Release& release : kReleases) {
    if (IsMainBuild(release)) names[count++] = release.name;
  }
  return names;
}();

// How unpublished names start, without punctuation, and the schema nearest to them. The first
// that fits decides.
constexpr auto kNearest = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"IFC1", "IFC2X3"},
    {"IFC2X4", "IFC4"},  // what IFC4 was called while it was drafted
    {"IFC2", "IFC2X3"},
    {"IFC3", "IFC2X3"},  // there is no IFC3: these are misspellings of IFC2X3
    {"IFC4X0", "IFC4"},
    {"IFC4X1", "IFC4X1"},
    {"IFC4X2", "IFC4X2"},
    {"IFC4X3ALPHA", "IFC4X3_RC1"},
    {"IFC4X3RC1", "IFC4X3_RC1"},
    {"IFC4X3RC2", "IFC4X3_RC2"},
    {"IFC4X3RC3", "IFC4X3_RC3"},
    {"IFC4X3RC", "IFC4X3_RC4"},
    {"IFC4X3TC1", "IFC4X3_ADD1"},
    {"IFC4X3ADD1", "IFC4X3_ADD1"},
    {"IFC4X", "IFC4X3_ADD2"},
    {"IFC43", "IFC4X3_ADD2"},
    {"IFC4", "IFC4"},
});

const Schema& LoadRelease(std::size_t index) {
  static std::array<std::once_flag, kReleases.size()> once;
  static std::array<const Schema*, kReleases.size()> loaded;
  std::call_once(once[index], [index] {
    const std::string_view name = kReleases[index].name;
    // Never freed: threads may still use it while the program exits.
    loaded[index] = new Schema(LoadTable(name, EmbeddedTable(name)));
  });
  return *loaded[index];
}

std::string_view PublishedName(std::size_t index) {
  return IsMainBuild(kReleases[index]) ? kReleases[index].name : kReleases[index].build_of;
}

}  // namespace

std::size_t ReleaseIndex(std::string_view name) {
  return std::find_if(kReleases.begin(), kReleases.end(),
                      [name](const Release& release) { return SameName(release.name, name); }) -
         kReleases.begin();
}

std::span<const std::string_view> BuiltinNames() { return kBuiltinNames; }

const Schema* FindBuiltin(std::string_view name) {
  const std::size_t index = ReleaseIndex(name);
  return index < kReleases.size() ? &LoadRelease(index) : nullptr;
}

const Schema& NearestBuiltin(std::string_view name) {
  if (const Schema* exact = FindBuiltin(name)) return *exact;
  std::string plain;
  for (const char c : name) {
    if (absl::ascii_isalnum(c)) plain += absl::ascii_toupper(c);
  }
  for (const auto& [start, nearest] : kNearest) {
    if (plain.starts_with(start)) return LoadRelease(ReleaseIndex(nearest));
  }
  return LoadRelease(kReleases.size() - 1);
}

std::vector<const Schema*> Neighbours(const Schema& schema) {
  const std::size_t own = ReleaseIndex(NearestBuiltin(schema.name()).name());
  // At equal distance the older wins: converters tend to leave old layouts under a new header.
  const auto remoteness = [own](std::size_t index) {
    return std::pair(PublishedName(index) != PublishedName(own),
                     std::max(index, own) - std::min(index, own));
  };
  std::array<std::size_t, kReleases.size()> order;
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return remoteness(a) < remoteness(b); });
  std::vector<const Schema*> neighbours;
  for (const std::size_t index : order) {
    if (&LoadRelease(index) != &schema) neighbours.push_back(&LoadRelease(index));
  }
  return neighbours;
}

}  // namespace ifcrev::schema
