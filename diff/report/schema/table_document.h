// A few titled tables: the form of all that is written about schemas for people.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ifcrev::report {

struct TableDocument {
  struct Row {
    std::vector<std::string> cells;
    std::string_view style;  // on a terminal
  };
  struct Part {
    std::string title;
    std::vector<std::string> heads;  // which only Markdown shows
    std::vector<Row> rows;
  };

  std::string title;
  std::vector<std::string> lines;  // under the title
  std::vector<Part> parts;         // those without rows are left out
};

std::string DocumentText(const TableDocument& document, bool color);
std::string DocumentMarkdown(const TableDocument& document);

}  // namespace ifcrev::report
