#include "report/html/markup.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_replace.h"
#include "base/strings.h"
#include "text/printable.h"

namespace ifcrev::report::html {
namespace {

// Beyond this a table is no summary. The JSON report has all of it.
constexpr std::size_t kMostTableRows = 1000;

std::string Escaped(std::string_view text) {
  return absl::StrReplaceAll(text::Printable(text), {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}});
}

// `attributes` is markup, and never comes from a model.
std::string Tag(std::string_view name, std::string_view text, std::string_view attributes = {}) {
  return Cat("<", name, attributes.empty() ? "" : " ", attributes, ">", Escaped(text), "</", name,
             ">");
}

std::string BadgeMarkup(const Status& status) {
  return Tag("span", status.symbol, Cat(R"(aria-hidden="true" class="badge )", status.name, "\""));
}

std::string FactsMarkup(std::span<const LabelledText> facts) {
  std::string markup = R"(<dl class="facts">)";
  for (const LabelledText& fact : facts) {
    if (fact.text.empty()) continue;
    Append(markup, "<div>", Tag("dt", fact.label), Tag("dd", fact.text), "</div>");
  }
  return Cat(markup, "</dl>");
}

std::size_t Shown(std::size_t rows) { return std::min(rows, kMostTableRows); }

std::string RestMarkup(std::size_t rows) {
  return rows == Shown(rows) ? ""
                             : Tag("p", Cat(rows - Shown(rows), " more are in the JSON report."));
}

std::string RowMarkup(const Table& table, std::string_view tag,
                      const std::vector<std::string>& cells) {
  std::string markup = "<tr>";
  for (std::size_t column = 0; column < cells.size(); ++column) {
    markup += Tag(tag, cells[column], column >= table.text_columns ? R"(class="number")" : "");
  }
  return Cat(markup, "</tr>\n");
}

std::string TableMarkup(const Table& table, bool folded) {
  if (table.rows.empty()) return "";
  std::string markup =
      Cat(folded ? "<details>" : "<details open>", "<summary>", Tag("h2", table.title),
          "</summary>\n<table><thead>", RowMarkup(table, "th", table.heads), "</thead><tbody>\n");
  for (const auto& row : std::span(table.rows).first(Shown(table.rows.size()))) {
    markup += RowMarkup(table, "td", row);
  }
  return Cat(markup, "</tbody></table>", RestMarkup(table.rows.size()), "</details>\n");
}

std::string LinesMarkup(std::span<const Line> lines) {
  if (lines.empty()) return "";
  const bool paired = std::any_of(lines.begin(), lines.end(),
                                  [](const Line& line) { return line.values.has_value(); });
  std::string markup = Cat("<table><tr><th>Kind</th><th>What</th>",
                           paired ? "<th>Old</th><th>New</th>" : "", "</tr>");
  for (const Line& line : lines) {
    Append(markup, "<tr>", Tag("td", line.kind, R"(class="kind")"),
           paired && !line.values ? R"(<td colspan="3">)" : "<td>", Escaped(line.subject),
           line.note.empty() ? "" : Tag("small", line.note), "</td>");
    if (line.values) {
      Append(markup, Tag("td", line.values->first, R"(class="old")"),
             Tag("td", line.values->second, R"(class="new")"));
    }
    markup += "</tr>";
  }
  return Cat(markup, "</table>");
}

std::string EntryMarkup(const Entry& entry, const Status& status) {
  std::vector<LabelledText> facts = {{"Class", entry.ifc_class}, {"GlobalId", entry.id}};
  facts.insert(facts.end(), entry.facts.begin(), entry.facts.end());
  return Cat("<article><h3>", BadgeMarkup(status), Escaped(entry.title), Tag("small", status.name),
             "</h3>", FactsMarkup(facts), LinesMarkup(entry.lines), "</article>\n");
}

// Without the folders that all versions share, which mean nothing to whoever gets the page.
std::string ShortName(const Page& page, std::string_view name) {
  std::size_t shared = std::min(name.find(':'), name.size() - 1);
  for (const Version& version : page.versions) {
    const std::string& other = version.model.name;
    const auto ends = std::mismatch(name.begin(), name.end(), other.begin(), other.end());
    shared = std::min<std::size_t>(shared, ends.first - name.begin());
  }
  return std::string(name.substr(name.substr(0, shared).rfind('/') + 1));
}

}  // namespace

