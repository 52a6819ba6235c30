// A file's bytes, which may still be packed.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "archive/zip_reader.h"
#include "ifcrev/read_options.h"
#include "input/file_format.h"
#include "memory/blocks.h"
#include "memory/bytes.h"

namespace ifcrev::input {

// It can be read any number of times, and each reading keeps to the limits on unpacking.
// `options` must outlive it.
class Content {
 public:
  // Bytes that are not packed.
  Content(std::string name, memory::Bytes bytes, const ReadOptions& options);

  // What this content, a gzip or zstd file or a zip archive, holds.
  absl::StatusOr<Content> Inside(Format packing) const;

  // Of what Inside(Format::kZip) gave: the archive's entries, and the content of one.
  absl::StatusOr<std::vector<archive::ZipEntry>> Entries() const {
    return archive::ListZip(name_, bytes_.view());
  }
  Content Entry(archive::ZipEntry entry) const;

  const std::string& name() const { return name_; }
  bool is_packed() const { return packing_ != Format::kOther; }
  // Of the innermost zip entry on the way to it; empty if there is none.
  const std::string& entry_name() const { return entry_.name; }

  absl::Status ForEachBlock(memory::BlockSink sink) const;
  // The first block's worth, or all if there is less.
  absl::StatusOr<std::string> Head() const;
  absl::StatusOr<memory::Bytes> Whole() const;

 private:
  absl::Status Unpack(memory::BlockSink sink) const;
  absl::Status CheckLimits(std::uint64_t unpacked, std::uint64_t packed) const;

  std::string name_;
  memory::Bytes bytes_;
  const ReadOptions* options_;
  std::uint64_t file_size_;          // of the outermost file, so that layers cannot multiply ratios
  Format packing_ = Format::kOther;  // kOther if there is none
  archive::ZipEntry entry_;
};

}  // namespace ifcrev::input
