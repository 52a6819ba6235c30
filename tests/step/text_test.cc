#include "step/text.h"

#include <gtest/gtest.h>

#include <set>
#include <string>

namespace ifcrev::step {
namespace {

std::string Decoded(std::string_view literal, const TextDecoder& decoder = {}) {
  std::string text;
  decoder.Decode(literal, text);
  return text;
}

TEST(TextDecoder, ResolvesEveryEscape) {
  EXPECT_EQ(Decoded(R"(it''s a\\b)"), R"(it's a\b)");
  EXPECT_EQ(Decoded(R"(\X\E4\X\e4\S\d\X2\00E400E4\X0\\X4\000000E4\X0\)"), "ääääää");
  EXPECT_EQ(Decoded(R"(\X4\0001F3E0\X0\)"), "🏠");
  EXPECT_EQ(Decoded(R"(a\N\b\F\c)"), "abc");
  EXPECT_EQ(Decoded(R"(\X\0A)"), "\n");
}

TEST(TextDecoder, JoinsSurrogatesEvenAcrossDirectives) {
  EXPECT_EQ(Decoded(R"(\X2\D83CDFE0\X0\)"), "🏠");
  EXPECT_EQ(Decoded(R"(\X2\D83C\X0\\X2\DFE0\X0\)"), "🏠");
}

TEST(TextDecoder, ShiftsApostrophesAndBackslashes) {
  EXPECT_EQ(Decoded(R"(\S\' 4)"), "§ 4");
  EXPECT_EQ(Decoded(R"(\S\'' 4)"), "§ 4");
  EXPECT_EQ(Decoded(R"(\S\''')"), "§'");
  EXPECT_EQ(Decoded(R"(\S\\ber)"), "Über");
}

TEST(TextDecoder, FollowsCodePages) {
  EXPECT_EQ(Decoded(R"(\PE\\S\T\S\^\S\\ \PB\\S\3 \PG\\S\a \PA\\S\d)"), "дом ł α ä");
}

TEST(TextDecoder, KeepsLoneBackslashes) {
  for (const char* path : {R"(C:\Plans\X\a)", R"(\\server\share)", R"(C:\N\a)", R"(C:\PB\a)"}) {
    EXPECT_EQ(Decoded(path), path);
  }
  EXPECT_EQ(Decoded(R"(C:\Pl\X2\00E4\X0\ne\\X2\00DC\X0\)"), R"(C:\Pläne\Ü)");
}

TEST(TextDecoder, DropsLineEndsEvenInsideAnEscape) {
  EXPECT_EQ(Decoded("a\r\nb\\X2\\00\nE4\\X0\\\r"), "abä");
}

TEST(TextDecoder, GuessesOnlyWhereTheBytesAreNotUtf8) {
  std::string text;
  EXPECT_FALSE(TextDecoder().Decode("ä€", text));
  EXPECT_TRUE(TextDecoder().Decode("\xE4\x80", text));
  EXPECT_EQ(text, "ä€ä€");
}

TEST(TextDecoder, ComposesAccents) {
  EXPECT_EQ(Decoded("a\u0308 a\\X2\\0308\\X0\\ \u1112\u1161\u11AB"), "\u00E4 \u00E4 \uD55C");
  std::string decomposed = "-";
  std::string composed = "-";
  for (int count = 0; count < 2000; ++count) {
    decomposed += "e\u0323\u0302";
    composed += "\u1EC7";
  }
  EXPECT_EQ(Decoded(decomposed), composed);
}

TEST(TextDecoder, KeepsUndecodableTextApart) {
  std::set<std::string> texts;
  for (int byte = 0x80; byte <= 0xFF; ++byte) texts.insert(Decoded(std::string(1, byte)));
  EXPECT_EQ(texts.size(), 128);
  for (const char* literal : {R"(\X2\D800\X0\)", R"(\X2\DC00\X0\)", R"(\X4\00110000\X0\)",
                              R"(\X2\00E\X0\)", R"(\X2\00E4)", R"(\X\G1)", R"(\S\)"}) {
    EXPECT_EQ(Decoded(literal), literal);
  }
}

TEST(TextDecoder, ReadsEscapedBytesInAGivenEncoding) {
  EXPECT_EQ(Decoded(R"(\S\d\S\n\S\l)", TextDecoder("windows-1251")), "дом");
  EXPECT_EQ(Decoded(R"(\X\95\\\X\96{)", TextDecoder("shift_jis")), "表本");
  EXPECT_EQ(Decoded(R"(\X\E4\X2\0142\X0\)", TextDecoder("windows-1251")), "äł");
  EXPECT_EQ(Decoded(R"(\X\E4)", TextDecoder("utf-8")), "ä");
}

}  // namespace
}  // namespace ifcrev::step
