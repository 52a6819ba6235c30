// Input bytes: a mapped file, or text in memory.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "ifcrev/read_options.h"

namespace ifcrev::memory {

// Immutable and cheap to copy. At least kPadding zero bytes can be read after the last byte, so a
// scanner may load whole vectors and stop at a zero rather than test for the end.
class Bytes {
 public:
  static constexpr std::size_t kPadding = 128;

  Bytes();
  explicit Bytes(std::string text);

  // Maps a regular file, and reads anything else to its end. "-" is standard input.
  static absl::StatusOr<Bytes> Read(const std::string& path, const Limits& limits = {});

  std::string_view view() const { return view_; }

  // Gives the memory behind `part` of the view back to the system if it is mapped. The bytes stay
  // readable: they are fetched again when touched.
  void Release(std::string_view part) const;

 private:
  friend class Buffer;
  Bytes(std::shared_ptr<const void> owner, std::string_view view, bool mapped);

  std::shared_ptr<const void> owner_;
  std::string_view view_;
  bool mapped_ = false;
};

}  // namespace ifcrev::memory
