#include "history/codec/codec.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "base/strings.h"
#include "history/codec/decimal.h"

namespace ifcrev::history {
namespace {

// Packs each text against the one before, expects it back, and gives the size of the last.
std::size_t PackSeries(const std::vector<std::string>& texts, const PackOptions& options) {
  std::optional<Unpacked> base;
  Packed packed;
  for (const std::string& text : texts) {
    packed = Pack(text, base ? &*base : nullptr, options);
    base = Unpack(packed.bytes, packed.needs_base ? &*base : nullptr, text.size());
    EXPECT_EQ(base ? BytesOf(*base) : std::nullopt, text);
  }
  return packed.bytes.size();
}

// What the lexer looks for, and what it could mistake for that.
std::string Soup(std::mt19937& random, std::size_t count) {
  static constexpr std::array<std::string_view, 44> kPieces = {"#1=",
                                                               "#2=",
                                                               "#3 =",
                                                               "#2",
                                                               "#1",
                                                               "#0",
                                                               "#0=",
                                                               "#007=",
                                                               "#",
                                                               "#999999999999999999=",
                                                               "#18446744073709551616",
                                                               "=",
                                                               "'",
                                                               "''",
                                                               "\"",
                                                               "\\S\\'",
                                                               "\n",
                                                               "\r\n",
                                                               " id=\"i5\"",
                                                               " ref=\"i5\"",
                                                               "=\"i01\"",
                                                               ">",
                                                               "<",
                                                               "\":",
                                                               ",",
                                                               "(",
                                                               ");",
                                                               "-",
                                                               "-0.",
                                                               "1.E-05",
                                                               "0",
                                                               "4294967295",
                                                               "999999999",
                                                               "1e+",
                                                               "0.5303646326065064",
                                                               "'3$$$$$$$$$$$$$$$$$$$$$'",
                                                               "'4000000000000000000000'",
                                                               "\"0123456789012345678901\"",
                                                               "IFCWALL",
                                                               " ",
                                                               "\xff",
                                                               "\xc3\xa9",
                                                               "--1",
                                                               "12345678901234567890123.5"};
  std::string text;
  while (count-- > 0) {
    text += random() % 97 == 0 ? std::string(1, random() % 7) : kPieces[random() % kPieces.size()];
  }
  return text;
}

// A mesh whose instances are numbered in steps of `gap`, and perhaps written in a random order.
std::string Mesh(int gap, bool shuffled = false) {
  std::mt19937 random(1);
  std::vector<std::string> lines;
  for (int i = 1; i < 2000; i += 2) {
    const std::array<std::uint64_t, 3> drawn = {random(), random(), random() % 20};
    lines.push_back(Cat("#", i * gap, "=IFCCARTESIANPOINT((", drawn[0], ".,0.", drawn[1], "));\n"));
    lines.push_back(Cat("#", (i + 1) * gap, "=IFCPOLYLINE((#", i * gap, ",#",
                        std::max(1, i - 2 * static_cast<int>(drawn[2])) * gap, "));\n"));
  }
  if (shuffled) std::shuffle(lines.begin(), lines.end(), random);
  std::string text;
  for (const std::string& line : lines) text += line;
  return text;
}

std::string Utf16(std::string_view ascii, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes + "\xD8\xD8";  // half a surrogate pair
}

class Codec : public ::testing::TestWithParam<std::uint64_t> {
 protected:
  PackOptions options() const { return {.context_mixing_up_to = GetParam(), .threads = 1}; }
};

INSTANTIATE_TEST_SUITE_P(StreamsAndContextMixing, Codec, ::testing::Values(0, 1 << 20));

TEST_P(Codec, GivesAnyTextBackAfterAnyEdit) {
  std::mt19937 random(7);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    std::vector<std::string> texts = {Soup(random, round)};
    for (int edit = 0; edit < 2; ++edit) {
      std::string text = texts.back();
      const std::size_t at = random() % (text.size() + 1);
      const std::size_t removed = random() % 20;
      texts.push_back(text.replace(at, removed, Soup(random, 3)));
    }
    PackSeries(texts, options());
  }
}

TEST_P(Codec, GivesBinaryAndEmptyInputBack) {
  std::mt19937 random(8);
  std::string noise(20'000, '\0');
  std::generate(noise.begin(), noise.end(), [&] { return static_cast<char>(random()); });
  EXPECT_LT(PackSeries({"", Mesh(1), std::string(999, '\0'), "", noise}, options()),
            noise.size() + 40);
}

TEST_P(Codec, ANewNumberingCostsLittle) {
  const std::size_t alone = PackSeries({Mesh(3)}, options());
  EXPECT_LT(PackSeries({Mesh(1), Mesh(3)}, options()), alone / (GetParam() > 0 ? 100 : 5));
}

TEST_P(Codec, Utf16CostsAboutAsMuchAsAscii) {
  const std::size_t ascii = PackSeries({Mesh(1)}, options());
  for (const bool big_endian : {false, true}) {
    EXPECT_LT(PackSeries({Utf16(Mesh(1), big_endian)}, options()), ascii + 50);
    PackSeries({Utf16("#1=A();", big_endian) + "x"}, options());
  }
}

TEST_P(Codec, MalformedInputIsRefusedOrGivesBoundedText) {
  std::mt19937 random(9);
  const std::string first = Soup(random, 60) + Mesh(1).substr(0, 900);
  const std::string second = Mesh(2, /*shuffled=*/true).substr(0, 900) + first;
  const Unpacked base = *Unpack(Pack(first, nullptr, options()).bytes, nullptr, first.size());
  const std::string packed = Pack(second, &base, options()).bytes;
  int refused = 0;
  for (std::size_t i = 0; i < packed.size(); ++i) {
    std::string broken = packed;
    broken[i] = static_cast<char>(random());
    const std::optional<Unpacked> unpacked = Unpack(broken, &base, second.size(), 1);
    const std::optional<std::string> bytes = unpacked ? BytesOf(*unpacked) : std::nullopt;
    refused += !bytes;
    EXPECT_LE(bytes.value_or("").size(), 3 * second.size());
  }
  EXPECT_GT(refused, 0);
}

TEST(ContextMixing, ANewLineOrderCostsAboutThePermutation) {
  constexpr std::size_t kPermutationBytes = 2382;  // log2(2000!) / 8
  EXPECT_LT(PackSeries({Mesh(1), Mesh(1, /*shuffled=*/true)}, {.context_mixing_up_to = 1 << 20}),
            kPermutationBytes * 13 / 10);
}

TEST(ContextMixing, AModelThatOutgrowsItStandsAloneAndDoesNotComeBackAtOnce) {
  const PackOptions options = {.context_mixing_up_to = 1000};
  std::optional<Unpacked> base;
  std::vector<bool> needs_base;
  for (const std::size_t size : {900, 1000, 1001, 990, 980, 400}) {
    const Packed packed = Pack(Mesh(1).substr(0, size), base ? &*base : nullptr, options);
    base = Unpack(packed.bytes, packed.needs_base ? &*base : nullptr, size);
    needs_base.push_back(packed.needs_base);
  }
  EXPECT_EQ(needs_base, (std::vector{false, true, false, true, true, false}));
}

TEST(Decimal, GuessesTheDigitsOfAFloatAndTheNextOfASeries) {
  const std::string_view single = "0.5303646326065063";
  for (std::size_t length = 11; length < single.size(); ++length) {
    EXPECT_EQ(NextDigitOfFloat(DigitsOf(single.substr(0, length))), single[length]);
  }
  EXPECT_EQ(NextDigitOfFloat(DigitsOf("0.53036463999")), 0);
  EXPECT_EQ(Extrapolate({"-3.", "-2.5", "-2.", "-1.5"}), "-3.500000000");
  EXPECT_EQ(Extrapolate({"16.", "9.", "4.", "1."}), "25.000000000");
}

}  // namespace
}  // namespace ifcrev::history
