#include "archive/decompress.h"

#include <zlib.h>
#include <zstd.h>

#include <algorithm>
#include <memory>
#include <new>
#include <string>

#include "base/status.h"
#include "base/strings.h"
#include "memory/blocks.h"

namespace ifcrev::archive {
namespace {

absl::Status DamagedStream(std::string_view name, std::string_view format, const char* cause) {
  return absl::InvalidArgumentError(Cat(name, ": the ", format, " data is damaged (",
                                        cause != nullptr ? cause : "not valid",
                                        "); copy or pack the file again"));
}

absl::Status CutOffStream(std::string_view name, std::string_view format) {
  return absl::OutOfRangeError(Cat(name, ": the ", format, " data is cut off"));
}

// `window_bits` also tells zlib the wrapper.
absl::Status InflateAs(std::string_view format, int window_bits, std::string_view name,
                       std::string_view packed, memory::UnpackedSink sink) {
  z_stream stream = {};
  if (inflateInit2(&stream, window_bits) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> owner(&stream, inflateEnd);
  std::string block(memory::kBlockSize, '\0');
  for (std::size_t used = 0;;) {
    const std::size_t offered = std::min(memory::kBlockSize, packed.size() - used);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data() + used));
    stream.avail_in = offered;
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int result = inflate(&stream, Z_NO_FLUSH);
    if (result == Z_BUF_ERROR) return CutOffStream(name, format);
    if (result == Z_MEM_ERROR) throw std::bad_alloc();
    if (result != Z_OK && result != Z_STREAM_END) return DamagedStream(name, format, stream.msg);
    used += offered - stream.avail_in;
    IFCREV_RETURN_IF_ERROR(sink({block.data(), block.size() - stream.avail_out}, used));
    if (result == Z_STREAM_END) {
      // Like gzip itself, allow zeros after the last member.
      if (packed.find_first_not_of('\0', used) == std::string_view::npos) return absl::OkStatus();
      inflateReset(&stream);
    }
  }
}

}  // namespace

absl::Status Gunzip(std::string_view name, std::string_view packed, memory::UnpackedSink sink) {
  return InflateAs("gzip", MAX_WBITS + 16, name, packed, sink);
}

absl::Status Inflate(std::string_view name, std::string_view packed, memory::UnpackedSink sink) {
  return InflateAs("zip", -MAX_WBITS, name, packed, sink);
}

absl::Status Unzstd(std::string_view name, std::string_view packed, memory::UnpackedSink sink) {
  const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(),
                                                                     ZSTD_freeDCtx);
  if (!context) throw std::bad_alloc();
  // Large models are often packed with --long.
  ZSTD_DCtx_setParameter(context.get(), ZSTD_d_windowLogMax,
                         ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  std::string block(memory::kBlockSize, '\0');
  ZSTD_inBuffer in = {packed.data(), packed.size(), 0};
  while (true) {
    ZSTD_outBuffer out = {block.data(), block.size(), 0};
    const std::size_t wanted = ZSTD_decompressStream(context.get(), &out, &in);
    if (ZSTD_isError(wanted)) return DamagedStream(name, "zstd", ZSTD_getErrorName(wanted));
    IFCREV_RETURN_IF_ERROR(sink({block.data(), out.pos}, in.pos));
    if (in.pos < in.size) continue;
    if (wanted == 0) return absl::OkStatus();
    if (out.pos < out.size) return CutOffStream(name, "zstd");
  }
}

}  // namespace ifcrev::archive
