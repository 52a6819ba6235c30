// How each part of a field is predicted and coded.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "history/codec/candidate_coder.h"
#include "history/codec/document.h"
#include "history/codec/literal_coder.h"
#include "history/codec/mixer.h"

namespace ifcrev::history {

// What is known of a separator or a value before it is coded. A missing prediction is kNone.
struct FieldContext {
  std::uint32_t record = 0;
  std::uint32_t position = 0;            // of the field in its record
  std::uint32_t slot = 0;                // a hash of the record's class and the last separators
  std::uint32_t recent_fields_hash = 0;  // a hash of the last few fields, without their words
  std::uint32_t source = kNone;          // what the matching field of the base predicts
  std::uint32_t match = kNone;           // what followed when the last fields last had this pattern
};

class SeparatorModel {
 public:
  SeparatorModel(Mixer& mixer, LiteralCoder& literals, Vocabulary& separators, std::uint64_t size);

  // `referrer` is the slot that first referred to the record, if one has. kNone if the separator is
  // malformed.
  std::uint32_t Code(const FieldContext& context, std::uint32_t referrer, std::uint32_t actual,
                     std::string_view actual_text);
  // Notes a separator that was copied.
  void Observe(const FieldContext& context, std::uint32_t separator);

 private:
  Mixer& mixer_;
  LiteralCoder& literals_;
  Vocabulary& separators_;
  CandidateCoder candidate_coder_;
  RecentValues recent_values_;
  std::array<std::uint32_t, 3> class_ids_{};  // of the last records
};

class WordModel {
 public:
  // Learns which words follow which in `base`.
  WordModel(Mixer& mixer, LiteralCoder& literals, Vocabulary& words, const Document& base,
            std::uint64_t size);

  std::uint32_t Code(Kind kind, const FieldContext& context, std::uint32_t actual,
                     std::string_view actual_text);
  void Observe(std::uint32_t word);

 private:
  std::uint32_t CodeLiteral(Kind kind, const FieldContext& context, std::string_view actual);
  std::uint32_t After(int words) const;

  LiteralCoder& literals_;
  Vocabulary& words_;
  CandidateCoder candidate_coder_;
  RecentValues recent_values_;
  RecentValues by_slot_;
  std::array<std::uint32_t, 4> last_{};
  std::uint32_t last_global_id_ = kNone;
};

// Integers are mostly the corners of faces, which come in runs and share edges.
class IntegerModel {
 public:
  IntegerModel(Mixer& mixer, std::uint64_t size);

  std::uint32_t Code(const FieldContext& context, std::uint32_t actual);

 private:
  Mixer& mixer_;
  CandidateCoder candidate_coder_;
  RecentValues recent_values_;
  std::array<std::uint32_t, 6> last_{};
  std::uint32_t highest_ = 0;  // of the current run
};

class ReferenceModel {
 public:
  ReferenceModel(Mixer& mixer, std::uint32_t records);

  // `shifted` are the source's and the match model's targets if they had kept their distance.
  // The result is no record's index if the input is malformed.
  std::uint32_t Code(const FieldContext& context, const std::array<std::uint32_t, 2>& shifted,
                     std::uint32_t actual);
  // Notes a reference that was copied. `target` is the index of a record.
  void Observe(const FieldContext& context, std::uint32_t target);

  // The slot that first referred to the record, or 0.
  std::uint32_t referrer(std::uint32_t record) const { return referrers_[record]; }

 private:
  std::uint32_t UnusedFrom(std::uint32_t record, int step) const;
  std::uint32_t Escape(const FieldContext& context, std::uint32_t anchor, std::uint32_t actual);

  Mixer& mixer_;
  CandidateCoder candidate_coder_;
  RecentValues recent_values_;
  std::vector<std::uint32_t> referrers_;
  std::array<std::uint32_t, 2> last_{};
  std::uint32_t last_record_ = kNone;  // the one that holds last_[0]
  std::uint32_t first_ = 0;            // the first reference of that record
  std::uint32_t newest_ = 0;           // the last record to be referred to for the first time
};

}  // namespace ifcrev::history
