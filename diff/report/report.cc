#include "ifcrev/report.h"

#include <algorithm>
#include <array>
#include <iterator>

#include "absl/strings/match.h"
#include "base/strings.h"
#include "report/unknown_format.h"
#include "report/writers.h"

namespace ifcrev {
namespace {

struct FormatWriter {
  ReportFormat format;
  absl::StatusOr<std::string> (*write)(const ChangeSet&, const ReportOptions&);
  std::string_view other_extension;
};

constexpr FormatWriter kFormatWriters[] = {
    {{.name = "text", .extension = ".txt"}, report::WriteText},
    {{.name = "json", .extension = ".json"}, report::WriteJson},
    {{.name = "markdown", .extension = ".md"}, report::WriteMarkdown},
    {{.name = "csv", .extension = ".csv"}, report::WriteCsv},
    {{.name = "bcf", .extension = ".bcf", .binary = true, .uses_models = true},
     report::WriteBcf,
     ".bcfzip"},
    {{.name = "ifcdiff"}, report::WriteIfcdiff},
    {{.name = "html", .extension = ".html", .uses_models = true}, report::WriteHtml, ".htm"},
};

constexpr auto kReportFormats = [] {
  std::array<ReportFormat, std::size(kFormatWriters)> formats;
  std::transform(std::begin(kFormatWriters), std::end(kFormatWriters), formats.begin(),
                 [](const FormatWriter& writer) { return writer.format; });
  return formats;
}();

}  // namespace

std::span<const ReportFormat> ReportFormats() { return kReportFormats; }

bool HasExtensionOf(std::string_view path, std::string_view format) {
  const auto ends_in = [&](std::string_view extension) {
    return !extension.empty() && absl::EndsWithIgnoreCase(ToAbsl(path), ToAbsl(extension));
  };
  return ends_in(Cat(".", format)) ||
         std::any_of(std::begin(kFormatWriters), std::end(kFormatWriters),
                     [&](const FormatWriter& writer) {
                       return writer.format.name == format &&
                              (ends_in(writer.format.extension) || ends_in(writer.other_extension));
                     });
}

absl::StatusOr<std::string> Render(const ChangeSet& changes, const ReportOptions& options) {
  std::vector<std::string_view> names;
  for (const FormatWriter& writer : kFormatWriters) {
    if (writer.format.name == options.format) return writer.write(changes, options);
    names.push_back(writer.format.name);
  }
  return report::UnknownFormat(options.format, names);
}

}  // namespace ifcrev
