// What is wrong with a document that can still be read.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "step/unreadable.h"

namespace ifcrev::xml {

enum class WarningKind : std::uint8_t {
  kDecimalComma,
  kUnknownAttribute,
  kUnknownRows,
  kBadInverse,
};

class WarningLog {
 public:
  // `name` stands for the file. `line` gives the line that is being read, or 0 after the last.
  WarningLog(std::string_view name, std::function<std::uint64_t()> line)
      : name_(name), line_(std::move(line)) {}

  void Count(WarningKind kind, std::string_view example);

  // Gives the STEP that stands for a malformed value. TakeInstances gives what that refers to.
  std::string Unreadable(std::string_view text);
  std::string TakeInstances() { return unreadable_.TakeInstances(); }

  // One for each kind that was counted, starting with the file's name.
  std::vector<std::string> Warnings() const;

 private:
  struct Tally {
    std::uint64_t count = 0;
    std::string first;
  };

  std::string_view name_;
  std::function<std::uint64_t()> line_;
  step::UnreadableValues unreadable_;
  std::array<Tally, static_cast<int>(WarningKind::kBadInverse) + 1> tallies_;
};

}  // namespace ifcrev::xml
