#include "report/schema/table_document.h"

#include <algorithm>

#include "base/strings.h"
#include "report/ansi.h"
#include "report/markdown_page.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

std::string AlignedRows(const TableDocument::Part& part, bool color) {
  std::vector<std::size_t> widths(part.heads.size());
  for (const TableDocument::Row& row : part.rows) {
    for (std::size_t i = 0; i < widths.size(); ++i)
      widths[i] = std::max(widths[i], row.cells[i].size());
  }
  std::string text;
  for (const TableDocument::Row& row : part.rows) {
    std::string line;
    for (std::size_t i = 0; i < widths.size(); ++i)
      Append(line, "  ", text::Padded(row.cells[i], widths[i]));
    line.erase(line.find_last_not_of(' ') + 1);
    Append(text, StyledIf(color && !row.style.empty(), line, row.style), "\n");
  }
  return text;
}

}  // namespace

std::string DocumentText(const TableDocument& document, bool color) {
  std::string text = Cat(StyledIf(color, document.title, kBold), "\n");
  for (const std::string& line : document.lines) Append(text, line, "\n");
  for (const TableDocument::Part& part : document.parts) {
    if (part.rows.empty()) continue;
    text += '\n';
    if (!part.title.empty()) Append(text, StyledIf(color, part.title, kBold), "\n");
    text += AlignedRows(part, color);
  }
  return text;
}

std::string DocumentMarkdown(const TableDocument& document) {
  std::string text = Cat("## ", MarkdownText(document.title), "\n");
  for (const std::string& line : document.lines) Append(text, "\n", MarkdownText(line), "\n");
  for (const TableDocument::Part& part : document.parts) {
    if (part.rows.empty()) continue;
    if (!part.title.empty()) Append(text, "\n### ", MarkdownText(part.title), "\n");
    Append(text, "\n", MarkdownHead(part.heads, part.heads.size()));
    for (const TableDocument::Row& row : part.rows) {
      std::vector<std::string> cells(row.cells.size());
      std::transform(row.cells.begin(), row.cells.end(), cells.begin(), MarkdownText);
      text += MarkdownRow(cells);
    }
  }
  return text;
}

}  // namespace ifcrev::report
