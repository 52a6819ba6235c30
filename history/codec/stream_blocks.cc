// Streams are cut into blocks, so that all cores work and zstd's window of 2 GiB is no limit.
#include <zstd.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "base/assert.h"
#include "history/codec/wire.h"
#include "history/codec/zstd_stream_codec.h"
#include "platform/parallel.h"

namespace ifcrev::history {
namespace {

constexpr std::uint64_t kBlockSize = std::uint64_t{1} << 25;
// A block and the part of the base that it may refer to, which is up to three blocks long.
constexpr int kWindowLog = 27;
// zstd takes at least four bytes for each 128 KiB.
constexpr std::uint64_t kMaxZstdRatio = 1 << 15;
// Each holds tables of its own, and memory must stay in proportion to the model.
constexpr unsigned kMaxCompressors = 4;

struct Block {
  std::size_t stream = 0;
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
  std::string_view prefix;
  std::string_view frame;
};

std::string CompressBlock(std::string_view block, std::string_view prefix, int level) {
  IFCREV_ASSERT(block.size() <= kBlockSize && prefix.size() <= 3 * kBlockSize);
  const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> zstd(ZSTD_createCCtx(), ZSTD_freeCCtx);
  if (!zstd) throw std::bad_alloc();
  ZSTD_CCtx_setParameter(zstd.get(), ZSTD_c_compressionLevel, level);
  ZSTD_CCtx_setParameter(zstd.get(), ZSTD_c_windowLog, kWindowLog);
  ZSTD_CCtx_setParameter(zstd.get(), ZSTD_c_enableLongDistanceMatching, 1);
  ZSTD_CCtx_refPrefix(zstd.get(), prefix.data(), prefix.size());
  const std::size_t bound = ZSTD_compressBound(block.size());
  const auto frame = std::make_unique_for_overwrite<char[]>(bound);
  const std::size_t size =
      ZSTD_compress2(zstd.get(), frame.get(), bound, block.data(), block.size());
  // With room for the worst case, only memory can be wanting.
  if (ZSTD_isError(size)) throw std::bad_alloc();
  return {frame.get(), size};
}

bool DecompressBlock(const Block& block, char* out) {
  const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> zstd(ZSTD_createDCtx(), ZSTD_freeDCtx);
  if (!zstd) throw std::bad_alloc();
  ZSTD_DCtx_refPrefix(zstd.get(), block.prefix.data(), block.prefix.size());
  return ZSTD_decompressDCtx(zstd.get(), out, block.size, block.frame.data(), block.frame.size()) ==
         block.size;
}

// The part of the base around the place that corresponds to the block's.
std::string_view PrefixFor(std::uint64_t offset, std::uint64_t size, std::string_view base) {
  IFCREV_ASSERT(offset < size);
  const auto position = static_cast<std::uint64_t>(__uint128_t{offset} * base.size() / size);
  const std::uint64_t begin = position - std::min(position, kBlockSize);
  return base.substr(begin, position + 2 * kBlockSize - begin);
}

// Checks every length against the bytes that are there, before any memory is set aside.
std::optional<std::vector<Block>> ReadBlocks(std::string_view input, const Streams& base) {
  WireReader reader(input);
  std::vector<Block> blocks;
  std::array<std::uint64_t, std::tuple_size_v<Streams>> sizes{};
  while (!reader.rest().empty()) {
    const std::uint64_t stream = reader.Varint();
    const std::uint64_t size = reader.Varint();
    const std::uint64_t prefix_offset = reader.Varint();
    const std::uint64_t prefix_size = reader.Varint();
    const std::string_view frame = reader.String();
    if (!reader.ok() || stream >= base.size() || prefix_offset > base[stream].size() ||
        size > std::min(kBlockSize, frame.size() * kMaxZstdRatio)) {
      return std::nullopt;
    }
    const std::string_view prefix =
        std::string_view(base[stream]).substr(prefix_offset, prefix_size);
    blocks.push_back({stream, sizes[stream], size, prefix, frame});
    sizes[stream] += size;
  }
  return blocks;
}

}  // namespace

std::string CompressStreams(const Streams& streams, const Streams& base, int level,
                            unsigned threads) {
  std::vector<Block> blocks;
  for (std::size_t stream = 0; stream < streams.size(); ++stream) {
    const std::uint64_t size = streams[stream].size();
    for (std::uint64_t offset = 0; offset < size; offset += kBlockSize) {
      blocks.push_back({stream, offset, std::min(kBlockSize, size - offset),
                        PrefixFor(offset, size, base[stream])});
    }
  }
  std::vector<std::string> frames(blocks.size());
  threads = std::min(platform::ThreadCount(threads), kMaxCompressors);
  platform::ParallelFor(threads, blocks.size(), [&](std::size_t i, unsigned) {
    const std::string_view stream = streams[blocks[i].stream];
    frames[i] =
        CompressBlock(stream.substr(blocks[i].offset, blocks[i].size), blocks[i].prefix, level);
  });
  std::string out;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const Block& block = blocks[i];
    PutVarint(out, block.stream);
    PutVarint(out, block.size);
    PutVarint(out, block.prefix.data() - base[block.stream].data());
    PutVarint(out, block.prefix.size());
    PutString(out, std::exchange(frames[i], {}));
  }
  return out;
}

std::optional<Streams> DecompressStreams(std::string_view input, const Streams& base,
                                         std::uint64_t size, unsigned threads) {
  // At worst a mark and a number of nine bytes stand for one digit.
  constexpr std::uint64_t kMostPerByte = 10;
  const std::optional<std::vector<Block>> blocks = ReadBlocks(input, base);
  if (!blocks) return std::nullopt;
  std::uint64_t total = 0;
  for (const Block& block : *blocks) total += block.size;
  if (total / kMostPerByte > size) return std::nullopt;
  Streams streams;
  // A stream's last block tells its size.
  for (auto block = blocks->rbegin(); block != blocks->rend(); ++block) {
    std::string& stream = streams[block->stream];
    if (stream.empty()) stream.resize(block->offset + block->size);
  }
  std::atomic<bool> whole = true;
  platform::ParallelFor(threads, blocks->size(), [&](std::size_t i, unsigned) {
    const Block& block = (*blocks)[i];
    if (!DecompressBlock(block, streams[block.stream].data() + block.offset)) whole = false;
  });
  return whole ? std::optional(std::move(streams)) : std::nullopt;
}

}  // namespace ifcrev::history
