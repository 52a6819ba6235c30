// Codes a word that no candidate gave, character by character.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "history/codec/field_lexer.h"
#include "history/codec/literal_context.h"
#include "history/codec/mixer.h"

namespace ifcrev::history {

class LiteralCoder {
 public:
  // `size` is that of the text, which bounds how much will be coded.
  LiteralCoder(Mixer& mixer, std::uint64_t size);

  // Makes a word known, so that its start predicts its rest.
  void Learn(std::string_view word) { next_chars_.Learn(word); }

  // `kind` is kReal, kGlobalId or kText.
  std::string Code(Kind kind, std::uint32_t slot, const PredictedWords& predictions,
                   std::string_view actual);

 private:
  std::string SignedReal(std::uint32_t slot, PredictedWords predictions, std::string_view actual);
  std::string Characters(Kind kind, LiteralContext word, std::string_view actual);

  // Each codes the next character of the word, or kEndOfWord.
  int RealCharacter(const LiteralContext& word, int actual);
  int GlobalIdCharacter(const LiteralContext& word, int actual);
  int TextCharacter(const LiteralContext& word, int actual);

  Mixer& mixer_;
  NextCharTable next_chars_;
  std::uint64_t characters_left_;
  std::uint32_t float_history_ = 0;  // a bit for each of the last long reals: it was a 32-bit float
  int series_length_ = 0;            // how far the extrapolation has held for this real
  int last_series_length_ = 0;       // and for the one before
  bool sequential_ids_ = false;      // the last GlobalId was much like one before it
};

}  // namespace ifcrev::history
