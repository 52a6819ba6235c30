// Random bytes mostly break the syntax, and then nothing behind the reader runs. So most mutations
// change whole tokens: a reference, a number or a class becomes another, or an extreme value.
#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

constexpr std::string_view kExtremes[] = {"$",       "()",     "0",       "-1",     "1.E308",
                                          "-1.E308", "1.E-9",  "5.E-324", "NAN",    "INF",
                                          "''",      "((#4))", ".T.",     "999999", "4294967297"};

// These cost a value, and lead through the repair to every comparer.
constexpr std::string_view kDamage[] = {"..T..", "1.2.3", "1,5E",        "word", "#4x",
                                        "'a",    "a'",    "(#4",         "#4)",  "\"0G\"",
                                        "$ $",   "/*",    "IFCREAL(1..)"};

bool InToken(unsigned char c) {
  return std::isalnum(c) != 0 || std::string_view("#.$-_").find(static_cast<char>(c)) < 5;
}

// Those outside strings, but for the numbers that define instances.
std::vector<std::string_view> TokensOf(std::string_view text) {
  std::vector<std::string_view> tokens;
  bool quoted = false;
  for (std::size_t at = text.find("DATA;"); at < text.size(); ++at) {
    if (text[at] == '\'') quoted = !quoted;
    if (quoted || !InToken(text[at])) continue;
    const std::size_t end = std::find_if_not(text.begin() + at, text.end(), InToken) - text.begin();
    if (!text.substr(end).starts_with('=')) tokens.push_back(text.substr(at, end - at));
    at = end - 1;
  }
  return tokens;
}

bool SameKind(std::string_view a, std::string_view b) {
  const auto kind = [](unsigned char c) { return c == '-' || std::isdigit(c) != 0 ? '0' : c; };
  return kind(a[0]) == kind(b[0]);
}

void ReplaceToken(std::string& text, std::minstd_rand& random) {
  std::vector<std::string_view> tokens = TokensOf(text);
  if (tokens.empty()) return;
  const std::string_view token = tokens[random() % tokens.size()];
  std::erase_if(tokens,
                [&](std::string_view other) { return token != "$" && !SameKind(token, other); });
  const bool extreme = std::isalpha(static_cast<unsigned char>(token[0])) == 0 && random() % 3 == 0;
  std::string other(extreme ? kExtremes[random() % std::size(kExtremes)]
                            : tokens[random() % tokens.size()]);
  if (random() % 8 == 0) other = kDamage[random() % std::size(kDamage)];
  if (token[0] == '#' && random() % 8 == 0) other.append(",").append(token);
  text.replace(token.data() - text.data(), token.size(), other);
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  if (random() % 4 == 0) return LLVMFuzzerMutate(data, size, most);
  std::string text(data, data + size);
  for (auto count = 1 + random() % 4; count > 0; --count) ReplaceToken(text, random);
  return text.copy(reinterpret_cast<char*>(data), most);
}
