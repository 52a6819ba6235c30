// How each part of a field is guessed and coded.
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

// What is known of a glue or a value before it is coded. A guide's value is kNone if it has none.
struct Place {
  std::uint32_t record = 0;
  std::uint32_t position = 0;    // of the field in its record
  std::uint32_t slot = 0;        // a hash of the record's class and the last glues
  std::uint32_t trail = 0;       // a hash of the last few fields, without their words
  std::uint32_t source = kNone;  // what the aligned field of the base suggests
  std::uint32_t echo = kNone;    // what followed when the last fields last had this form
};

class GlueModel {
 public:
  GlueModel(Mixer& mixer, Speller& speller, Vocabulary& glues, std::uint64_t size);

  // `referrer` is the slot that first referred to the record, if one has. kNone if the glue is
  // malformed.
  std::uint32_t Code(const Place& place, std::uint32_t referrer, std::uint32_t actual,
                     std::string_view actual_text);
  // Notes a glue that was copied.
  void Pass(const Place& place, std::uint32_t glue);

 private:
  Mixer& mixer_;
  Speller& speller_;
  Vocabulary& glues_;
  Chooser chooser_;
  Recall recall_;
  std::array<std::uint32_t, 3> heads_{};  // of the last records
};

class WordModel {
 public:
  // Learns which words follow which in `base`.
  WordModel(Mixer& mixer, Speller& speller, Vocabulary& words, const Document& base,
            std::uint64_t size);

  std::uint32_t Code(Kind kind, const Place& place, std::uint32_t actual,
                     std::string_view actual_text);
  void Pass(std::uint32_t word);

 private:
  std::uint32_t Spell(Kind kind, const Place& place, std::string_view actual);
  std::uint32_t After(int words) const;

  Speller& speller_;
  Vocabulary& words_;
  Chooser chooser_;
  Recall recall_;
  Recall by_slot_;
  std::array<std::uint32_t, 4> last_{};
  std::uint32_t last_global_id_ = kNone;
};

// Integers are mostly the corners of faces, which come in runs and share edges.
class IntegerModel {
 public:
  IntegerModel(Mixer& mixer, std::uint64_t size);

  std::uint32_t Code(const Place& place, std::uint32_t actual);

 private:
  Mixer& mixer_;
  Chooser chooser_;
  Recall recall_;
  std::array<std::uint32_t, 6> last_{};
  std::uint32_t highest_ = 0;  // of the current run
};

class ReferenceModel {
 public:
  ReferenceModel(Mixer& mixer, std::uint32_t records);

  // `shifted` are the source's and the echo's targets if they had kept their distance.
  // The result is no record's index if the input is malformed.
  std::uint32_t Code(const Place& place, const std::array<std::uint32_t, 2>& shifted,
                     std::uint32_t actual);
  void Pass(const Place& place, std::uint32_t target);

  // The slot that first referred to the record, or 0.
  std::uint32_t referrer(std::uint32_t record) const { return referrers_[record]; }

 private:
  std::uint32_t UnusedFrom(std::uint32_t record, int step) const;
  std::uint32_t Escape(const Place& place, std::uint32_t anchor, std::uint32_t actual);

  Mixer& mixer_;
  Chooser chooser_;
  Recall recall_;
  std::vector<std::uint32_t> referrers_;
  std::array<std::uint32_t, 2> last_{};
  std::uint32_t last_record_ = kNone;  // the one that holds last_[0]
  std::uint32_t first_ = 0;            // the first reference of that record
  std::uint32_t newest_ = 0;           // the last record to be referred to for the first time
};

}  // namespace ifcrev::history
