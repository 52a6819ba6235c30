// Damage to one value that makes a whole XML document malformed.
#pragma once

#include <optional>
#include <string_view>

#include "memory/bytes.h"

namespace ifcrev::xml {

// U+FDD0, which Unicode keeps for a program's own use. It stands in a value that was damaged.
inline constexpr std::string_view kDamageMark = "\xEF\xB7\x90";

// Escapes, after a kDamageMark, what may not stand in a value: an & that starts no reference to a
// character, a control character, a < that starts no tag, a stray quote. Lines keep their numbers.
// Gives nothing if the document has none of these. Damage to names and tags is left as it is.
std::optional<memory::Bytes> RepairMarkup(std::string_view document);

}  // namespace ifcrev::xml
