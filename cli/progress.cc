#include "cli/progress.h"

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>

#include "base/strings.h"
#include "platform/terminal.h"
#include "text/printable.h"

namespace ifcrev::cli {
namespace {

class ProgressLine {
 public:
  ProgressLine() : thread_([this] { Run(); }) {}

  ~ProgressLine() {
    {
      const std::lock_guard lock(mutex_);
      stopped_ = true;
    }
    wake_.notify_one();
    thread_.join();
  }

  void SetStep(std::string step) {
    const std::lock_guard lock(mutex_);
    step_ = std::move(step);
  }

 private:
  void Run() {
    using std::chrono::milliseconds;
    const auto start = std::chrono::steady_clock::now();
    std::unique_lock lock(mutex_);
    bool shown = false;
    while (!wake_.wait_for(lock, milliseconds(shown ? 200 : 1000), [&] { return stopped_; })) {
      const auto seconds = (std::chrono::steady_clock::now() - start) / std::chrono::seconds(1);
      // Wrapping is off while the line is written, because only one line can be wiped.
      platform::WriteMessage(Cat("\r\x1b[?7l", seconds, " s  ", step_, "\x1b[K\x1b[?7h"));
      shown = true;
    }
    if (shown) platform::WriteMessage("\r\x1b[K");
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  std::string step_;
  bool stopped_ = false;
  std::thread thread_;  // last, so that it starts when the rest is ready
};

std::unique_ptr<ProgressLine>& CurrentProgressLine() {
  static std::unique_ptr<ProgressLine> line;
  return line;
}

}  // namespace

void ShowProgress(std::string_view step) {
  if (!platform::IsTerminal(platform::Stream::kError)) return;
  if (!CurrentProgressLine()) CurrentProgressLine() = std::make_unique<ProgressLine>();
  CurrentProgressLine()->SetStep(text::Printable(step));
}

void HideProgress() { CurrentProgressLine().reset(); }

}  // namespace ifcrev::cli
