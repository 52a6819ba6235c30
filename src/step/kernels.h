// The scans that run over long stretches of text, for each instruction set.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace ifcrev::step {

// Each scan needs a zero byte at the end of the text, and memory::Bytes::kPadding bytes after that.
struct Kernel {
  std::string_view name;
  // The first apostrophe, backslash, or byte that is not printable ASCII.
  const char* (*find_text_stop)(const char* text);
  // The first opening parenthesis, slash or zero.
  const char* (*find_list)(const char* text);
  // Counts parentheses, starting inside `depth` of them. Stops after the one that closes the last,
  // or else at an apostrophe, a slash or a zero.
  const char* (*pass_lists)(const char* text, std::size_t& depth);
};

// Those that this processor runs, slowest first. The first is portable C++.
std::span<const Kernel> AvailableKernels();

// The fastest, or the one that the environment variable IFCREV_KERNEL names.
const Kernel& ChooseKernel();

inline const Kernel& ActiveKernel() {
  static const Kernel& kernel = ChooseKernel();
  return kernel;
}

}  // namespace ifcrev::step
