// Codes a document's records in order, each guided by a record of the base.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "history/codec/candidate_coder.h"
#include "history/codec/document.h"
#include "history/codec/literal_coder.h"
#include "history/codec/match_model.h"
#include "history/codec/mixer.h"
#include "history/codec/value_models.h"

namespace ifcrev::history {

// What is being encoded: the document, and for each of its records the base's record or kNone.
struct Original {
  const Document& document;
  std::span<const std::uint32_t> sources;
};

class RecordCoder {
 public:
  // Builds `out`, whose vocabularies start as the base's. `original` is null when decoding.
  RecordCoder(Mixer& mixer, const Document& base, const Original* original, std::uint32_t records,
              std::uint64_t size, Document& out);

  // Each record's source, or nothing if the input is malformed.
  std::optional<std::vector<std::uint32_t>> Code() &&;

 private:
  std::uint32_t CodeSource();
  bool CodeCopy(std::uint32_t source);
  bool CodeFields(std::uint32_t source);
  std::uint32_t CodeValue(Kind kind, const Field* source, const Field* echo, Field actual);
  std::uint32_t Translate(std::uint32_t target, std::uint32_t source) const;
  void Link(std::uint32_t source, std::uint32_t record);
  void EnterGlue(std::uint32_t glue);
  void Append(Field field);

  Mixer& mixer_;
  const Document& base_;
  const Original* original_;
  std::uint32_t records_;
  std::uint64_t size_;
  Document& out_;

  Speller speller_;
  GlueModel glues_;
  WordModel words_;
  IntegerModel integers_;
  ReferenceModel references_;
  Chooser source_chooser_;

  std::vector<std::uint32_t> sources_;  // by record; ahead of the current one, what links suggest
  std::vector<std::uint32_t> images_;   // by record of the base: the one that stands for it now
  Recall::Values runs_ = {kNone, kNone, kNone, kNone};  // where the last runs of sources stopped
  std::uint32_t copies_ = 0;                            // a bit for each of the last records

  Place place_;
  std::uint32_t last_glue_ = 0;
  Echo echo_;
};

}  // namespace ifcrev::history
