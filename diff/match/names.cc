#include "match/names.h"

#include <algorithm>
#include <array>
#include <string>

#include "absl/strings/ascii.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

constexpr auto kDefaultNames = std::to_array<std::string_view>(
    {"body",      "box",       "component",    "cube",       "cylinder", "default",   "element",
     "empty",     "extrusion", "genericmodel", "group",      "item",     "mesh",      "na",
     "name",      "none",      "noname",       "notdefined", "null",     "object",    "part",
     "plane",     "proxy",     "shape",        "solid",      "storey",   "structure", "type",
     "undefined", "unknown",   "unnamed",      "untitled"});

// In lower case, without digits at the end, spaces and punctuation: "IfcWall (2)" gives "ifcwall".
std::string StemOf(std::string_view name) {
  std::string stem;
  for (const char c : name) {
    if (!absl::ascii_ispunct(c) && !absl::ascii_isspace(c)) stem += absl::ascii_tolower(c);
  }
  stem.erase(stem.find_last_not_of("0123456789") + 1);
  return stem;
}

// "ifcwalltype" is also spelt "walltype" and "wall".
bool NamesClass(std::string_view stem, std::string_view ifc_class) {
  const std::string whole = StemOf(ifc_class);
  std::string_view rest = whole;
  if (rest.starts_with("ifc") && !stem.starts_with("ifc")) rest.remove_prefix(3);
  if (!rest.starts_with(stem)) return false;
  rest.remove_prefix(stem.size());
  return rest.empty() || rest == "type" || rest == "style" || rest == "element";
}

Key ClassAndNameKey(step::Instance object) {
  const Key name = TextKey(object, "Name");
  return name == kNoKey ? kNoKey : step::Mix(name, ClassKey(object));
}

}  // namespace

bool HasDefaultName(step::Instance object) {
  const std::string whole = StemOf(object["Name"].text());
  if (whole.empty()) return false;
  const auto is_default = [&](std::string_view stem) {
    if (stem.empty() ||
        std::find(kDefaultNames.begin(), kDefaultNames.end(), stem) != kDefaultNames.end())
      return true;
    for (const schema::Entity* entity = object.layout().entity; entity != nullptr;
         entity = entity->supertype) {
      if (NamesClass(stem, entity->name)) return true;
    }
    return NamesClass(stem, object.layout().name);
  };
  const auto prefixes = {std::string_view(), std::string_view("default"), std::string_view("my"),
                         std::string_view("new"), std::string_view("unnamed")};
  return std::any_of(prefixes.begin(), prefixes.end(), [&](std::string_view prefix) {
    return whole.starts_with(prefix) && is_default(std::string_view(whole).substr(prefix.size()));
  });
}

bool ShareTellingName(step::Instance a, step::Instance b) {
  const Key name = TextKey(a, "Name");
  return name != kNoKey && name == TextKey(b, "Name") && !HasDefaultName(a);
}

bool Names::IsOwn(Side side, model::ObjectId object) {
  const step::Instance instance = pairing_.instance(side, object);
  const Key key = ClassAndNameKey(instance);
  if (key == kNoKey || HasDefaultName(instance)) return false;
  std::optional<absl::flat_hash_map<Key, int>>& holders = holders_[side];
  if (!holders) {
    holders.emplace();
    for (model::ObjectId each = 0; each < pairing_.model(side).objects().size(); ++each)
      ++(*holders)[ClassAndNameKey(pairing_.instance(side, each))];
  }
  return (*holders)[key] == 1;
}

}  // namespace ifcrev::match
