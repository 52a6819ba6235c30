#include "archive/zip_reader.h"

#include <zlib.h>

#include <optional>
#include <utility>

#include "archive/decompress.h"
#include "archive/zip_directory.h"
#include "archive/zip_format.h"
#include "base/status.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace ifcrev::archive {
namespace {

enum ZipMethod : std::uint16_t { kStored = 0, kDeflated = 8, kZstd = 93 };

// A writer that was ready to split the archive starts it with a marker, even if one part sufficed.
std::string_view AfterSplitMarker(std::string_view archive) {
  const bool marked = archive.starts_with("PK\x07\x08") || archive.starts_with("PK00");
  return archive.substr(marked ? 4 : 0);
}

absl::Status DamagedZip(std::string_view name) {
  return absl::InvalidArgumentError(
      Cat(name, ": the zip archive is damaged or cut off; copy or export it again"));
}

std::string ZipObstacle(bool encrypted, std::uint64_t method) {
  if (encrypted) return "is encrypted with a password";
  if (method == kStored || method == kDeflated || method == kZstd) return "";
  constexpr std::pair<std::uint64_t, std::string_view> kNames[] = {
      {9, "Deflate64"}, {12, "bzip2"}, {14, "LZMA"}, {95, "XZ"}, {98, "PPMd"}};
  std::string name = Cat("number ", method);
  for (const auto& [number, known] : kNames) {
    if (number == method) name = known;
  }
  return Cat("uses the compression method ", name, ", which is not supported");
}

absl::Status GiveStored(std::string_view /*name*/, std::string_view stored,
                        memory::UnpackedSink sink) {
  for (std::size_t at = 0; at < stored.size(); at += memory::kBlockSize) {
    IFCREV_RETURN_IF_ERROR(sink(stored.substr(at, memory::kBlockSize), at));
  }
  return absl::OkStatus();
}

}  // namespace

bool StartsZip(std::string_view head) {
  head = AfterSplitMarker(head);
  return head.starts_with(kZipLocalHeader) || head.starts_with(kZipDirectoryEnd);
}

absl::StatusOr<std::vector<ZipEntry>> ListZip(std::string_view name, std::string_view archive) {
  std::optional<std::vector<ZipRecord>> records = ReadZipDirectory(archive);
  // Offsets should count the marker, but do not where it was put before a finished archive.
  if (const std::string_view rest = AfterSplitMarker(archive);
      !records && rest.size() < archive.size()) {
    records = ReadZipDirectory(rest);
  }
  if (!records) return DamagedZip(name);
  std::vector<ZipEntry> entries;
  std::uint64_t unclaimed = archive.size();
  for (ZipRecord& record : *records) {
    // Entries that overlap would let a small archive stand for any amount of work.
    if (record.packed.size() > unclaimed) return DamagedZip(name);
    unclaimed -= record.packed.size();
    if (!text::IsUtf8(record.name)) {
      text::AppendWindows1252(std::exchange(record.name, ""), record.name);
    }
    entries.push_back({std::move(record.name), record.size, record.checksum, record.method,
                       record.packed, ZipObstacle(record.encrypted, record.method)});
  }
  return entries;
}

absl::Status Unzip(std::string_view name, const ZipEntry& entry, memory::UnpackedSink sink) {
  std::uint64_t size = 0;
  uLong checksum = 0;
  const auto checked = [&](std::string_view block, std::size_t used) {
    size += block.size();
    checksum = crc32_z(checksum, reinterpret_cast<const Bytef*>(block.data()), block.size());
    return size <= entry.size ? sink(block, used) : DamagedZip(name);
  };
  const auto unpack = entry.method == kDeflated ? Inflate
                      : entry.method == kZstd   ? Unzstd
                                                : GiveStored;
  absl::Status status = unpack(name, entry.packed, checked);
  if (!status.ok() && !absl::IsOutOfRange(status)) return status;
  return size == entry.size && checksum == entry.checksum ? absl::OkStatus() : DamagedZip(name);
}

}  // namespace ifcrev::archive
