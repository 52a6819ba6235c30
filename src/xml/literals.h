// Writes the text of XML values as STEP does.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "xml/name_resolver.h"
#include "xml/xml_warnings.h"

namespace ifcrev::xml {

constexpr bool IsSpace(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
std::string_view Trimmed(std::string_view text);

// The literal has no line break in it.
void AppendString(std::string_view text, std::string& out);

// One value; `$` if there is none. Text that is no value of the kind is unreadable.
void AppendScalar(ValueType::Kind kind, std::string_view text, std::string& out, WarningLog& log);

// The values between the white space of `text`, with commas between them. Returns their number.
std::size_t AppendScalars(ValueType::Kind kind, std::string_view text, std::string& out,
                          WarningLog& log);

}  // namespace ifcrev::xml
