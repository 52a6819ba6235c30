#include "platform/clean_exit.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>
#include <string_view>

#include "platform/mapping.h"
#include "platform/posix/descriptor.h"

namespace ifcrev::platform {
namespace {

constinit int failure_status = EXIT_FAILURE;
constinit std::terminate_handler usual_terminate = nullptr;
constinit std::atomic_flag exiting;

// Safe in a signal handler. Of several threads that fail at once, one speaks.
[[noreturn]] void ExitSaying(std::string_view subject, std::string_view message) {
  while (exiting.test_and_set()) pause();
  for (const std::string_view part : {std::string_view("ifcrev: "), subject, message}) {
    WriteAll(STDERR_FILENO, part);
  }
  _exit(failure_status);
}

void OnBusError(int number, siginfo_t* fault, void* /*context*/) {
  const std::string_view name = Mapping::NameAt(fault->si_addr);
  if (!name.empty()) {
    ExitSaying(name,
               ": the file shrank, or its disk failed, while it was being read; try again when "
               "nothing is writing to it\n");
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

[[noreturn]] void OnOutOfMemory() {
  ExitSaying("out of memory", "; give the process more, or use fewer threads with --threads\n");
}

void OnTerminate() {
  try {
    if (const std::exception_ptr failure = std::current_exception()) {
      std::rethrow_exception(failure);
    }
  } catch (const std::bad_alloc&) {
    OnOutOfMemory();
  } catch (...) {
    usual_terminate();
  }
  usual_terminate();
}

// An ignored signal would stay ignored in the programs that we start; a handled one does not.
void LetTheCallFail(int /*number*/) {}

}  // namespace

void ExitCleanlyOnFailure(int status) {
  failure_status = status;
  struct sigaction action = {};
  action.sa_handler = LetTheCallFail;
  sigaction(SIGPIPE, &action, nullptr);
  sigaction(SIGXFSZ, &action, nullptr);
  action.sa_sigaction = OnBusError;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGBUS, &action, nullptr);
  usual_terminate = std::set_terminate(OnTerminate);
}

}  // namespace ifcrev::platform
