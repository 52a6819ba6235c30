#include "memory/bytes.h"

#include <utility>

#include "base/limits.h"
#include "base/status.h"
#include "memory/blocks.h"
#include "memory/buffer.h"
#include "platform/input_file.h"

namespace ifcrev::memory {
namespace {

constexpr char kNoBytes[Bytes::kPadding] = {};

absl::StatusOr<Bytes> ReadToEnd(platform::InputFile& file, const Limits& limits) {
  Buffer buffer;
  while (buffer.size() <= limits.unpacked_size) {
    IFCREV_ASSIGN_OR_RETURN(const std::size_t count,
                            file.Read({buffer.Spare(kBlockSize), kBlockSize}));
    if (count == 0) return std::move(buffer).Finish();
    buffer.Commit(count);
  }
  return LimitError(file.name() + ": gives too many bytes", "unpacked-size", limits.unpacked_size);
}

}  // namespace

Bytes::Bytes() : view_(std::begin(kNoBytes), std::begin(kNoBytes)) {}

Bytes::Bytes(std::string text) {
  const std::size_t size = text.size();
  text.append(kPadding, '\0');
  auto owner = std::make_shared<const std::string>(std::move(text));
  view_ = {owner->data(), size};
  owner_ = std::move(owner);
}

Bytes::Bytes(std::shared_ptr<const void> owner, std::string_view view, bool mapped)
    : owner_(std::move(owner)), view_(view), mapped_(mapped) {}

absl::StatusOr<Bytes> Bytes::Read(const std::string& path, const Limits& limits) {
  IFCREV_ASSIGN_OR_RETURN(const auto file, platform::InputFile::Open(path));
  if (std::shared_ptr<const platform::Mapping> mapping = file->Map()) {
    const std::string_view view = mapping->view();
    return Bytes(std::move(mapping), view, true);
  }
  return ReadToEnd(*file, limits);
}

void Bytes::Release(std::string_view part) const {
  if (mapped_) platform::Mapping::Release(part);
}

}  // namespace ifcrev::memory
