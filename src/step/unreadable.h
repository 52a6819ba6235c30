// Values that cannot be read. Each becomes a reference to an instance that holds its text:
//
//   #30=IFCX('Fixed',..T..);    #30=IFCX('Fixed',#8642097530000000000);
//                               #8642097530000000000=UNREADABLE_VALUE('..T..');
//
// So it is hashed by its text, is unset neither to Parameter nor to Instance::Follow, and costs the
// scanner nothing. Parameter::Kind::kUnreadable tells it from other references.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"

namespace ifcrev::step {

inline constexpr std::string_view kUnreadableClass = "UNREADABLE_VALUE";
// Nine more digits count the values of a file.
inline constexpr std::string_view kUnreadablePrefix = "#8642097530";
inline constexpr std::size_t kUnreadableDigits = 9;

// Whether the reference at `text` is one of these.
inline bool RefersToUnreadable(const char* text) {
  return text[1] == kUnreadablePrefix[1] &&
         std::strncmp(text, kUnreadablePrefix.data(), kUnreadablePrefix.size()) == 0 &&
         std::strspn(text + kUnreadablePrefix.size(), "0123456789") == kUnreadableDigits;
}

// The unreadable values of one file.
class UnreadableValues {
 public:
  // Gives the reference that stands for the value. `where` gives "model.ifc:12", and is asked only
  // for the few values that get a warning of their own.
  std::string Add(std::string_view text, absl::FunctionRef<std::string()> where);

  // The instances for the values added since the last call, without a line break.
  std::string TakeInstances();

  std::vector<std::string> Warnings(std::string_view name) const;

 private:
  std::uint64_t count_ = 0;
  std::string instances_;
  std::vector<std::string> warnings_;
};

struct Columns;

// Fills Columns::nearest_unreadable, once the references are linked.
void MarkUnreadable(Columns& columns);

}  // namespace ifcrev::step
