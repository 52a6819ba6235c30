#include "platform/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "base/strings.h"
#include "platform/posix/descriptor.h"

namespace ifcrev::platform {
namespace {

// A child's standard input, output and error, by their descriptors' numbers.
using ChildStreams = std::array<Descriptor, 3>;

// Each of these returns 0 or an errno value.
int StartChild(const std::vector<std::string>& command, std::span<const std::string_view> unset,
               ChildStreams& ours, pid_t& child) {
  ChildStreams theirs;
  for (int stream = 0; stream < 3; ++stream) {
    // The input is a socket, since writing to one can be told not to raise SIGPIPE.
    int ends[2];
    const int failed = stream == STDIN_FILENO
                           ? socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends)
                           : pipe2(ends, O_CLOEXEC);
    if (failed != 0) return errno;
    ours[stream] = Descriptor(ends[0]);
    theirs[stream] = Descriptor(ends[1]);
  }
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  std::vector<char*> variables;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view name(*entry, std::strcspn(*entry, "="));
    if (std::find(unset.begin(), unset.end(), name) == unset.end()) variables.push_back(*entry);
  }
  variables.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, theirs[stream].get(), stream);
  }
  const int error =
      posix_spawnp(&child, words[0], &actions, nullptr, words.data(), variables.data());
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

void SendToChild(const Descriptor& stream, std::string_view& input) {
  const ssize_t sent = send(stream.get(), input.data(), input.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  if (sent >= 0) {
    input.remove_prefix(sent);
  } else if (errno != EAGAIN && errno != EINTR) {
    input = {};  // The child wants no more.
  }
}

int ReceiveFromChild(Descriptor& stream, std::string& text) {
  std::array<char, 1 << 16> chunk;
  const ssize_t count = read(stream.get(), chunk.data(), chunk.size());
  if (count < 0) return errno == EINTR ? 0 : errno;
  if (count == 0) stream.Close();
  text.append(chunk.data(), count);
  return 0;
}

// Closes the streams, so that a child that still writes after a failure comes to an end.
int TalkToChild(ChildStreams streams, std::string_view input, ProcessResult& result) {
  auto& [in, out, errors] = streams;
  int error = 0;
  while (error == 0 && (out || errors)) {
    if (input.empty()) in.Close();
    std::array<pollfd, 3> ready = {
        {{in.get(), POLLOUT, 0}, {out.get(), POLLIN, 0}, {errors.get(), POLLIN, 0}}};
    if (poll(ready.data(), ready.size(), -1) < 0 && errno != EINTR) return errno;
    if (ready[STDIN_FILENO].revents != 0) SendToChild(in, input);
    if (ready[STDOUT_FILENO].revents != 0) {
      error = ReceiveFromChild(out, result.output);
    } else if (ready[STDERR_FILENO].revents != 0) {
      error = ReceiveFromChild(errors, result.errors);
    }
  }
  return error;
}

int AwaitChild(pid_t child, ProcessResult& result) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return errno;
  }
  result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return 0;
}

}  // namespace

std::string Environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

absl::StatusOr<ProcessResult> RunProcess(const std::vector<std::string>& command,
                                         std::string_view input,
                                         std::span<const std::string_view> unset) {
  ProcessResult result;
  ChildStreams streams;
  pid_t child = 0;
  int error = StartChild(command, unset, streams, child);
  if (error == ENOENT) {
    return absl::UnavailableError(Cat(command.front(), " is not on the PATH; install it"));
  }
  if (error == 0) {
    error = TalkToChild(std::move(streams), input, result);
    if (const int waiting = AwaitChild(child, result); error == 0) error = waiting;
  }
  if (error != 0) return SystemError(command.front(), "run it", error);
  return result;
}

}  // namespace ifcrev::platform
