// Small errors of syntax that exporters and text editors leave, and whose meaning is plain.
#pragma once

#include "step/source.h"

namespace ifcrev::step {

// Rewrites the text from `data` on, with a warning: an empty value and a "#" without a number are
// unset, text in double quotes is a string, and each instance ends with a semicolon. Lines keep
// their numbers. False if there is no such error, or the source has been repaired before.
//
// It is a pass of its own so that the scanner, which every file goes through, can stay strict.
bool RepairSyntax(Source& source, const char* data);

}  // namespace ifcrev::step
