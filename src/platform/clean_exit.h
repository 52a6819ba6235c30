// Turns the failures that would kill a command into errors.
#pragma once

namespace ifcrev::platform {

// For a program's main function: it changes the state of the whole process.
// A closed pipe and a cap on file size become errors of the write that meets them. When memory runs
// out, or a mapped file shrinks, the process says so on standard error and ends with `status`.
void ExitCleanlyOnFailure(int status);

}  // namespace ifcrev::platform
