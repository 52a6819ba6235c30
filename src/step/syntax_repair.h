// Errors of syntax that exporters and text editors leave, and that stay within one instance.
#pragma once

#include "ifcrev/read_options.h"
#include "schema/schema.h"
#include "step/source.h"

namespace ifcrev::step {

// Rewrites the text from `data` on, with warnings. Slips are read as they are plainly meant: an
// empty value and a "#" without a number are unset, text in double quotes is a string, and each
// instance ends with a semicolon. Any other malformed value becomes unreadable (unreadable.h).
// Lines keep their numbers. It stops at what may hide or lack an instance, which is left for the
// scanner to refuse. False if it changed nothing, or the source has been repaired before.
//
// It is a pass of its own, on one thread and in linear time, so that the scanner, which every file
// goes through, can stay strict.
bool RepairSyntax(Source& source, const char* data, const schema::Schema& schema,
                  const Limits& limits);

}  // namespace ifcrev::step
