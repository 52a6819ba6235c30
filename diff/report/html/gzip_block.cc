#include "report/html/gzip_block.h"

#include <zlib.h>

#include <array>
#include <utility>

#include "absl/strings/escaping.h"
#include "base/strings.h"

namespace ifcrev::report::html {
namespace {

constexpr int kGzipLevel = 5;
constexpr int kGzipWindow = 16 + MAX_WBITS;
constexpr int kGzipMemory = 8;
constexpr std::size_t kFlushInterval = 1 << 18;
constexpr std::size_t kBlockFraming = 128;  // the tags, and gzip's header and trailer

}  // namespace

GzipBlock::GzipBlock(std::string id)
    : id_(std::move(id)),
      stream_(std::make_unique<z_stream>()),
      ready_(deflateInit2(stream_.get(), kGzipLevel, Z_DEFLATED, kGzipWindow, kGzipMemory,
                          Z_DEFAULT_STRATEGY) == Z_OK) {}

GzipBlock::~GzipBlock() { deflateEnd(stream_.get()); }

void GzipBlock::Append(std::string_view data) {
  for (std::size_t start = 0; start < data.size(); start += kFlushInterval) {
    const std::string_view piece = data.substr(start, kFlushInterval);
    Deflate(piece, Z_NO_FLUSH);
    unflushed_ += piece.size();
    if (unflushed_ >= kFlushInterval) Flush();
  }
}

std::size_t GzipBlock::Growth(std::size_t bytes) { return (bytes + 2) / 3 * 4; }

std::size_t GzipBlock::Size() const { return Growth(packed_.size() + unflushed_) + kBlockFraming; }

void GzipBlock::Flush() {
  if (unflushed_ > 0) Deflate({}, Z_SYNC_FLUSH);
  unflushed_ = 0;
}

absl::Status GzipBlock::Finish(std::string& page) {
  if (!ready_) return absl::ResourceExhaustedError("there is no memory to compress the page");
  Deflate({}, Z_FINISH);
  ifcrev::Append(page, R"(<script type="application/gzip" id=")", id_, "\">",
                 absl::Base64Escape(packed_), "</script>\n");
  return absl::OkStatus();
}

void GzipBlock::Deflate(std::string_view data, int mode) {
  if (!ready_) return;
  std::array<char, 1 << 14> output;
  stream_->next_in = reinterpret_cast<Bytef*>(const_cast<char*>(data.data()));
  stream_->avail_in = data.size();
  do {
    stream_->next_out = reinterpret_cast<Bytef*>(output.data());
    stream_->avail_out = output.size();
    deflate(stream_.get(), mode);
    packed_.append(output.data(), output.size() - stream_->avail_out);
  } while (stream_->avail_out == 0);
}

}  // namespace ifcrev::report::html
