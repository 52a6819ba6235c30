#include "history/log/log_format.h"

#include <xxhash.h>

#include "absl/strings/escaping.h"
#include "base/assert.h"
#include "base/strings.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// The first byte and the last are those that a transfer as text would change.
constexpr std::string_view kLogMagic = "\x89IFCLOG\n";
constexpr int kNumberBytes = 4;
constexpr std::array<int, 3> kSizeBytes = {4, 6, 6};
constexpr std::size_t kDigestSize = 16;

std::uint64_t ChecksumOf(std::string_view bytes, std::uint64_t seed) {
  return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

// In the order in which the section holds them.
template <typename Metadata>
auto VersionNumbersOf(Metadata& metadata) {
  return std::array{&metadata.base, &metadata.info.same_as, &metadata.info.since};
}

template <typename Info>
auto CountsOf(Info& info) {
  return std::array{&info.summary.added, &info.summary.removed, &info.summary.modified,
                    &info.summary.unchanged, &info.model_changes};
}

template <typename Metadata>
auto TextsOf(Metadata& metadata) {
  auto& provenance = metadata.info.provenance;
  return std::array{&metadata.info.name, &metadata.info.schema, &metadata.encoding,
                    &provenance.author,  &provenance.date,      &provenance.message,
                    &provenance.origin};
}

}  // namespace

std::string LogHeader(std::uint32_t format) {
  std::string header(kLogMagic);
  PutFixed(header, format, 4);
  PutFixed(header, ChecksumOf(header, 0), 4);
  return header;
}

std::uint32_t FormatOfHeader(std::string_view header) {
  WireReader reader(header);
  return reader.Bytes(kLogMagic.size()) == kLogMagic ? static_cast<std::uint32_t>(reader.Fixed(4))
                                                     : 0;
}

std::uint64_t Frame::OffsetOf(Section section) const {
  std::uint64_t offset = kFrameSize;
  for (int i = 0; i < static_cast<int>(section); ++i) offset += sizes[i] + kChecksumSize;
  return offset;
}

std::uint64_t Frame::RecordSize() const {
  return OffsetOf(Section::kData) + sizes.back() + kChecksumSize + kFrameSize;
}

std::string FrameBytes(const Frame& frame) {
  std::string bytes(Frame::kMark);
  bytes += static_cast<char>(frame.role);
  PutFixed(bytes, frame.number, kNumberBytes);
  for (std::size_t i = 0; i < kSizeBytes.size(); ++i) {
    PutFixed(bytes, frame.sizes[i], kSizeBytes[i]);
  }
  PutFixed(bytes, ChecksumOf(bytes, kLogFormat), kChecksumSize);
  return bytes;
}

std::string TrailerBytes(Frame head) {
  head.role = Frame::Role::kTrailer;
  return FrameBytes(head);
}

std::optional<Frame> ParseFrame(std::string_view bytes) {
  WireReader reader(bytes);
  reader.Bytes(Frame::kMark.size());
  Frame frame;
  frame.role = reader.Bytes(1) == "S" ? Frame::Role::kTrailer : Frame::Role::kHead;
  frame.number = reader.Fixed(kNumberBytes);
  for (std::size_t i = 0; i < kSizeBytes.size(); ++i) frame.sizes[i] = reader.Fixed(kSizeBytes[i]);
  return bytes == FrameBytes(frame) ? std::optional(frame) : std::nullopt;
}

std::string SectionChecksum(std::uint64_t number, Section section, std::string_view bytes) {
  std::string checksum;
  PutFixed(checksum, ChecksumOf(bytes, number * 4 + static_cast<int>(section)), kChecksumSize);
  return checksum;
}

std::string MetadataBytes(const VersionMetadata& metadata) {
  IFCREV_ASSERT(metadata.info.digest.size() == 2 * kDigestSize);
  std::string bytes = absl::HexStringToBytes(metadata.info.digest);
  PutVarint(bytes, metadata.info.size);
  for (const std::uint64_t* version : VersionNumbersOf(metadata)) PutVarint(bytes, *version);
  for (const std::int64_t* count : CountsOf(metadata.info)) PutVarint(bytes, *count);
  for (const std::string* text : TextsOf(metadata)) PutString(bytes, *text);
  if (!metadata.info.unreadable.empty() || !metadata.info.unpacked.empty()) {
    PutString(bytes, metadata.info.unreadable);
    PutString(bytes, metadata.info.unpacked);
  }
  return bytes;
}

std::optional<VersionMetadata> ParseMetadata(std::string_view bytes, std::uint64_t number) {
  WireReader reader(bytes);
  VersionMetadata metadata;
  metadata.info.digest = absl::BytesToHexString(ToAbsl(reader.Bytes(kDigestSize)));
  metadata.info.size = reader.Varint();
  for (std::uint64_t* version : VersionNumbersOf(metadata)) {
    *version = reader.Varint();
    if (*version >= number) return std::nullopt;
  }
  for (std::int64_t* count : CountsOf(metadata.info)) {
    *count = static_cast<std::int64_t>(reader.Varint());
  }
  for (std::string* text : TextsOf(metadata)) *text = reader.String();
  if (!reader.ok()) return std::nullopt;
  const std::string_view unreadable = reader.String();
  const std::string_view unpacked = reader.String();
  if (reader.ok()) {
    metadata.info.unreadable = unreadable;
    metadata.info.unpacked = unpacked;
  }
  return metadata;
}

}  // namespace ifcrev::history
