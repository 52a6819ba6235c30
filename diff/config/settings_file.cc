#include "config/settings_file.h"

#include <algorithm>
#include <cmath>

#include "base/status.h"
#include "base/strings.h"
#include "ifcrev/config.h"
#include "memory/bytes.h"
#include "model/value_text.h"
#include "text/encoding.h"
#include "text/suggest.h"

namespace ifcrev::config {
namespace {

// A bare number goes to the parser of measures too, which says how to give it a unit.
std::string MeasureSpelling(const Setting& setting) {
  const std::string* text = setting.scalar.text();
  return text != nullptr ? *text : model::ValueText().Of(setting.scalar);
}

}  // namespace

absl::StatusOr<SettingsFile> SettingsFile::Read(const std::string& path,
                                                std::vector<std::string>* warnings) {
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes bytes, memory::Bytes::Read(path));
  std::vector<std::string> discarded;
  IFCREV_ASSIGN_OR_RETURN(
      const std::string text,
      text::DecodeTextFile(path, bytes, "", warnings != nullptr ? *warnings : discarded));
  IFCREV_ASSIGN_OR_RETURN(Setting root, ParseToml(path, text));
  return SettingsFile(path, std::move(root));
}

absl::Status SettingsFile::Error(const Setting& setting, std::string_view message) const {
  return absl::InvalidArgumentError(Cat(path_, ":", std::max(setting.line, 1U), ": ", message));
}

absl::Status SettingsFile::At(const Setting& setting, const absl::Status& status) const {
  return status.ok() ? status : Error(setting, Cat(setting.key, ": ", status.message()));
}

absl::Status SettingsFile::CheckTable(const Setting& setting,
                                      const std::vector<std::string_view>& keys) const {
  if (setting.kind != Setting::Kind::kTable) {
    return Error(setting, Cat(setting.key, " must be a table, with keys such as ", keys.front()));
  }
  for (const Setting& member : setting.members) {
    if (std::find(keys.begin(), keys.end(), member.key) != keys.end()) continue;
    return Error(member,
                 Cat("unknown key \"", member.key, "\"", text::DidYouMean(member.key, keys)));
  }
  return absl::OkStatus();
}

absl::StatusOr<std::string> SettingsFile::Text(const Setting& setting) const {
  if (const std::string* text = setting.scalar.text()) return *text;
  return Error(setting, Cat(setting.key, " takes text in quotation marks"));
}

absl::StatusOr<std::vector<std::string>> SettingsFile::Texts(const Setting& setting) const {
  std::vector<std::string> texts;
  if (setting.kind != Setting::Kind::kList) {
    IFCREV_ASSIGN_OR_RETURN(texts.emplace_back(), Text(setting));
  }
  for (const Setting& member : setting.members) {
    IFCREV_ASSIGN_OR_RETURN(texts.emplace_back(), Text(member));
  }
  return texts;
}

absl::StatusOr<double> SettingsFile::Number(const Setting& setting) const {
  double number = -1;
  if (const double* real = setting.scalar.real()) number = *real;
  if (const std::int64_t* integer = setting.scalar.integer()) number = *integer;
  if (std::isfinite(number) && number >= 0) return number;
  return Error(setting, Cat(setting.key, " takes a number, 0 or more"));
}

absl::StatusOr<double> SettingsFile::Length(const Setting& setting) const {
  absl::StatusOr<double> length = ParseLength(MeasureSpelling(setting));
  IFCREV_RETURN_IF_ERROR(At(setting, length.status()));
  return length;
}

absl::StatusOr<double> SettingsFile::Angle(const Setting& setting) const {
  absl::StatusOr<double> angle = ParseAngle(MeasureSpelling(setting));
  IFCREV_RETURN_IF_ERROR(At(setting, angle.status()));
  return angle;
}

}  // namespace ifcrev::config
