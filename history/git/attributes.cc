#include "history/git/attributes.h"

#include <algorithm>
#include <vector>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "input/extensions.h"

namespace ifcrev::history {
namespace {

std::vector<std::string> DriverLines() {
  std::vector<std::string> lines = {
      "# Added by 'ifcrev git install'; 'ifcrev git uninstall' takes it out."};
  for (const std::string_view extension : input::kModelExtensions) {
    std::string pattern = "*";
    for (const char letter : extension) {
      pattern += letter == '.' ? "." : std::string{'[', letter, absl::ascii_toupper(letter), ']'};
    }
    lines.push_back(pattern + " diff=ifcrev");
  }
  return lines;
}

// Copies all other lines to `others`, and returns the driver's lines that the text lacks.
std::vector<std::string> SiftDriverLines(std::string_view text, std::string& others) {
  const std::vector<std::string> ours = DriverLines();
  std::vector<std::string> missing = ours;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    text.remove_prefix(line.size());
    const std::string bare(absl::StripAsciiWhitespace(ToAbsl(line)));
    if (std::count(ours.begin(), ours.end(), bare) == 0) others += line;
    std::erase(missing, bare);
  }
  return missing;
}

}  // namespace

std::string WithDriverLines(std::string_view text) {
  std::string out;
  // The user may have put exceptions after them.
  if (SiftDriverLines(text, out).empty()) return std::string(text);
  if (!out.empty() && out.back() != '\n') out += '\n';
  for (const std::string& line : DriverLines()) Append(out, line, "\n");
  return out;
}

std::string WithoutDriverLines(std::string_view text) {
  std::string out;
  SiftDriverLines(text, out);
  return out;
}

}  // namespace ifcrev::history
