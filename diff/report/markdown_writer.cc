#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "base/strings.h"
#include "report/markdown_page.h"
#include "report/outline/outline.h"
#include "report/overview.h"
#include "report/writers.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kMostLinesInCell = 20;
constexpr std::size_t kHeadingWidth = 160;

std::string MarkdownLine(const Line& line) {
  std::string text = line.subject.empty() ? "" : Cat("**", MarkdownText(line.subject), "** ");
  text += MarkdownText(line.detail);
  for (const std::string& note : line.notes) Append(text, " (", MarkdownText(note), ")");
  return text;
}

std::string EntryRow(const Entry& entry, bool unfold) {
  const std::size_t shown =
      unfold ? entry.lines.size() : std::min(entry.lines.size(), kMostLinesInCell);
  std::string lines;
  for (std::size_t i = 0; i < shown; ++i)
    Append(lines, i > 0 ? "<br>" : "", MarkdownLine(entry.lines[i]));
  if (shown < entry.lines.size()) Append(lines, "<br>and ", entry.lines.size() - shown, " more");
  return MarkdownRow(
      {std::string(entry.StatusText()), MarkdownText(entry.title), MarkdownId(entry.id), lines});
}

// Each part takes no more than its share of the room, so that a long one starves no later one.
class MarkdownReport {
 public:
  MarkdownReport(MarkdownPage page, const ChangeSet& changes)
      : page_(std::move(page)), changes_(changes) {}

  void Head() {
    const std::string versions = VersionsText(changes_);
    page_.Add(Cat("## ", MarkdownText(text::Shortened(versions, kHeadingWidth)), "\n\n"), 100);
    page_.Add(Cat("**", CountsText(changes_.summary), "**\n"));
    if (!changes_.filter.empty()) Paragraph(Cat("Filter: ", text::Printable(changes_.filter)));
    if (!changes_.HasChange()) Paragraph("No changes.");
    const std::size_t spare = page_.room() * 7 / 8;
    for (const std::string& warning : changes_.warnings) {
      lines_left_ +=
          !page_.Add(Cat("\n> Warning: ", MarkdownText(text::Printable(warning)), "\n"), spare);
    }
  }

  void ModelChanges(const std::vector<Line>& lines) {
    const std::size_t spare = page_.room() / 2;
    std::string lead = "\n### Model\n\n";
    for (const Line& line : lines) {
      if (page_.Add(Cat(lead, "- ", MarkdownLine(line), "\n"), spare)) {
        lead.clear();
      } else {
        ++lines_left_;
      }
    }
  }

  void AddTable(const Table& table, bool collapsed) {
    if (table.rows.empty()) return;
    const std::string_view end = collapsed ? "\n</details>\n" : "";
    std::string text = collapsed ? Cat("\n<details><summary>", table.title, "</summary>\n\n")
                                 : Cat("\n### ", table.title, "\n\n");
    text += MarkdownHead(table.heads, table.text_columns);
    std::size_t shown = 0;
    for (std::vector<std::string> cells : table.rows) {
      for (std::string& cell : cells) cell = MarkdownText(cell);
      const std::string row = MarkdownRow(cells);
      if (text.size() + row.size() + end.size() > page_.room() / (collapsed ? 6 : 2)) break;
      text += row;
      ++shown;
    }
    if (shown > 0) page_.Add(Cat(text, end));
    lines_left_ += table.rows.size() - shown;
  }

  void Sections(const std::vector<Section>& sections, bool unfold) {
    const std::size_t spare = std::min(Foot().size(), page_.room() / 4);
    for (const Section& section : sections) {
      std::string lead = Cat("\n### ", MarkdownText(section.title), "\n\n",
                             MarkdownHead({"", "object", "GlobalId", "changes"}, 4));
      for (const Entry& entry : section.entries) {
        if (objects_left_.empty() && page_.Add(lead + EntryRow(entry, unfold), spare)) {
          lead.clear();
        } else if (entry.affected) {
          affected_left_ += entry.objects.size();
        } else {
          objects_left_.insert(entry.objects.begin(), entry.objects.end());
        }
      }
    }
  }

  std::string Finish() {
    lines_left_ += !page_.Add(Foot());
    std::vector<std::string> left_out;
    if (!objects_left_.empty()) {
      left_out.push_back(
          Cat(objects_left_.size(), " of ", Counted(changes_.objects.size(), "changed object")));
    }
    if (affected_left_ > 0) left_out.push_back(Counted(affected_left_, "affected object"));
    if (lines_left_ > 0) left_out.push_back(Counted(lines_left_, "line") + " of the summary");
    return page_.Finish(text::Listed(left_out));
  }

 private:
  void Paragraph(std::string_view text) {
    lines_left_ += !page_.Add(Cat("\n", MarkdownText(text), "\n"));
  }

  std::string Foot() const {
    const std::string reidentified = ReidentifiedText(changes_);
    const std::string ignored = text::Listed(IgnoredTexts(changes_));
    return Cat(reidentified.empty() ? "" : Cat("\n", MarkdownText(reidentified), ".\n"),
               ignored.empty() ? "" : Cat("\nNot shown: ", MarkdownText(ignored), ".\n"));
  }

  MarkdownPage page_;
  const ChangeSet& changes_;
  std::size_t lines_left_ = 0;
  std::size_t affected_left_ = 0;
  absl::flat_hash_set<const ObjectChange*> objects_left_;
};

}  // namespace

absl::StatusOr<std::string> WriteMarkdown(const ChangeSet& changes, const ReportOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(MarkdownPage page, MarkdownPage::Make(options.max_size));
  MarkdownReport report(std::move(page), changes);
  report.Head();
  report.AddTable(FileTable(changes), false);
  report.ModelChanges(ModelLines(changes, options.unfold));
  report.AddTable(ClassTable(changes), !options.summary);
  if (options.summary) report.AddTable(KindTable(changes), false);
  for (const Table& table : TotalTables(changes)) report.AddTable(table, !options.summary);
  if (!options.summary)
    report.Sections(OutlineOf(changes, options.unfold).sections, options.unfold);
  return report.Finish();
}

}  // namespace ifcrev::report
