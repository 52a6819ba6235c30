// A block of data in a page: gzip in base64, which browsers unpack by themselves.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/status.h"

struct z_stream_s;

namespace ifcrev::report::html {

// Compresses as it goes, so that its size is known before all of its content is.
class GzipBlock {
 public:
  explicit GzipBlock(std::string id);
  ~GzipBlock();

  void Append(std::string_view data);

  // The bytes that the block takes in a page, at most. Flush() makes that nearly exact.
  std::size_t Size() const;
  void Flush();
  // The most that so many bytes of content add to Size().
  static std::size_t Growth(std::size_t bytes);

  // Appends the element. Nothing may be added afterwards.
  absl::Status Finish(std::string& page);

 private:
  void Deflate(std::string_view data, int mode);

  std::string id_;
  std::unique_ptr<z_stream_s> stream_;
  bool ready_;
  std::string packed_;
  std::size_t unflushed_ = 0;
};

}  // namespace ifcrev::report::html
