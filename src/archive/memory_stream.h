// Lets minizip read and write bytes in memory as if they were a file.
#pragma once

#include <minizip/ioapi.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ifcrev::archive {

// It must outlive the minizip handle that is opened on it.
class MemoryStream {
 public:
  explicit MemoryStream(std::string_view input) : bytes_(input) {}
  explicit MemoryStream(std::string* output) : output_(output) {}
  MemoryStream(const MemoryStream&) = delete;
  MemoryStream& operator=(const MemoryStream&) = delete;

  // Makes the byte at `position` read as `value`. One byte at most is overridden.
  void Override(std::uint64_t position, char value) { override_ = Byte{position, value}; }

  zlib_filefunc64_def Callbacks();

 private:
  struct Byte {
    std::uint64_t position;
    char value;
  };

  uLong Read(char* out, uLong size);
  uLong Write(const char* in, uLong size);
  void Seek(std::uint64_t offset, int origin);

  std::string_view bytes_;
  std::string* output_ = nullptr;
  std::uint64_t position_ = 0;  // may be past the end, as in a file
  std::optional<Byte> override_;
};

}  // namespace ifcrev::archive
