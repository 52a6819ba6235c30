#include "text/encoding.h"

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace ifcrev::text {
namespace {

using memory::Bytes;

TEST(TextFile, ReadsTheSameInEveryEncoding) {
  using std::string_literals::operator""s;
  for (const std::string& bytes :
       {"ä\nb"s, "\xEF\xBB\xBFä\r\nb"s, "a\u0308\rb"s, "\xFF\xFE\xE4\0\n\0b\0"s,
        "\xFE\xFF\0\xE4\0\n\0b"s, "\xE4\0\n\0b\0"s}) {
    std::vector<std::string> warnings;
    EXPECT_EQ(DecodeTextFile("a.toml", Bytes(bytes), "", warnings).value(), "ä\nb");
    EXPECT_TRUE(warnings.empty());
  }
}

TEST(TextFile, NamesItsGuess) {
  std::vector<std::string> warnings;
  EXPECT_EQ(DecodeTextFile("a.toml", Bytes("\n\xE4"), "windows-1251", warnings).value(), "\nд");
  EXPECT_EQ(DecodeTextFile("a.toml", Bytes("\n\xE4"), "", warnings).value(), "\nä");
  ASSERT_EQ(warnings.size(), 1);
  EXPECT_TRUE(warnings[0].starts_with(
      "a.toml:2: the text is not UTF-8, so the file was read as Windows-1252"));
}

}  // namespace
}  // namespace ifcrev::text
