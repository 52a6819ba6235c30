#include "archive/zip_writer.h"

#include <zlib.h>

#include <algorithm>
#include <cstdint>
#include <new>
#include <stdexcept>
#include <string_view>

#include "archive/zip_format.h"
#include "base/strings.h"

namespace ifcrev::archive {
namespace {

constexpr std::uint64_t kZipVersion = 20;

std::string ZipNumber(std::uint64_t number, int size) {
  std::string bytes;
  for (; size > 0; --size, number >>= 8) bytes.push_back(static_cast<char>(number));
  if (number != 0) throw std::length_error("too much for a zip archive");
  return bytes;
}

const Bytef* ZlibBytes(std::string_view text) {
  return reinterpret_cast<const Bytef*>(text.data());
}

std::string Deflated(std::string_view content) {
  uLongf size = compressBound(content.size());
  std::string wrapped(size, '\0');
  auto* const out = reinterpret_cast<Bytef*>(wrapped.data());
  if (compress(out, &size, ZlibBytes(content), content.size()) != Z_OK) throw std::bad_alloc();
  // Without zlib's own header and checksum.
  return wrapped.substr(2, size - 6);
}

// The fields that the local header and the directory both have.
std::string SharedZipFields(const ZipMember& member, std::size_t packed_size) {
  constexpr std::uint64_t kNameInUtf8 = 1 << 11;
  constexpr std::uint64_t kFirstOfJanuary1980 = 0x21 << 16;
  const uLong checksum = crc32_z(0, ZlibBytes(member.content), member.content.size());
  return Cat(ZipNumber(kZipVersion, 2), ZipNumber(kNameInUtf8, 2), ZipNumber(zip::kDeflated, 2),
             ZipNumber(kFirstOfJanuary1980, 4), ZipNumber(checksum, 4), ZipNumber(packed_size, 4),
             ZipNumber(member.content.size(), 4), ZipNumber(member.name.size(), 2),
             ZipNumber(0, 2));
}

// `archive` ends with a directory of `count` entries, which starts at `offset`.
void AppendDirectoryEnd(std::uint64_t count, std::size_t offset, std::string& archive) {
  constexpr std::uint64_t kMostCounted = 0xFFFF;
  const std::size_t end = archive.size();
  if (count >= kMostCounted) {
    constexpr std::uint64_t kRestOfRecord = 44;
    const std::string version = ZipNumber(45, 2);
    Append(archive, zip::kDirectoryEnd64, ZipNumber(kRestOfRecord, 8), version, version,
           ZipNumber(0, 8), ZipNumber(count, 8), ZipNumber(count, 8), ZipNumber(end - offset, 8),
           ZipNumber(offset, 8));
    Append(archive, zip::kLocator64, ZipNumber(0, 4), ZipNumber(end, 8), ZipNumber(1, 4));
  }
  const std::string counted = ZipNumber(std::min(count, kMostCounted), 2);
  Append(archive, zip::kDirectoryEnd, ZipNumber(0, 4), counted, counted, ZipNumber(end - offset, 4),
         ZipNumber(offset, 4), ZipNumber(0, 2));
}

}  // namespace

std::string WriteZip(const std::vector<ZipMember>& members) {
  std::string archive;
  std::string directory;
  for (const ZipMember& member : members) {
    const std::string packed = Deflated(member.content);
    const std::string fields = SharedZipFields(member, packed.size());
    const std::string no_comment_or_attributes(10, '\0');
    Append(directory, zip::kDirectoryEntry, ZipNumber(kZipVersion, 2), fields,
           no_comment_or_attributes, ZipNumber(archive.size(), 4), member.name);
    Append(archive, zip::kLocalHeader, fields, member.name, packed);
  }
  const std::size_t offset = archive.size();
  archive += directory;
  AppendDirectoryEnd(members.size(), offset, archive);
  return archive;
}

}  // namespace ifcrev::archive
