#include "input/content.h"

#include <algorithm>
#include <utility>

#include "archive/decompress.h"
#include "base/limits.h"
#include "base/status.h"
#include "base/strings.h"
#include "memory/buffer.h"

namespace ifcrev::input {

Content::Content(std::string name, memory::Bytes bytes, const ReadOptions& options)
    : name_(std::move(name)),
      bytes_(std::move(bytes)),
      options_(&options),
      file_size_(bytes_.view().size()) {}

absl::StatusOr<Content> Content::Inside(Format packing) const {
  Content inside = *this;
  IFCREV_ASSIGN_OR_RETURN(inside.bytes_, Whole());
  inside.packing_ = packing;
  return inside;
}

Content Content::Entry(archive::ZipEntry entry) const {
  Content inside = *this;
  inside.entry_ = std::move(entry);
  return inside;
}

absl::Status Content::CheckLimits(std::uint64_t unpacked, std::uint64_t packed) const {
  const Limits& limits = options_->limits;
  if (unpacked > limits.unpacked_size) {
    return LimitError(name_ + ": unpacks to too many bytes", "unpacked-size", limits.unpacked_size);
  }
  if (unpacked / std::clamp<std::uint64_t>(packed, 1, file_size_) > limits.unpack_ratio) {
    return LimitError(name_ + ": unpacks to too many times its size", "unpack-ratio",
                      limits.unpack_ratio);
  }
  return absl::OkStatus();
}

absl::Status Content::Unpack(memory::BlockSink sink) const {
  if (packing_ == Format::kZip) {
    IFCREV_RETURN_IF_ERROR(CheckLimits(entry_.size, entry_.packed.size()));
  }
  // The ratio is watched as the data comes, so that a bomb is refused long before its end. The
  // allowance lets a file start with a stretch that packs unusually well.
  constexpr std::uint64_t kAllowance = 1 << 16;
  std::uint64_t unpacked = 0;
  const auto metered = [&](std::string_view block, std::size_t used) {
    IFCREV_RETURN_IF_ERROR(CheckLimits(unpacked += block.size(), used + kAllowance));
    return sink(block);
  };
  if (packing_ == Format::kZip) return archive::Unzip(name_, entry_, metered);
  absl::Status status = (packing_ == Format::kGzip ? archive::Gunzip : archive::Unzstd)(
      name_, bytes_.view(), metered);
  if (!absl::IsOutOfRange(status)) return status;
  // The reader of the text warns if a part of the model is missing.
  if (options_->lenient) return absl::OkStatus();
  return absl::DataLossError(
      Cat(status.message(), "; copy it again, or read what is there with --lenient"));
}

absl::Status Content::ForEachBlock(memory::BlockSink sink) const {
  if (packing_ != Format::kOther) return Unpack(sink);
  constexpr std::size_t kResident = 16 * memory::kBlockSize;
  const std::string_view all = bytes_.view();
  for (std::size_t at = 0; at < all.size(); at += memory::kBlockSize) {
    if (at > 0 && at % kResident == 0) bytes_.Release(all.substr(at - kResident, kResident));
    IFCREV_RETURN_IF_ERROR(sink(all.substr(at, memory::kBlockSize)));
  }
  return absl::OkStatus();
}

absl::StatusOr<std::string> Content::Head() const {
  std::string head;
  const absl::Status status = ForEachBlock([&](std::string_view block) {
    head.append(block);
    return head.size() < memory::kBlockSize ? absl::OkStatus() : absl::CancelledError();
  });
  if (!status.ok() && !absl::IsCancelled(status)) return status;
  return head;
}

absl::StatusOr<memory::Bytes> Content::Whole() const {
  if (packing_ == Format::kOther) return bytes_;
  memory::Buffer whole;
  IFCREV_RETURN_IF_ERROR(Unpack([&](std::string_view block) {
    whole.Append(block);
    return absl::OkStatus();
  }));
  return std::move(whole).Finish();
}

}  // namespace ifcrev::input
