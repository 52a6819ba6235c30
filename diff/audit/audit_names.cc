#include <algorithm>
#include <array>

#include "base/strings.h"
#include "ifcrev/audit.h"

namespace ifcrev {

std::string_view SeverityName(Severity severity) {
  constexpr std::array<std::string_view, 3> kNames = {"error", "warning", "info"};
  return kNames[static_cast<std::size_t>(severity)];
}

std::string_view TopicName(Topic topic) {
  constexpr std::array<std::string_view, 7> kNames = {
      "target", "offered", "lost", "introduced", "unexplained", "existing", "migrated"};
  return kNames[static_cast<std::size_t>(topic)];
}

std::string TopicHeading(const Audit& audit, Topic topic) {
  switch (topic) {
    case Topic::kTarget:
      return Cat("Will break or needs a decision in ", audit.to);
    case Topic::kOffered:
      return Cat("Newly offered by ", audit.to);
    case Topic::kLost:
      return "Lost in the migration";
    case Topic::kIntroduced:
      return "Faults that the migration brought";
    case Topic::kUnexplained:
      return "Changes that the schema change does not explain";
    case Topic::kMigrated:
      return "Changes that the schema change explains";
    case Topic::kExisting:
      break;
  }
  if (audit.kind == Audit::Kind::kModel) return Cat("Faults against ", audit.from);
  return audit.kind == Audit::Kind::kBeforeMigration ? "Faults that the model already has"
                                                     : "Faults that the old model already had";
}

bool Audit::HasError() const {
  return std::any_of(findings.begin(), findings.end(),
                     [](const Finding& finding) { return finding.severity == Severity::kError; });
}

}  // namespace ifcrev
