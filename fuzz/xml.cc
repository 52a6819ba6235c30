// Everything before the STEP table: archives, encodings and ifcXML.
#include <utility>

#include "input/prepare.h"
#include "step/table.h"
#include "targets.h"

namespace ifcrev::fuzz {

void FuzzXml(std::string_view bytes) {
  const ReadOptions options = {.lenient = true, .threads = 1, .limits = {.unpacked_size = 1 << 20}};
  const auto unpacked = input::Unpack("input", memory::Bytes(std::string(bytes)), options);
  Require(!unpacked.ok() || !unpacked->name.empty() || unpacked->bytes.view() == bytes,
          "what is no archive is kept as it is");
  absl::StatusOr<step::Source> source =
      input::Prepare("input", memory::Bytes(std::string(bytes)), options);
  if (!source.ok()) {
    return Require(source.status().message().substr(0, 6) == "input:", "an error names the file");
  }
  const absl::Status read = step::Table::Read(*std::move(source), options).status();
  if (!bytes.starts_with("<?xml")) return;
  Require(read.ok() || absl::IsResourceExhausted(read),
          Cat("ifcXML becomes well-formed STEP, but ", read.message()));
}

}  // namespace ifcrev::fuzz
