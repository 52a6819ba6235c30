#include "ifcrev/config.h"

#include "base/status.h"
#include "config/name_validation.h"
#include "config/settings_file.h"
#include "platform/paths.h"

namespace ifcrev {
namespace {

using config::Setting;
using config::SettingsFile;

absl::Status ReadTolerance(const SettingsFile& file, const Setting& table, Tolerance& tolerance) {
  IFCREV_RETURN_IF_ERROR(file.CheckTable(table, {"length", "angle", "relative"}));
  for (const Setting& setting : table.members) {
    if (setting.key == "length") {
      IFCREV_ASSIGN_OR_RETURN(tolerance.length, file.Length(setting));
    } else if (setting.key == "angle") {
      IFCREV_ASSIGN_OR_RETURN(tolerance.angle, file.Angle(setting));
    } else {
      IFCREV_ASSIGN_OR_RETURN(tolerance.relative, file.Number(setting));
    }
  }
  return absl::OkStatus();
}

absl::Status ReadIgnoreRules(const SettingsFile& file, const Setting& table, IgnoreRules& rules) {
  IFCREV_RETURN_IF_ERROR(file.CheckTable(table, {"classes", "sets", "properties", "kinds"}));
  for (const Setting& setting : table.members) {
    IFCREV_ASSIGN_OR_RETURN(std::vector<std::string> patterns, file.Texts(setting));
    if (setting.key == "classes") {
      for (const std::string& pattern : patterns) {
        IFCREV_RETURN_IF_ERROR(file.At(setting, config::CheckClassPattern(pattern)));
      }
      rules.classes = std::move(patterns);
    } else if (setting.key == "kinds") {
      for (const std::string& pattern : patterns) {
        IFCREV_RETURN_IF_ERROR(
            file.At(setting, config::CheckPattern(pattern, config::KindNames(), "kind")));
      }
      rules.kinds = std::move(patterns);
    } else {
      (setting.key == "sets" ? rules.sets : rules.properties) = std::move(patterns);
    }
  }
  return absl::OkStatus();
}

}  // namespace

std::string FindConfig() {
  std::string folder = platform::RealPath(".");
  while (true) {
    std::string path = folder + (folder.ends_with('/') ? "" : "/") + ".ifcrev.toml";
    if (platform::PathExists(path)) return path;
    const std::size_t slash = folder.rfind('/');
    if (slash == std::string::npos) return "";
    folder.resize(slash);
  }
}

absl::StatusOr<DiffOptions> ReadConfig(const std::string& path,
                                       std::vector<std::string>* warnings) {
  IFCREV_ASSIGN_OR_RETURN(const SettingsFile file, SettingsFile::Read(path, warnings));
  IFCREV_RETURN_IF_ERROR(file.CheckTable(file.root(), {"tolerance", "ignore"}));
  DiffOptions options;
  for (const Setting& table : file.root().members) {
    IFCREV_RETURN_IF_ERROR(table.key == "tolerance" ? ReadTolerance(file, table, options.tolerance)
                                                    : ReadIgnoreRules(file, table, options.ignore));
  }
  return options;
}

}  // namespace ifcrev
