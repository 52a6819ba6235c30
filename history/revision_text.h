// Shows who made a version, the same way in every listing.
#pragma once

#include <string>

#include "ifcrev/revision.h"
#include "report/json_stream.h"

namespace ifcrev::history {

// One line: the label, the day, the author's name and the first line of the message.
std::string RevisionLine(const Revision& revision, bool color);

// "revision", "author", "date", "message" and "file", in an open object.
void WriteRevisionMembers(const Revision& revision, report::JsonStream& json);

// Says what is missing before a revision that is `shallow`, and how to get it.
std::string ShallowWarning(const Revision& revision);

}  // namespace ifcrev::history
