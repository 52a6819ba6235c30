// Codes a word that no guess gave, character by character.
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

class Speller {
 public:
  // `size` is that of the text, which bounds how much will be spelled.
  Speller(Mixer& mixer, std::uint64_t size);

  // Makes a word known, so that its start suggests its rest.
  void Learn(std::string_view word) { sequels_.Learn(word); }

  // `kind` is kReal, kGlobalId or kText.
  std::string Code(Kind kind, std::uint32_t slot, const Likenesses& likenesses,
                   std::string_view actual);

 private:
  std::string SignedReal(std::uint32_t slot, Likenesses likenesses, std::string_view actual);
  std::string Characters(Kind kind, Spelling word, std::string_view actual);

  // Each codes the next character of the word, or kEndOfWord.
  int RealCharacter(const Spelling& word, int actual);
  int GlobalIdCharacter(const Spelling& word, int actual);
  int TextCharacter(const Spelling& word, int actual);

  Mixer& mixer_;
  Sequels sequels_;
  std::uint64_t characters_left_;
  std::uint32_t singles_ = 0;  // a bit for each of the last long reals: it was a 32-bit float
  int reach_ = 0;              // how far the extrapolation has held for this real
  int last_reach_ = 0;         // and for the one before
  bool counting_ = false;      // the last GlobalId was much like one before it
};

}  // namespace ifcrev::history
