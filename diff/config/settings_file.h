// A configuration or policy file. Each error names the file and the line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "config/toml_parser.h"

namespace ifcrev::config {

class SettingsFile {
 public:
  // `warnings` may be null.
  static absl::StatusOr<SettingsFile> Read(const std::string& path,
                                           std::vector<std::string>* warnings);

  const Setting& root() const { return root_; }

  absl::Status Error(const Setting& setting, std::string_view message) const;
  // The status, with the place of the setting before its message if it is an error.
  absl::Status At(const Setting& setting, const absl::Status& status) const;

  // Fails unless it is a table with no keys but these.
  absl::Status CheckTable(const Setting& setting, const std::vector<std::string_view>& keys) const;

  absl::StatusOr<std::string> Text(const Setting& setting) const;
  absl::StatusOr<std::vector<std::string>> Texts(const Setting& setting) const;  // one or a list
  absl::StatusOr<double> Number(const Setting& setting) const;                   // 0 or more
  absl::StatusOr<double> Length(const Setting& setting) const;                   // metres
  absl::StatusOr<double> Angle(const Setting& setting) const;                    // degrees

 private:
  SettingsFile(std::string path, Setting root) : path_(std::move(path)), root_(std::move(root)) {}

  std::string path_;
  Setting root_;
};

}  // namespace ifcrev::config
