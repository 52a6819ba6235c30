// Text and JSON about a log's versions and about its damage.
#include <array>

#include "base/strings.h"
#include "history/log/log_versions.h"
#include "history/revision_text.h"
#include "ifcrev/git_history.h"
#include "ifcrev/history_report.h"
#include "report/json_format.h"
#include "report/overview.h"
#include "report/text_or_json.h"
#include "text/printable.h"

namespace ifcrev::history {
namespace {

// "812 bytes", "1.4 kB", "83 MB"
std::string SizeText(std::uint64_t bytes) {
  if (bytes < 1000) return Counted(bytes, "byte");
  constexpr std::array<std::string_view, 4> kUnits = {" kB", " MB", " GB", " TB"};
  std::size_t unit = 0;
  for (; bytes >= 999'500 && unit + 1 < kUnits.size(); ++unit) bytes /= 1000;
  const std::uint64_t tenths = (bytes + 50) / 100;
  return tenths < 100 ? Cat(tenths / 10, ".", tenths % 10, kUnits[unit])
                      : Cat((bytes + 500) / 1000, kUnits[unit]);
}

// "versions 2, 5-7", for rising numbers.
std::string NumbersText(std::span<const std::uint64_t> numbers) {
  std::string text = numbers.size() == 1 ? "version " : "versions ";
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const std::size_t first = i;
    while (i + 1 < numbers.size() && numbers[i + 1] == numbers[i] + 1) ++i;
    Append(text, first > 0 ? ", " : "", numbers[first], i > first ? Cat("-", numbers[i]) : "");
  }
  return text;
}

std::string VersionAsText(const VersionInfo& version, bool color) {
  std::string text = RevisionLine(RevisionOf(version), color);
  if (!version.described) return text + "    damaged\n";
  Append(text, "    ",
         version.unreadable.empty() ? report::CountsText(version.summary)
                                    : "cannot be read: " + text::Printable(version.unreadable));
  if (version.model_changes > 0) {
    Append(text, "; ", Counted(version.model_changes, "change"), " to the model");
  }
  std::string file = version.name;
  if (!version.unpacked.empty()) file = Cat(version.unpacked, " out of ", file);
  if (version.unreadable.empty()) Append(file, " (", version.schema, ")");
  Append(text, "\n    ", text::Printable(file), ", ", SizeText(version.size), ", stored in ",
         SizeText(version.stored));
  if (version.same_as != 0) {
    Append(text, "; the same bytes as version ", version.same_as, ", so no second copy");
  }
  return text + "\n";
}

void WriteUnsigned(std::uint64_t number, report::JsonStream& json) {
  json.Integer(static_cast<std::int64_t>(number));
}

void WriteVersion(const VersionInfo& version, report::JsonStream& json) {
  json.BeginObject();
  WriteUnsigned(version.number, json.Key("number"));
  json.Key("damaged").Boolean(!version.described);
  json.Key("author").Text(version.provenance.author);
  json.Key("date").Text(version.provenance.date);
  json.Key("message").Text(version.provenance.message);
  json.Key("origin").TextOrNull(version.provenance.origin);
  json.Key("file").Text(version.name);
  json.Key("schema").Text(version.schema);
  json.Key("digest").Text(version.digest);
  WriteUnsigned(version.size, json.Key("size"));
  WriteUnsigned(version.stored, json.Key("stored"));
  json.Key("same_as");
  version.same_as != 0 ? WriteUnsigned(version.same_as, json) : json.Null();
  WriteUnsigned(version.since, json.Key("since"));
  report::WriteSummaryJson(version.summary, json.Key("summary"), /*with_affected=*/false);
  json.Key("model_changes").Integer(version.model_changes);
  json.Key("unreadable").TextOrNull(version.unreadable);
  json.Key("unpacked").TextOrNull(version.unpacked);
  json.EndObject();
}

void WriteVersions(std::span<const VersionInfo> versions, report::JsonStream& json) {
  json.Key("versions").Array(versions, [&](const VersionInfo& each) { WriteVersion(each, json); });
}

std::vector<std::uint64_t> UnreadableNumbers(std::span<const VersionInfo> versions) {
  std::vector<std::uint64_t> numbers;
  for (const VersionInfo& version : versions) {
    if (!version.unreadable.empty()) numbers.push_back(version.number);
  }
  return numbers;
}

std::string VersionsAsText(std::span<const VersionInfo> versions, bool color) {
  std::string text;
  std::uint64_t size = 0;
  std::uint64_t stored = 0;
  for (const VersionInfo& version : versions) {
    text += VersionAsText(version, color);
    size += version.size;
    stored += version.stored;
  }
  if (versions.empty()) return "No versions.\n";
  return Cat(text, "\n", Counted(versions.size(), "version"), ", ", SizeText(size), ", stored in ",
             SizeText(stored), "\n");
}

std::string AdditionAsText(const std::string& log, const Addition& addition, bool color) {
  if (addition.is_new) return VersionAsText(addition.version, color);
  return Cat(text::Printable(log), " already has the same bytes as version ",
             addition.version.number, "; nothing was added.\n");
}

std::string VerificationAsText(const std::string& log, std::span<const VersionInfo> versions,
                               const Verification& verification) {
  std::string text = Cat(text::Printable(log), ": ", Counted(versions.size(), "version"),
                         verification.damage.empty() ? ", no damage\n" : ", damaged\n");
  for (const std::string& fault : verification.damage) Append(text, "  ", fault, "\n");
  if (!verification.lost_versions.empty()) {
    Append(text, "Cannot be checked out: ", NumbersText(verification.lost_versions), "\n");
  } else if (!verification.damage.empty()) {
    text += "Every version that is listed still checks out.\n";
  }
  if (!verification.lost_changes.empty()) {
    Append(text, "Without a stored change set: ", NumbersText(verification.lost_changes), "\n");
  }
  if (const auto unreadable = UnreadableNumbers(versions); !unreadable.empty()) {
    Append(text, "Kept as delivered, but not readable as a model: ", NumbersText(unreadable), "\n");
  }
  if (verification.torn_bytes > 0) {
    Append(text, "An add that did not finish has left ", SizeText(verification.torn_bytes),
           " at the end, which the next add replaces.\n");
  }
  return text;
}

void WriteVerification(std::span<const VersionInfo> versions, const Verification& verification,
                       report::JsonStream& json) {
  const auto write_number = [&](std::uint64_t number) { WriteUnsigned(number, json); };
  WriteUnsigned(versions.size(), json.Key("versions"));
  json.Key("damage").Array(verification.damage, [&](const auto& fault) { json.Text(fault); });
  json.Key("lost_versions").Array(verification.lost_versions, write_number);
  json.Key("lost_changes").Array(verification.lost_changes, write_number);
  WriteUnsigned(verification.torn_bytes, json.Key("torn_bytes"));
  json.Key("unreadable_versions").Array(UnreadableNumbers(versions), write_number);
}

}  // namespace
}  // namespace ifcrev::history

