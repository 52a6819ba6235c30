#include "archive/memory_stream.h"

#include <exception>

#include "base/assert.h"

namespace ifcrev::archive {

uLong MemoryStream::Read(char* out, uLong size) {
  if (position_ >= bytes_.size()) return 0;
  const std::size_t count = bytes_.copy(out, size, position_);
  if (override_ && override_->position - position_ < count) {
    out[override_->position - position_] = override_->value;
  }
  position_ += count;
  return count;
}

uLong MemoryStream::Write(const char* in, uLong size) {
  IFCREV_ASSERT(output_ != nullptr && position_ <= output_->size());
  try {
    output_->replace(position_, size, in, size);
  } catch (const std::exception&) {
    return 0;  // no exception may pass through C
  }
  bytes_ = *output_;
  position_ += size;
  return size;
}

void MemoryStream::Seek(std::uint64_t offset, int origin) {
  if (origin == ZLIB_FILEFUNC_SEEK_SET) position_ = 0;
  if (origin == ZLIB_FILEFUNC_SEEK_END) position_ = bytes_.size();
  position_ += offset;
}

zlib_filefunc64_def MemoryStream::Callbacks() {
  static constexpr auto kSelf = [](voidpf stream) { return static_cast<MemoryStream*>(stream); };
  return {
      .zopen64_file = [](voidpf opaque, const void*, int) { return opaque; },
      .zread_file = [](voidpf, voidpf stream, void* out,
                       uLong size) { return kSelf(stream)->Read(static_cast<char*>(out), size); },
      .zwrite_file =
          [](voidpf, voidpf stream, const void* in, uLong size) {
            return kSelf(stream)->Write(static_cast<const char*>(in), size);
          },
      .ztell64_file = [](voidpf, voidpf stream) -> ZPOS64_T { return kSelf(stream)->position_; },
      .zseek64_file =
          [](voidpf, voidpf stream, ZPOS64_T offset, int origin) {
            kSelf(stream)->Seek(offset, origin);
            return 0L;
          },
      .zclose_file = [](voidpf, voidpf) { return 0; },
      .zerror_file = [](voidpf, voidpf) { return 0; },
      .opaque = this,
  };
}

}  // namespace ifcrev::archive
