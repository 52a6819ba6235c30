// Codes a document's records in order, each predicted from its source: a record of the base.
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
struct EncoderInput {
  const Document& document;
  std::span<const std::uint32_t> sources;
};

class RecordCoder {
 public:
  // Builds `out`, which has no records yet and whose vocabularies are the base's. `original` is
  // null when decoding.
  RecordCoder(Mixer& mixer, const Document& base, const EncoderInput* original,
              std::uint32_t records, std::uint64_t size, Document& out);

  // Each record's source, or nothing if the input is malformed.
  std::optional<std::vector<std::uint32_t>> Code() &&;

 private:
  std::uint32_t CodeSource();
  bool CodeCopy(std::uint32_t source);
  bool CodeFields(std::uint32_t source);
  std::uint32_t CodeValue(Kind kind, const Field* source, const Field* match, Field actual);
  std::uint32_t Translate(std::uint32_t target, std::uint32_t source) const;
  void MapRecord(std::uint32_t source, std::uint32_t record);
  void EnterSeparator(std::uint32_t separator);
  void Append(Field field);

  Mixer& mixer_;
  const Document& base_;
  const EncoderInput* original_;
  std::uint32_t records_;
  std::uint64_t size_;
  Document& out_;

  LiteralCoder literals_;
  SeparatorModel separators_;
  WordModel words_;
  IntegerModel integers_;
  ReferenceModel references_;
  CandidateCoder source_coder_;

  std::vector<std::uint32_t>
      sources_;  // by record; ahead of the current one, what references predict
  std::vector<std::uint32_t> base_to_new_;  // by record of the base: the new one that stands for it
  RecentValues::Values runs_ = {kNone, kNone, kNone,
                                kNone};  // where the last runs of sources stopped
  std::uint32_t copies_ = 0;             // a bit for each of the last records

  FieldContext context_;
  std::uint32_t last_separator_ = 0;
  MatchModel match_model_;
};

}  // namespace ifcrev::history
