// An object's history as text and as JSON.
#pragma once

#include <string>

#include "ifcrev/blame.h"
#include "report/json_stream.h"

namespace ifcrev::history {

std::string BlameAsText(const ObjectHistory& blame, bool color);

// "object", "events" and "warnings", in an open object.
void WriteBlameMembers(const ObjectHistory& blame, report::JsonStream& json);

}  // namespace ifcrev::history
