#include "ifcrev/audit.h"

#include <algorithm>

#include "audit/explain.h"
#include "audit/fault_origin.h"
#include "audit/finding_collector.h"
#include "audit/pre_migration.h"
#include "base/status.h"
#include "base/strings.h"
#include "schema_diff/open_schema.h"
#include "validate/validate.h"

namespace ifcrev {
namespace {

using model::CanonicalModel;

template <typename Predicate>
std::size_t CountFindings(const Audit& audit, Predicate predicate) {
  return std::count_if(audit.findings.begin(), audit.findings.end(), predicate);
}

std::size_t CountIn(const Audit& audit, Topic topic, Severity severity) {
  return CountFindings(
      audit, [=](const Finding& it) { return it.topic == topic && it.severity == severity; });
}

std::string ModelVerdict(const Audit& audit) {
  const std::size_t errors = CountIn(audit, Topic::kExisting, Severity::kError);
  const std::size_t warnings = CountIn(audit, Topic::kExisting, Severity::kWarning);
  if (errors > 0)
    return Cat("Not valid ", audit.from, ": ", Counted(errors, "error"), " to correct.");
  return Cat("Valid ", audit.from, " in all that is checked",
             warnings > 0 ? Cat(", with ", Counted(warnings, "warning"), ".") : ".");
}

std::string PreMigrationVerdict(const Audit& audit) {
  const std::size_t errors = CountIn(audit, Topic::kTarget, Severity::kError);
  const std::size_t warnings = CountIn(audit, Topic::kTarget, Severity::kWarning);
  if (errors > 0) {
    return Cat("Not ready for ", audit.to, ": ", Counted(errors, "finding"), " will break",
               warnings > 0 ? Cat(", and ", warnings, " more will need a decision.") : ".");
  }
  if (warnings == 0) return Cat("Ready for ", audit.to, ": the migration breaks nothing.");
  return Cat("Nothing will break in ", audit.to, ", but ", Counted(warnings, "finding"),
             " will need a decision.");
}

std::string MigrationVerdict(const Audit& audit) {
  std::string tally;
  const auto count = [&](Topic topic, std::string_view one, std::string_view many) {
    const std::size_t found =
        CountIn(audit, topic, Severity::kError) + CountIn(audit, topic, Severity::kWarning);
    if (found > 0) Append(tally, tally.empty() ? "" : ", ", Counted(found, one, many));
  };
  count(Topic::kLost, "kind of loss", "kinds of loss");
  count(Topic::kIntroduced, "kind of new fault", "kinds of new fault");
  count(Topic::kUnexplained, "kind of unexplained change", "kinds of unexplained change");
  if (audit.HasError()) return Cat("The migration is not sound: ", tally, ".");
  if (!tally.empty()) return Cat("The migration needs a review: ", tally, ".");
  return "The migration is sound: nothing was lost, it brought no fault, and every change is "
         "explained.";
}

// What it says of the faults that do not count towards a migration's verdict.
std::string ExistingVerdict(const Audit& audit) {
  const std::size_t existing = CountIn(audit, Topic::kExisting, Severity::kWarning);
  if (existing == 0) return {};
  return Cat(" Apart from that, the model already had ",
             Counted(existing, "kind of fault", "kinds of fault"), ".");
}

Audit AuditOf(Audit::Kind kind, const Model& model, audit::FindingCollector& collector) {
  const std::string schema(CanonicalModel::Of(model).table().schema().name());
  return {.kind = kind,
          .model = model.info(),
          .from = schema,
          .to = schema,
          .findings = collector.Finish(),
          .warnings = model.warnings()};
}

}  // namespace

Audit AuditModel(const Model& model, unsigned threads) {
  const CanonicalModel& canonical = CanonicalModel::Of(model);
  audit::FindingCollector collector(canonical, canonical);
  for (const auto& [fault, instances] : validate::Validate(canonical, threads)) {
    collector.Add(audit::DraftOf(fault, Topic::kExisting), instances);
  }
  Audit audit = AuditOf(Audit::Kind::kModel, model, collector);
  audit.verdict = ModelVerdict(audit);
  return audit;
}

absl::StatusOr<Audit> AuditBeforeMigration(const Model& model, const std::string& schema,
                                           unsigned threads) {
  IFCREV_ASSIGN_OR_RETURN(const auto target, schema_diff::OpenSchema(schema));
  const CanonicalModel& canonical = CanonicalModel::Of(model);
  const validate::ClassMap classes(canonical.table(), *target);
  audit::FindingCollector collector(canonical, canonical);
  audit::CheckClassesInTarget(classes, collector);
  audit::CheckFaultsInTarget(canonical, classes, threads, collector);
  audit::SuggestClasses(classes, collector);
  Audit audit = AuditOf(Audit::Kind::kBeforeMigration, model, collector);
  audit.to = target->name();
  audit.verdict = PreMigrationVerdict(audit) + ExistingVerdict(audit);
  return audit;
}

absl::StatusOr<Audit> AuditAfterMigration(const Model& old_model, const Model& new_model,
                                          const DiffOptions& options) {
  DiffOptions without_volumes = options;
  without_volumes.measure_volumes = false;
  IFCREV_ASSIGN_OR_RETURN(const ChangeSet changes, Diff(old_model, new_model, without_volumes));
  const audit::MigratedPair pair(CanonicalModel::Of(old_model), CanonicalModel::Of(new_model),
                                 changes);
  audit::FindingCollector collector(pair.old_model, pair.new_model);
  audit::ExplainChanges(pair, changes, collector);
  audit::AddFaultsByOrigin(pair, options.threads, collector);
  Audit audit = AuditOf(Audit::Kind::kAfterMigration, new_model, collector);
  audit.old_model = old_model.info();
  audit.from = pair.old_schema().name();
  audit.warnings = changes.warnings;
  audit.verdict = MigrationVerdict(audit) + ExistingVerdict(audit);
  return audit;
}

}  // namespace ifcrev
