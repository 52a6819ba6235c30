#include "archive/zip_writer.h"

#include <minizip/zip.h>

#include <cstdint>
#include <memory>
#include <new>
#include <stdexcept>
#include <string_view>

#include "archive/memory_stream.h"
#include "archive/zip_format.h"
#include "base/strings.h"

namespace ifcrev::archive {
namespace {

// In memory, minizip can fail only for lack of it or at a limit of the format.
void CheckWritten(int result) {
  if (result == ZIP_PARAMERROR || result == ZIP_BADZIPFILE) {
    throw std::length_error("too much for a zip archive");
  }
  if (result != ZIP_OK) throw std::bad_alloc();
}

void AddMember(zipFile zip, const ZipMember& member) {
  constexpr uLong kMadeByVersion = 20;
  constexpr uLong kNameInUtf8 = 1 << 11;
  constexpr int kMemoryLevel = 8;
  constexpr std::size_t kLargestSize = 0xFFFFFFFE;
  if (member.content.size() > kLargestSize) CheckWritten(ZIP_PARAMERROR);
  const zip_fileinfo info = {.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  CheckWritten(zipOpenNewFileInZip4(zip, member.name.c_str(), &info, nullptr, 0, nullptr, 0,
                                    nullptr, Z_DEFLATED, Z_DEFAULT_COMPRESSION, /*raw=*/0,
                                    -MAX_WBITS, kMemoryLevel, Z_DEFAULT_STRATEGY,
                                    /*password=*/nullptr, 0, kMadeByVersion, kNameInUtf8));
  CheckWritten(zipWriteInFileInZip(zip, member.content.data(), member.content.size()));
  CheckWritten(zipCloseFileInZip(zip));
}

// Only a Zip64 end record can count this many members, and minizip 1.1 writes it only at 4 GiB.
void AddZip64End(std::uint64_t count, std::string& archive) {
  const std::size_t end = archive.size() - kDirectoryEndSize;
  if (archive.compare(end - kZip64LocatorSize, 4, kZip64Locator) == 0) return;
  const auto number = [](std::uint64_t value, int size) {
    std::string bytes;
    for (; size > 0; --size, value >>= 8) bytes.push_back(static_cast<char>(value));
    return bytes;
  };
  constexpr std::uint64_t kRestOfRecord = 44;
  const std::string version = number(45, 2);
  const std::string directory_size = archive.substr(end + 12, 4) + number(0, 4);
  const std::string directory_offset = archive.substr(end + 16, 4) + number(0, 4);
  archive.insert(
      end, Cat(kZip64DirectoryEnd, number(kRestOfRecord, 8), version, version, number(0, 8),
               number(count, 8), number(count, 8), directory_size, directory_offset, kZip64Locator,
               number(0, 4), number(end, 8), number(1, 4)));
}

}  // namespace

std::string WriteZip(const std::vector<ZipMember>& members) {
  std::string archive;
  MemoryStream stream(&archive);
  zlib_filefunc64_def callbacks = stream.Callbacks();
  const auto close = [](zipFile zip) { return zipClose(zip, nullptr); };
  std::unique_ptr<void, decltype(close)> zip(
      zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &callbacks), close);
  if (!zip) throw std::bad_alloc();
  for (const ZipMember& member : members) AddMember(zip.get(), member);
  CheckWritten(close(zip.release()));
  if (members.size() >= 0xFFFF) AddZip64End(members.size(), archive);
  return archive;
}

}  // namespace ifcrev::archive
