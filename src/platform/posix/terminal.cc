#include "platform/terminal.h"

#include <unistd.h>

#include "platform/posix/descriptor.h"
#include "platform/process.h"

namespace ifcrev::platform {

bool IsTerminal(Stream stream) {
  return isatty(stream == Stream::kOutput ? STDOUT_FILENO : STDERR_FILENO) == 1 &&
         Environment("TERM") != "dumb";
}

void WriteMessage(std::string_view text) { WriteAll(STDERR_FILENO, text); }

}  // namespace ifcrev::platform
