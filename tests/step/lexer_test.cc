#include "step/lexer.h"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <random>

#include "absl/strings/str_format.h"
#include "memory/bytes.h"
#include "step/number.h"

namespace ifcrev::step {
namespace {

double NumberIn(const std::string& spelling) {
  const memory::Bytes text(spelling + ",");
  Number number;
  EXPECT_EQ(ReadNumber(text.view().data(), number), text.view().data() + spelling.size())
      << spelling;
  return number.real;
}

TEST(Number, IsWhatTheCLibraryReads) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 20'000; ++i) {
    const double value = std::ldexp(static_cast<double>(static_cast<std::int64_t>(random())),
                                    static_cast<int>(random() % 90) - 85);
    const int digits = static_cast<int>(random() % 22);
    const std::string spelling = i % 3 == 0 ? absl::StrFormat("%.*E", digits, value)
                                            : absl::StrFormat("%#.*f", digits, value);
    ASSERT_EQ(NumberIn(spelling), std::strtod(spelling.c_str(), nullptr)) << spelling;
  }
}

TEST(Number, RoundsLongDigitsAsTheCLibraryDoes) {
  std::mt19937_64 random(2);
  for (int i = 0; i < 50'000; ++i) {
    std::string spelling = std::to_string(random() % kPowersOfTen[17 + i % 3]);
    spelling.insert(1 + random() % spelling.size(), ".");
    ASSERT_EQ(NumberIn(spelling), std::strtod(spelling.c_str(), nullptr)) << spelling;
  }
  // Half-way between two doubles, and just beside that.
  EXPECT_EQ(NumberIn("9007199254740993."), 9007199254740992.0);
  EXPECT_EQ(NumberIn("9007199254740993.001"), 9007199254740994.0);
  EXPECT_EQ(NumberIn("9007199254740995.0"), 9007199254740996.0);
  EXPECT_EQ(NumberIn("9007199254740994.999"), 9007199254740994.0);
}

TEST(Number, ComesInManySpellings) {
  EXPECT_EQ(NumberIn("5E-04"), 0.0005);
  EXPECT_EQ(NumberIn("+1.e3"), 1000);
  EXPECT_EQ(NumberIn("-.5"), -0.5);
  EXPECT_EQ(NumberIn("123456789012345678901234567890"), 123456789012345678901234567890.0);
  for (const char* nan : {"NAN", "nan", "-nan(ind)", "-1.#IND", "1.#QNAN"})
    EXPECT_TRUE(std::isnan(NumberIn(nan)));
  for (const char* infinity : {"INF", "1.#INF", "Infinity", "1E999"})
    EXPECT_EQ(NumberIn(infinity), HUGE_VAL);
}

TEST(Lexer, FindsTheEndOfAValue) {
  for (const std::string value :
       {R"('it''s')", R"('\S\'')", R"('C:\')", R"('\\S\')", R"('\X2\00E4\X0\\S\'')",
        "(1,('a)',/* ) */2),3)", "IFCLABEL ('x')", ".T.", "#12", "-1.5E3"}) {
    const memory::Bytes text(value + ",'z')");
    EXPECT_EQ(SkipValue(text.view().data()) - text.view().data(), value.size()) << value;
  }
}

TEST(Kernels, AgreeWithTheScalarOne) {
  std::mt19937 random(1);
  const Kernel& scalar = AvailableKernels().front();
  constexpr std::string_view kSpecials = "(()))'/\\\n\x7f\xc3";
  for (int i = 0; i < 3000; ++i) {
    std::string text(random() % 150, 'a');
    for (char& c : text) c = random() % 25 == 0 ? kSpecials[random() % kSpecials.size()] : c;
    const memory::Bytes bytes(text);
    const char* start = bytes.view().data();
    for (const Kernel& kernel : AvailableKernels()) {
      std::size_t depth = 2;
      std::size_t expected_depth = 2;
      ASSERT_EQ(kernel.find_text_stop(start), scalar.find_text_stop(start)) << kernel.name;
      ASSERT_EQ(kernel.pass_lists(start, depth), scalar.pass_lists(start, expected_depth))
          << kernel.name;
      ASSERT_EQ(kernel.find_list(start), scalar.find_list(start)) << kernel.name;
      ASSERT_EQ(depth, expected_depth) << kernel.name;
    }
  }
}

}  // namespace
}  // namespace ifcrev::step
