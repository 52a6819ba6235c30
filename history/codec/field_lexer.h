// Finds the values in STEP, ifcXML or JSON text. Only packing uses it, and whatever it finds the
// bytes come back, so it needs no grammar and may change without a new format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ifcrev::history {

// The numbers are part of the format.
enum class Kind : std::uint8_t {
  kEnd = 0,        // of the text, or of a record
  kReference = 1,  // the digits of an instance number, where it is used
  kInteger = 2,    // below 10^9, without a sign or leading zeros
  kReal = 3,       // any other run of kRealAlphabet
  kGlobalId = 4,   // kGlobalIdLength characters of kGlobalIdAlphabet, the first one below '4'
  kText = 5,
  kDefinition = 6,  // the digits of an instance number, where the instance starts
};

inline constexpr std::string_view kRealAlphabet = "0123456789.-+Ee";
inline constexpr std::string_view kGlobalIdAlphabet =
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
inline constexpr std::size_t kGlobalIdLength = 22;

// The character's index in kGlobalIdAlphabet, or -1.
int GlobalIdDigit(char c);
bool IsGlobalId(std::string_view text);

struct Lexeme {
  Kind kind = Kind::kEnd;
  std::string_view separator;  // the text since the value before
  std::string_view value;      // without quotes or marks, which separators hold
  std::uint64_t number = 0;    // of a definition, a reference or an integer; below 10^18
};

class Lexer {
 public:
  explicit Lexer(std::string_view text) : text_(text) {}

  // The separators and the values of all lexemes, up to the one of kind kEnd, make up the text.
  Lexeme Next();

 private:
  char At(std::size_t index) const { return index < text_.size() ? text_[index] : '\0'; }
  std::size_t CanonicalDigitsEnd(std::size_t begin) const;
  std::size_t Closing(std::size_t begin, char opening, char closing) const;

  // Each looks for a value at `next_`, and moves on whether or not it finds one.
  bool StepNumber(Lexeme& found);
  bool Numeral(Lexeme& found);
  bool DoubleQuoted(Lexeme& found);
  bool Enclosed(char opening, char closing, Lexeme& found);
  bool Take(Kind kind, std::size_t begin, std::size_t end, Lexeme& found);

  std::string_view text_;
  std::size_t separator_start_ = 0;  // where the separator of the next lexeme starts
  std::size_t next_ = 0;
};

}  // namespace ifcrev::history