std::string TitleMarkup(const Page& page) {
  std::string title = page.heading;
  for (const Version& version : page.versions) {
    Append(title, &version == &page.versions.front() ? ": " : " → ",
           ShortName(page, version.model.name));
  }
  return Tag("title", title);
}

std::string HeaderMarkup(const Page& page) {
  std::vector<LabelledText> versions;
  versions.reserve(page.versions.size());
  for (const auto& [label, model] : page.versions) {
    versions.push_back({Cat(label, " · ", model.schema, " · ", Counted(model.objects, "object")),
                        ShortName(page, model.name)});
  }
  std::string markup = Cat("<header>", Tag("h1", page.heading), R"(<div class="versions">)",
                           FactsMarkup(versions), "</div>\n", R"(<div class="tallies">)");
  for (const Status& status : page.statuses) {
    Append(markup, R"(<span class="tally" id="tally-)", status.name, "\">", BadgeMarkup(status),
           "<b>", status.count, "</b> ",
           status.count == 1 || status.plural.empty() ? status.name : status.plural, "</span>\n");
  }
  if (page.unchanged) {
    Append(markup, R"(<span class="tally"><b>)", *page.unchanged, "</b> unchanged</span>");
  }
  return Cat(markup, "</div></header>\n");
}

std::string NoticesMarkup(std::span<const std::string> notices) {
  std::string markup;
  for (const std::string& text : notices) Append(markup, Tag("p", text, R"(class="notice")"), "\n");
  return markup;
}

std::string VerdictMarkup(const Page& page) {
  return Cat(Tag("p", page.verdict, R"(class="verdict")"), "\n");
}

std::string TablesMarkup(const Page& page) {
  std::string markup;
  if (!page.model_lines.empty()) {
    const std::span<const Line> lines = page.model_lines;
    markup = Cat(Tag("h2", "The model as a whole"), LinesMarkup(lines.first(Shown(lines.size()))),
                 RestMarkup(lines.size()));
  }
  for (const Table& table : page.tables) markup += TableMarkup(table, /*folded=*/false);
  for (const Table& table : page.folded_tables) markup += TableMarkup(table, /*folded=*/true);
  Table warnings{.title = Counted(page.warnings.size(), "warning"), .heads = {"warning"}};
  for (const std::string& warning : page.warnings) warnings.rows.push_back({warning});
  markup += TableMarkup(warnings, /*folded=*/true);
  if (!page.footnote.empty()) markup += Tag("p", page.footnote, R"(class="aside")");
  return markup;
}

std::string PlainListMarkup(const Page& page, std::size_t max_size, std::string_view remedy) {
  std::vector<const Entry*> entries;
  entries.reserve(page.entries.size());
  for (const Entry& entry : page.entries) entries.push_back(&entry);
  if (!page.places_in_order) {
    std::stable_sort(entries.begin(), entries.end(), [](const Entry* a, const Entry* b) {
      return a->place.empty() != b->place.empty() ? b->place.empty() : a->place < b->place;
    });
  }

  std::string list;
  std::size_t shown = 0;
  for (; shown < entries.size(); ++shown) {
    const Entry& entry = *entries[shown];
    std::string markup = EntryMarkup(entry, page.statuses[entry.status]);
    if (shown == 0 || entries[shown - 1]->place != entry.place) {
      markup.insert(0, Tag("h2", entry.place.empty() ? "No place" : entry.place));
    }
    if (list.size() + markup.size() > max_size) break;
    list += markup;
  }
  std::vector<std::string> notices;
  if (shown < entries.size()) {
    notices.push_back(
        Cat("This list has ", shown, " of ", Counted(entries.size(), page.noun), ". ", remedy));
  }
  return Cat(R"(<section id="plain">)", NoticesMarkup(notices), list, "</section>\n");
}

}  // namespace ifcrev::report::html
