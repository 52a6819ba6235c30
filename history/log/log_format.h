// The bytes of a log's header, frames and sections. docs/log-format.md specifies them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "ifcrev/history.h"

namespace ifcrev::history {

inline constexpr std::uint32_t kLogFormat = 1;
inline constexpr std::uint64_t kHeaderSize = 16;
inline constexpr std::uint64_t kFrameSize = 32;
inline constexpr std::uint64_t kChecksumSize = 8;

std::string LogHeader(std::uint32_t format = kLogFormat);
// The format that the header states, whether or not its checksum holds. 0 if it is no log's header.
std::uint32_t FormatOfHeader(std::string_view header);

// A record is a head, these sections, and a trailer.
enum class Section : std::uint8_t { kMetadata = 0, kChanges = 1, kData = 2 };

// A head or a trailer. They say the same, so that either finds the record when the other is lost.
struct Frame {
  enum class Role : char { kHead = 'H', kTrailer = 'S' };
  // Both start with this, and then their role.
  static constexpr std::string_view kMark = "\xF5\xC1\xFE";

  Role role = Role::kHead;
  std::uint64_t number = 0;
  std::array<std::uint64_t, 3> sizes{};  // by Section, without checksums

  // From the start of the head.
  std::uint64_t OffsetOf(Section section) const;
  std::uint64_t RecordSize() const;

  bool operator==(const Frame& other) const = default;
};

std::string FrameBytes(const Frame& frame);
// The trailer that goes with a head.
std::string TrailerBytes(Frame head);
std::optional<Frame> ParseFrame(std::string_view bytes);

// The checksum that follows a section.
std::string SectionChecksum(std::uint64_t number, Section section, std::string_view bytes);

// The kMetadata section. It leaves out the `number` and `stored` of `info`, which the frames give.
struct VersionMetadata {
  VersionInfo info;
  std::uint64_t base = 0;  // the version against which the data is packed, or 0
  std::string encoding;    // the ReadOptions::encoding with which the model was read
};

// The digest is that of Hash128::Hex.
std::string MetadataBytes(const VersionMetadata& metadata);
// Nothing if it is malformed, or refers to a version from `number` up.
std::optional<VersionMetadata> ParseMetadata(std::string_view bytes, std::uint64_t number);

}  // namespace ifcrev::history
