#include <algorithm>

#include "base/strings.h"
#include "report/ansi.h"
#include "report/outline/outline.h"
#include "report/overview.h"
#include "report/writers.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kPageWidth = 100;
constexpr std::size_t kWidestCell = 80;
constexpr std::ptrdiff_t kLongReportLines = 200;
// Longer titles and subjects push their own line out, and leave the column where it is.
constexpr std::size_t kWidestAlignedTitle = 70;
constexpr std::size_t kWidestAlignedSubject = 56;

std::size_t Widened(std::size_t column, std::string_view text, std::size_t most) {
  const std::size_t width = text::DisplayWidth(text);
  return width <= most ? std::max(column, width) : column;
}

class TextPage {
 public:
  explicit TextPage(bool color) : color_(color) {}

  std::string Take() { return std::move(out_); }

  void Head(const ChangeSet& changes) {
    Append(out_, Styled(VersionsText(changes), kBold), "\n", CountsText(changes.summary), "\n");
    if (!changes.filter.empty()) Append(out_, "Filter: ", text::Printable(changes.filter), "\n");
    if (!changes.HasChange()) Append(out_, "\nNo changes.\n");
  }

  void ModelChanges(const std::vector<Line>& lines) {
    if (lines.empty()) return;
    Append(out_, "\n", Styled("Model", kBold), "\n");
    Lines(lines, "  ");
  }

  void Sections(const std::vector<Section>& sections) {
    std::size_t column = 0;
    for (const Section& section : sections) {
      for (const Entry& entry : section.entries) {
        if (!entry.id.empty()) column = Widened(column, entry.title, kWidestAlignedTitle);
      }
    }
    if (!sections.empty()) out_ += '\n';
    for (const Section& section : sections) {
      Append(out_, Styled(section.title, kBold), "\n");
      for (const Entry& entry : section.entries) Object(entry, column);
    }
  }

  void AddTable(const Table& table) {
    if (table.rows.empty()) return;
    std::vector<std::size_t> widths(table.heads.size());
    for (std::size_t i = 0; i < widths.size(); ++i) {
      widths[i] = table.heads[i].size();
      for (const auto& row : table.rows)
        widths[i] = Widened(widths[i], text::Elided(row[i], kWidestCell), kWidestCell);
    }
    const auto text_of = [&](const std::vector<std::string>& cells) {
      std::string text;
      for (std::size_t i = 0; i < cells.size(); ++i) {
        const bool is_text = i < table.text_columns;
        const std::size_t gap = is_text ? 0 : widths[i] - std::min(widths[i], cells[i].size());
        Append(text, std::string(2 + gap, ' '),
               text::Padded(text::Elided(cells[i], kWidestCell), is_text ? widths[i] : 0));
      }
      return text;
    };
    Append(out_, "\n", Styled(table.title, kBold), "\n", Styled(text_of(table.heads), kFaint),
           "\n");
    for (const auto& row : table.rows) Append(out_, text_of(row), "\n");
  }

  void Foot(const ChangeSet& changes, bool with_each_pair) {
    const std::string reidentified = ReidentifiedText(changes);
    const std::vector<std::string> ignored = IgnoredTexts(changes);
    if (!reidentified.empty() || !ignored.empty()) out_ += '\n';
    if (!reidentified.empty()) Append(out_, reidentified, "\n");
    if (with_each_pair) {
      for (const Reidentification& pair : changes.reidentified) {
        Append(out_, "  ",
               text::Printable(Cat(pair.old_id, " -> ", pair.new_id, "   ", pair.matched_by)),
               pair.ambiguous ? ", ambiguous\n" : "\n");
      }
    }
    if (!ignored.empty()) NotShown(ignored);
  }

  // The head of a long report has scrolled away by the time that it ends.
  void RepeatCounts(const ChangeSet& changes) {
    if (std::count(out_.begin(), out_.end(), '\n') < kLongReportLines) return;
    Append(out_, CountsText(changes.summary), "; --summary gives an overview, --filter a part\n");
  }

 private:
  std::string Styled(std::string_view text, std::string_view style) const {
    return StyledIf(color_, text, style);
  }

  void Object(const Entry& entry, std::size_t column) {
    Append(out_, "  ", Styled(Cat(entry.Sign(), " ", entry.title), ColorOf(entry.status)));
    if (!entry.id.empty()) {
      out_.append(3 + column - std::min(column, text::DisplayWidth(entry.title)), ' ');
      out_ += Styled(entry.id, kFaint);
    }
    out_ += '\n';
    Lines(entry.lines, "      ");
  }

  void Lines(const std::vector<Line>& lines, std::string_view indent) {
    std::size_t column = 0;
    for (const Line& line : lines) column = Widened(column, line.subject, kWidestAlignedSubject);
    for (const Line& line : lines) {
      out_ += indent;
      if (!line.subject.empty()) Append(out_, text::Padded(line.subject, column), "   ");
      Append(out_, line.detail, "\n");
      for (const std::string& note : line.notes)
        Append(out_, indent, "  ", Styled(note, kFaint), "\n");
    }
  }

  void NotShown(const std::vector<std::string>& reasons) {
    std::string line = "Not shown:";
    for (const std::string& reason : reasons) {
      if (line.size() + reason.size() + 2 > kPageWidth) {
        Append(out_, Styled(line, kFaint), "\n");
        line = " ";
      }
      Append(line, " ", reason, &reason == &reasons.back() ? "" : ",");
    }
    Append(out_, Styled(line, kFaint), "\n");
  }

  bool color_;
  std::string out_;
};

}  // namespace

absl::StatusOr<std::string> WriteText(const ChangeSet& changes, const ReportOptions& options) {
  TextPage page(options.color);
  page.Head(changes);
  page.AddTable(FileTable(changes));
  if (options.summary) {
    page.ModelChanges(ModelLines(changes, options.unfold));
    page.AddTable(ClassTable(changes));
    page.AddTable(KindTable(changes));
    for (const Table& table : TotalTables(changes)) page.AddTable(table);
  } else {
    const Outline outline = OutlineOf(changes, options.unfold);
    page.ModelChanges(outline.model);
    page.Sections(outline.sections);
  }
  page.Foot(changes, options.unfold && !options.summary);
  if (!options.summary) page.RepeatCounts(changes);
  return page.Take();
}

}  // namespace ifcrev::report
