// What is wrong with a document that can still be read.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ifcrev::xml {

enum class WarningKind : std::uint8_t {
  kDecimalComma,
  kBadValue,
  kUnknownAttribute,
  kUnknownRows,
  kBadInverse,
};

class WarningLog {
 public:
  // `line` gives the line that is being read, or 0 after the last.
  explicit WarningLog(std::function<std::uint64_t()> line) : line_(std::move(line)) {}

  void Count(WarningKind kind, std::string_view example);

  // One for each kind that was counted, starting with the file's name.
  std::vector<std::string> Warnings(std::string_view name) const;

 private:
  struct Tally {
    std::uint64_t count = 0;
    std::string first;
  };

  std::function<std::uint64_t()> line_;
  std::array<Tally, static_cast<int>(WarningKind::kBadInverse) + 1> tallies_;
};

}  // namespace ifcrev::xml