namespace ifcrev {

absl::StatusOr<std::string> RenderVersions(std::span<const VersionInfo> versions,
                                           const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-history", [&] { return history::VersionsAsText(versions, options.color); },
      [&](report::JsonStream& json) { history::WriteVersions(versions, json); });
}

absl::StatusOr<std::string> RenderImported(const Imported& imported, const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-history",
      [&] {
        return imported.versions.empty()
                   ? "The log already has every version; nothing was added.\n"
                   : history::VersionsAsText(imported.versions, options.color);
      },
      [&](report::JsonStream& json) {
        history::WriteVersions(imported.versions, json);
        json.Key("warnings").Array(imported.warnings, [&](const auto& each) { json.Text(each); });
      });
}

absl::StatusOr<std::string> RenderAddition(const std::string& log_name, const Addition& addition,
                                           const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-history-add",
      [&] { return history::AdditionAsText(log_name, addition, options.color); },
      [&](report::JsonStream& json) {
        json.Key("added").Boolean(addition.is_new);
        history::WriteVersion(addition.version, json.Key("entry"));
      });
}

absl::StatusOr<std::string> RenderVerification(const History& log, const Verification& verification,
                                               const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-history-verify",
      [&] { return history::VerificationAsText(log.name(), log.versions(), verification); },
      [&](report::JsonStream& json) {
        history::WriteVerification(log.versions(), verification, json);
      });
}

}  // namespace ifcrev
