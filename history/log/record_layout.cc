#include "history/log/record_layout.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/assert.h"
#include "base/status.h"
#include "base/strings.h"

namespace ifcrev::history {
namespace {

// Whether a crash can have left `found` where `meant` was being written: a disk loses whole
// sectors, which then read as zeros.
bool IsPartialWrite(std::string_view found, std::string_view expected) {
  for (std::size_t i = 0; i < std::min(found.size(), expected.size()); ++i) {
    if (found[i] != 0 && found[i] != expected[i]) return false;
  }
  return true;
}

// Whether each sector's share of a trailer at `offset` is either right or still blank.
bool IsUnfinishedTrailer(std::string_view found, std::string_view expected, std::uint64_t offset) {
  constexpr std::uint64_t kSector = 512;
  const std::size_t split = std::min(kSector - offset % kSector, kFrameSize);
  const auto fits = [](std::string_view share, std::string_view right) {
    return share == right || share.find_first_not_of('\0') == std::string_view::npos;
  };
  return found.size() == expected.size() && found != expected &&
         fits(found.substr(0, split), expected.substr(0, split)) &&
         fits(found.substr(split), expected.substr(split));
}

// A writer syncs a record before it writes the trailer. So a tail is torn only if no trailer is in
// it, and wherever a later frame shows that the log went on, what lies before that frame is damage.
class LogScanner {
 public:
  LogScanner(const platform::ReadableFile& file, std::uint64_t size) : file_(file) {
    layout_.size = size;
  }

  absl::StatusOr<Layout> Run(bool header_is_whole) && {
    layout_.end = kHeaderSize;
    if (!header_is_whole) SkipDamage(0, kHeaderSize);
    for (bool more = true; more && layout_.end < layout_.size;) {
      IFCREV_ASSIGN_OR_RETURN(const std::string bytes, Read(layout_.end, kFrameSize));
      const std::optional<Frame> head = ParseFrame(bytes);
      const bool fits = head && head->role == Frame::Role::kHead &&
                        HasPlausibleNumber(*head, layout_.versions + 1);
      IFCREV_ASSIGN_OR_RETURN(more, fits ? ScanRecord(*head) : ScanPastBadHead(bytes));
    }
    return std::move(layout_);
  }

 private:
  // What another process appends during the scan stays out of it.
  absl::StatusOr<std::string> Read(std::uint64_t offset, std::uint64_t count) const {
    if (offset >= layout_.size) return std::string();
    return file_.Read(offset, std::min(count, layout_.size - offset));
  }

  // A list of versions is as long as the highest number, so that must be in proportion to the file.
  bool HasPlausibleNumber(const Frame& frame, std::uint64_t least) const {
    return frame.number >= least && frame.number <= 1024 + layout_.size / (2 * kFrameSize);
  }

  absl::StatusOr<std::optional<Layout::Record>> FindFrame(std::uint64_t from,
                                                          std::uint64_t least) const {
    constexpr std::uint64_t kStride = 1 << 16;
    for (; from < layout_.size; from += kStride) {
      IFCREV_ASSIGN_OR_RETURN(const std::string bytes, Read(from, kStride + kFrameSize));
      for (std::size_t at = bytes.find(Frame::kMark); at < kStride;
           at = bytes.find(Frame::kMark, at + 1)) {
        const std::optional<Frame> frame =
            ParseFrame(std::string_view(bytes).substr(at, kFrameSize));
        if (frame && HasPlausibleNumber(*frame, least)) return Layout::Record{from + at, *frame};
      }
    }
    return std::nullopt;
  }

  void SkipDamage(std::uint64_t begin, std::uint64_t end) {
    IFCREV_ASSERT(begin <= end);
    if (AfterDamage(begin)) {
      layout_.gaps.back().end = end;
    } else {
      layout_.gaps.push_back({begin, end});
    }
    layout_.end = end;
  }

  bool AfterDamage(std::uint64_t offset) const {
    return !layout_.gaps.empty() && layout_.gaps.back().end == offset;
  }

