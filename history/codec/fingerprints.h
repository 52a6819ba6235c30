// Hashes of records that do not depend on the numbering, by which two versions are matched.
#pragma once

#include <cstdint>
#include <vector>

#include "history/codec/document.h"

namespace ifcrev::history {

struct RecordFingerprints {
  std::uint32_t class_id = 0;  // its class
  std::uint32_t shallow =
      0;                   // its separators and values, roughly, but for references and GlobalIds
  std::uint32_t deep = 0;  // that, and the records that it reaches in a few steps
  std::uint32_t id = 0;    // its GlobalId, or 0
  std::uint32_t run = 0;   // `deep` of it and the next few
  std::uint32_t loose_run = 0;  // `shallow` of it and the next many
  int bits = 0;                 // about what it takes to code without a source
};

// By record. They compare between documents that share their words.
std::vector<RecordFingerprints> FingerprintsOf(const Document& document);

}  // namespace ifcrev::history
