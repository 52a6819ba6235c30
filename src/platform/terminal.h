// The standard streams, and what they are connected to.
#pragma once

#include <cstdint>
#include <string_view>

namespace ifcrev::platform {

enum class Stream : std::uint8_t { kOutput, kError };

// Whether it is a terminal that obeys escape sequences.
bool IsTerminal(Stream stream);

// Writes to standard error at once. A failure is passed over, as there is nowhere to report it.
void WriteMessage(std::string_view text);

}  // namespace ifcrev::platform