  // These two return false at a torn tail.
  absl::StatusOr<bool> ScanRecord(const Frame& head) {
    IFCREV_ASSERT(head.role == Frame::Role::kHead && head.number > layout_.versions);
    const std::uint64_t begin = layout_.end;
    const std::uint64_t end = begin + head.RecordSize();
    IFCREV_ASSIGN_OR_RETURN(const std::string trailer, Read(end - kFrameSize, kFrameSize));
    const std::string expected = TrailerBytes(head);
    layout_.unfinished_trailer =
        end == layout_.size && IsUnfinishedTrailer(trailer, expected, end - kFrameSize);
    if (trailer == expected || layout_.unfinished_trailer) {
      layout_.end = end;
    } else {
      // Bytes may have been taken out, so the next frame can come early.
      IFCREV_ASSIGN_OR_RETURN(const auto next, FindFrame(begin + kFrameSize, head.number));
      if (!next && end > layout_.size) return false;
      const bool own = next && next->frame.number == head.number;
      const std::uint64_t resume =
          own ? next->offset + kFrameSize : std::min(next ? next->offset : end, end);
      SkipDamage(resume - kFrameSize, resume);
    }
    layout_.records.push_back({begin, head});
    layout_.versions = head.number;
    return true;
  }

  absl::StatusOr<bool> ScanPastBadHead(std::string_view bytes) {
    const std::uint64_t begin = layout_.end;
    IFCREV_ASSIGN_OR_RETURN(const auto next, FindFrame(begin, layout_.versions + 1));
    if (!next) {
      const bool unfinished =
          bytes.size() < kFrameSize ||
          (IsPartialWrite(bytes, Frame::kMark) && (bytes.front() == 0 || bytes.back() == 0));
      if (unfinished && !AfterDamage(begin)) return false;
      SkipDamage(begin, layout_.size);
    } else if (next->frame.role == Frame::Role::kHead) {
      SkipDamage(begin, next->offset);
    } else {
      const std::uint64_t end = next->offset + kFrameSize;
      const std::uint64_t size = next->frame.RecordSize();
      const bool is_there = size <= end - begin;
      SkipDamage(begin, is_there ? end - size + kFrameSize : end);
      if (is_there) layout_.records.push_back({end - size, next->frame});
      layout_.versions = next->frame.number;
      layout_.end = end;
    }
    return true;
  }

  const platform::ReadableFile& file_;
  Layout layout_;
};

}  // namespace

bool IsConsistent(const Layout& layout) {
  std::uint64_t offset = kHeaderSize;
  std::uint64_t number = 0;
  for (const Layout::Record& record : layout.records) {
    if (record.offset < offset || record.frame.number <= number) return false;
    offset = record.offset + kFrameSize;
    number = record.frame.number;
  }
  for (const Layout::Gap& gap : layout.gaps) {
    if (gap.begin > gap.end || gap.end > layout.end) return false;
  }
  if (layout.unfinished_trailer && (number == 0 || layout.end != layout.size)) return false;
  return layout.end <= layout.size && number <= layout.versions &&
         (layout.versions == 0 || offset <= layout.end);
}

absl::StatusOr<Layout> ScanLog(const std::string& name, const platform::ReadableFile& file) {
  IFCREV_ASSIGN_OR_RETURN(const std::uint64_t size, file.Size());
  IFCREV_ASSIGN_OR_RETURN(const std::string header, file.Read(0, std::min(size, kHeaderSize)));
  const std::uint32_t format = FormatOfHeader(header);
  const bool whole = header == LogHeader(format);
  if (whole && format != kLogFormat) {
    return absl::UnimplementedError(Cat(name, ": is a history log in format ", format,
                                        ", and this ifcrev knows only format ", kLogFormat,
                                        "; use a newer ifcrev"));
  }
  if (!whole && size <= kHeaderSize && IsPartialWrite(header, LogHeader()))
    return Layout{.size = size};
  IFCREV_ASSIGN_OR_RETURN(Layout layout, LogScanner(file, size).Run(whole));
  layout.stated_format = format;
  if (!whole && layout.versions == 0) {
    return absl::InvalidArgumentError(
        Cat(name, ": is not a history log; name a file that `ifcrev history add` has made"));
  }
  IFCREV_ASSERT(IsConsistent(layout));
  return layout;
}

}  // namespace ifcrev::history
