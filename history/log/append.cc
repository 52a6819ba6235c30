#include "history/log/append.h"

#include <algorithm>
#include <string>

#include "base/assert.h"
#include "base/status.h"
#include "base/strings.h"

namespace ifcrev::history {
namespace {

// Makes the file end in a whole header or record, on the disk. Were that left to the next sync, a
// crash could mix what was there with what comes.
absl::Status RepairTail(platform::WritableFile& file, const Layout& layout) {
  if (layout.end < layout.size) IFCREV_RETURN_IF_ERROR(file.Truncate(layout.end));
  if (layout.end == 0) IFCREV_RETURN_IF_ERROR(file.Write(0, LogHeader()));
  if (layout.unfinished_trailer) {
    IFCREV_RETURN_IF_ERROR(
        file.Write(layout.end - kFrameSize, TrailerBytes(layout.records.back().frame)));
  }
  IFCREV_RETURN_IF_ERROR(file.Sync());
  return layout.versions == 0 ? file.SyncName() : absl::OkStatus();
}

absl::Status WriteRecord(platform::WritableFile& file, std::uint64_t offset, const Frame& head,
                         const std::array<std::string_view, 3>& sections) {
  IFCREV_ASSERT(offset >= kHeaderSize && head.role == Frame::Role::kHead);
  std::string body = FrameBytes(head);
  body.reserve(head.RecordSize());
  for (std::size_t i = 0; i < sections.size(); ++i) {
    Append(body, sections[i], SectionChecksum(head.number, static_cast<Section>(i), sections[i]));
  }
  IFCREV_ASSERT(body.size() + kFrameSize == head.RecordSize());
  IFCREV_RETURN_IF_ERROR(file.Write(offset, body));
  // A trailer must not reach the disk before the sections that it commits.
  IFCREV_RETURN_IF_ERROR(file.Sync());
  IFCREV_RETURN_IF_ERROR(file.Write(offset + body.size(), TrailerBytes(head)));
  return file.Sync();
}

}  // namespace

absl::StatusOr<std::uint64_t> AppendRecord(platform::WritableFile& file, const Layout& layout,
                                           const std::array<std::string_view, 3>& sections) {
  IFCREV_ASSERT(IsConsistent(layout));
  const Frame head = {.number = layout.versions + 1,
                      .sizes = {sections[0].size(), sections[1].size(), sections[2].size()}};
  if (ParseFrame(FrameBytes(head)) != head) {
    return absl::InvalidArgumentError("the version's message is too long for a log; shorten it");
  }
  absl::Status status = RepairTail(file, layout);
  if (status.ok()) status = WriteRecord(file, std::max(layout.end, kHeaderSize), head, sections);
  if (status.ok()) return head.RecordSize();
  // If this fails too, what stays is a torn tail or a whole version.
  if (file.Truncate(layout.end).ok()) file.Sync().IgnoreError();
  return status;
}

}  // namespace ifcrev::history
