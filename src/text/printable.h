// Makes text from a model safe to show, and measures it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ifcrev::text {

// One line that a terminal shows and does not obey. Control characters, line breaks and marks that
// reorder text become escapes such as \n and \u001b, and bytes that are not UTF-8 become U+FFFD.
std::string Printable(std::string_view text);

// The text with U+FFFD for each byte that is not part of a UTF-8 character.
std::string ValidUtf8(std::string_view text);

// The columns that printable text takes: two for a wide character, none for a combining one.
std::size_t DisplayWidth(std::string_view text);

// Printable text in at most `width` columns, ending in "..." if it was cut.
std::string Shortened(std::string_view text, std::size_t width);

// The same with the "..." in the middle, for names and paths, whose ends tell them apart.
std::string Elided(std::string_view text, std::size_t width);

// Printable text with spaces after it, so that it takes at least `width` columns.
std::string Padded(std::string_view text, std::size_t width);

}  // namespace ifcrev::text
