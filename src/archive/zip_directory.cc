#include "archive/zip_directory.h"

#include <minizip/unzip.h>

#include <memory>
#include <utility>

#include "archive/memory_stream.h"
#include "archive/zip_format.h"

namespace ifcrev::archive {
namespace {

// As many of the `size` bytes at `offset` as there are.
std::string_view Slice(std::string_view bytes, std::uint64_t offset, std::uint64_t size) {
  return offset < bytes.size() ? bytes.substr(offset, size) : std::string_view();
}

std::uint64_t LittleEndian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
    number = number << 8 | static_cast<unsigned char>(*byte);
  }
  return number;
}

// The data of the Zip64 field among an entry's extra fields; empty if there is none.
std::string_view Zip64Field(std::string_view extras) {
  for (std::size_t at = 0; at < extras.size();) {
    const std::size_t size = LittleEndian(Slice(extras, at + 2, 2));
    if (LittleEndian(Slice(extras, at, 2)) == 1) return Slice(extras, at + 4, size);
    at += 4 + size;
  }
  return {};
}

// The record at `position`, which minizip has decoded into `info`.
std::optional<ZipRecord> ResolveRecord(std::string_view archive, std::uint64_t position,
                                       const unz_file_info64& info) {
  // Versions of minizip differ in which of these they widen, and none gives the last.
  const std::string_view fixed = Slice(archive, position, kDirectoryRecordSize);
  std::uint64_t packed_size = LittleEndian(Slice(fixed, 20, 4));
  std::uint64_t size = LittleEndian(Slice(fixed, 24, 4));
  std::uint64_t header = LittleEndian(Slice(fixed, 42, 4));
  const std::uint64_t name = position + kDirectoryRecordSize;
  std::string_view wide =
      Zip64Field(Slice(archive, name + info.size_filename, info.size_file_extra));
  for (std::uint64_t* field : {&size, &packed_size, &header}) {
    if (*field != 0xFFFFFFFF) continue;
    if (wide.size() < 8) return std::nullopt;
    *field = LittleEndian(wide.substr(0, 8));
    wide.remove_prefix(8);
  }

  const std::string_view local = Slice(archive, header, kLocalHeaderSize);
  if (local.size() < kLocalHeaderSize || !local.starts_with(kZipLocalHeader)) return std::nullopt;
  const std::uint64_t data = header + kLocalHeaderSize + LittleEndian(local.substr(26, 2)) +
                             LittleEndian(local.substr(28, 2));
  if (data > archive.size() || packed_size > archive.size() - data) return std::nullopt;
  return ZipRecord{.name = std::string(Slice(archive, name, info.size_filename)),
                   .encrypted = (info.flag & 1) != 0,
                   .method = info.compression_method,
                   .checksum = info.crc,
                   .size = size,
                   .packed = archive.substr(data, packed_size)};
}

// Goes by the records and not by their count, which some writers let overflow.
std::optional<std::vector<ZipRecord>> ReadRecords(std::string_view archive, unzFile zip) {
  std::vector<ZipRecord> records;
  unz_global_info64 directory = {};
  unz64_file_pos at = {};
  if (unzGetGlobalInfo64(zip, &directory) != UNZ_OK) return std::nullopt;
  if (unzGetFilePos64(zip, &at) != UNZ_OK) {
    return directory.number_entry == 0 ? std::optional(records) : std::nullopt;
  }
  while (Slice(archive, at.pos_in_zip_directory, 4) == kDirectoryRecord) {
    unz_file_info64 info = {};
    if (unzGoToFilePos64(zip, &at) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
      return std::nullopt;
    }
    std::optional<ZipRecord> record = ResolveRecord(archive, at.pos_in_zip_directory, info);
    if (!record) return std::nullopt;
    records.push_back(*std::move(record));
    at.pos_in_zip_directory +=
        kDirectoryRecordSize + info.size_filename + info.size_file_extra + info.size_file_comment;
  }
  const std::string_view next = Slice(archive, at.pos_in_zip_directory, 4);
  if (records.empty() || (next != kZipDirectoryEnd && next != kZip64DirectoryEnd))
    return std::nullopt;
  return records;
}

}  // namespace

std::optional<std::vector<ZipRecord>> ReadZipDirectory(std::string_view archive) {
  const std::size_t end = archive.rfind(kZipDirectoryEnd);
  if (end == std::string_view::npos) return std::nullopt;
  // minizip takes an end record at the very start, which is an empty archive, for none.
  if (end == 0 && archive.size() >= kDirectoryEndSize) return std::vector<ZipRecord>();
  // It also searches only the last 64 KiB, which padding may fill.
  MemoryStream stream(archive.substr(0, end + kDirectoryEndSize));
  // And it wants the Zip64 locator to count one disk, where some writers count none.
  if (end >= kZip64LocatorSize && Slice(archive, end - kZip64LocatorSize, 4) == kZip64Locator) {
    stream.Override(end - 4, 1);
  }
  zlib_filefunc64_def callbacks = stream.Callbacks();
  const std::unique_ptr<void, decltype(&unzClose)> zip(unzOpen2_64("", &callbacks), unzClose);
  return zip ? ReadRecords(archive, zip.get()) : std::nullopt;
}

}  // namespace ifcrev::archive
