#include "archive/zip_reader.h"

#include <zlib.h>

#include <optional>
#include <utility>

#include "archive/decompress.h"
#include "archive/zip_format.h"
#include "base/status.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace ifcrev::archive {
namespace {

// Reads fields in turn. Past the end they are empty, and the reader has failed for good.
class ZipFields {
 public:
  explicit ZipFields(std::string_view bytes, std::uint64_t offset = 0) : rest_(bytes) {
    Text(offset);
  }

  bool ok() const { return ok_; }
  bool empty() const { return rest_.empty(); }

  std::string_view Text(std::uint64_t size) {
    ok_ = ok_ && size <= rest_.size();
    const std::string_view text = ok_ ? rest_.substr(0, size) : std::string_view();
    rest_.remove_prefix(text.size());
    return text;
  }

  std::uint64_t Number(std::size_t size) {
    const std::string_view bytes = Text(size);
    std::uint64_t number = 0;
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
      number = number << 8 | static_cast<unsigned char>(*byte);
    }
    return number;
  }

  // Requires a record's signature, and passes `unused` bytes after it.
  void Open(std::string_view signature, std::size_t unused) {
    if (Text(signature.size()) != signature) ok_ = false;
    Text(unused);
  }

 private:
  std::string_view rest_;
  bool ok_ = true;
};

absl::Status DamagedZip(std::string_view name) {
  return absl::InvalidArgumentError(
      Cat(name, ": the zip archive is damaged or cut off; copy or export it again"));
}

std::string ZipObstacle(std::uint64_t flags, std::uint64_t method) {
  if ((flags & 1) != 0) return "is encrypted with a password";
  if (method == zip::kStored || method == zip::kDeflated || method == zip::kZstd) return "";
  constexpr std::pair<std::uint64_t, std::string_view> kNames[] = {
      {9, "Deflate64"}, {12, "bzip2"}, {14, "LZMA"}, {95, "XZ"}, {98, "PPMd"}};
  std::string name = Cat("number ", method);
  for (const auto& [number, known] : kNames) {
    if (number == method) name = known;
  }
  return Cat("uses the compression method ", name, ", which is not supported");
}

std::optional<std::string_view> FindZipDirectory(std::string_view archive) {
  constexpr std::size_t kLocatorSize = 20;
  const std::size_t end = archive.rfind(zip::kDirectoryEnd);
  ZipFields record(archive, end);
  ZipFields locator(archive, end - kLocatorSize);
  locator.Open(zip::kLocator64, 4);
  std::size_t width = 4;
  if (locator.ok()) {
    record = ZipFields(archive, locator.Number(8));
    record.Open(zip::kDirectoryEnd64, 36);
    width = 8;
  } else {
    record.Open(zip::kDirectoryEnd, 8);
  }
  const std::uint64_t size = record.Number(width);
  ZipFields body(archive, record.Number(width));
  const std::string_view directory = body.Text(size);
  return record.ok() && body.ok() ? std::optional(directory) : std::nullopt;
}

ZipFields Zip64Fields(ZipFields extras) {
  while (extras.ok()) {
    const std::uint64_t kind = extras.Number(2);
    const std::string_view fields = extras.Text(extras.Number(2));
    if (kind == 1) return ZipFields(fields);
  }
  return ZipFields("");
}

std::optional<ZipEntry> ReadZipEntry(ZipFields& directory, std::string_view archive) {
  ZipEntry entry;
  directory.Open(zip::kDirectoryEntry, 4);
  const std::uint64_t flags = directory.Number(2);
  entry.method = directory.Number(2);
  entry.obstacle = ZipObstacle(flags, entry.method);
  directory.Text(4);  // the time and date
  entry.checksum = directory.Number(4);
  std::uint64_t packed_size = directory.Number(4);
  entry.size = directory.Number(4);
  const std::uint64_t name_size = directory.Number(2);
  const std::uint64_t extras_size = directory.Number(2);
  const std::uint64_t comment_size = directory.Number(2);
  directory.Text(8);  // the disk and the file's attributes
  std::uint64_t offset = directory.Number(4);
  entry.name = directory.Text(name_size);
  if (!text::IsUtf8(entry.name)) text::AppendWindows1252(std::exchange(entry.name, ""), entry.name);
  ZipFields wide = Zip64Fields(ZipFields(directory.Text(extras_size)));
  directory.Text(comment_size);
  for (std::uint64_t* field : {&entry.size, &packed_size, &offset}) {
    if (*field == zip::kSeeZip64) *field = wide.Number(8);
  }

  ZipFields local(archive, offset);
  local.Open(zip::kLocalHeader, 22);
  const std::uint64_t local_name_size = local.Number(2);
  local.Text(local_name_size + local.Number(2));
  entry.packed = local.Text(packed_size);
  return directory.ok() && wide.ok() && local.ok() ? std::optional(entry) : std::nullopt;
}

absl::Status GiveStored(std::string_view /*name*/, std::string_view stored,
                        memory::UnpackedSink sink) {
  for (std::size_t at = 0; at < stored.size(); at += memory::kBlockSize) {
    IFCREV_RETURN_IF_ERROR(sink(stored.substr(at, memory::kBlockSize), at));
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<std::vector<ZipEntry>> ListZip(std::string_view name, std::string_view archive) {
  const std::optional<std::string_view> found = FindZipDirectory(archive);
  if (!found) return DamagedZip(name);
  std::vector<ZipEntry> entries;
  std::uint64_t unclaimed = archive.size();
  for (ZipFields directory(*found); !directory.empty();) {
    std::optional<ZipEntry> entry = ReadZipEntry(directory, archive);
    // Entries that overlap would let a small archive stand for any amount of work.
    if (!entry || entry->packed.size() > unclaimed) return DamagedZip(name);
    unclaimed -= entry->packed.size();
    entries.push_back(*std::move(entry));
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
  const auto unpack = entry.method == zip::kDeflated ? Inflate
                      : entry.method == zip::kZstd   ? Unzstd
                                                     : GiveStored;
  absl::Status status = unpack(name, entry.packed, checked);
  if (!status.ok() && !absl::IsOutOfRange(status)) return status;
  return size == entry.size && checksum == entry.checksum ? absl::OkStatus() : DamagedZip(name);
}

}  // namespace ifcrev::archive
