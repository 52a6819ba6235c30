// What the headers of release 1.0.0 offer. If this file stops compiling, so does somebody's
// program: change the headers back, not the file.
#include <concepts>
#include <initializer_list>

#include "ifcrev/audit.h"
#include "ifcrev/canon.h"
#include "ifcrev/change_set.h"
#include "ifcrev/config.h"
#include "ifcrev/delivery.h"
#include "ifcrev/diff.h"
#include "ifcrev/filter.h"
#include "ifcrev/history.h"
#include "ifcrev/model.h"
#include "ifcrev/policy.h"
#include "ifcrev/read_options.h"
#include "ifcrev/report.h"
#include "ifcrev/schema.h"
#include "ifcrev/value.h"

namespace ifcrev::release_1_0_0 {

using absl::StatusOr;
using std::array;
using std::int64_t;
using std::map;
using std::optional;
using std::size_t;
using std::uint64_t;
using Text = std::string;
using View = std::string_view;
template <typename Item>
using List = std::vector<Item>;
using Texts = List<Text>;

// The struct has members of these names and types, and a list of such values initializes it.
template <typename Struct, typename... Members>
constexpr bool StartsWith(Members Struct::*...) {
  return requires { Struct{std::declval<Members>()...}; };
}

template <typename Enum>
constexpr bool CountsFromZero(std::initializer_list<Enum> enumerators) {
  int expected = 0;
  for (const Enum each : enumerators) {
    if (static_cast<int>(each) != expected++) return false;
  }
  return true;
}

// Compiles only if the argument has that type.
template <typename Result>
void Gives(const std::same_as<Result> auto&) {}

static_assert(StartsWith<InstanceRef, uint64_t, optional<Text>, optional<Text>>(
    &InstanceRef::number, &InstanceRef::id, &InstanceRef::name));
static_assert(StartsWith<Finding, Severity, Topic, Text, Text, Text, Text, Text, Text,
                         List<InstanceRef>, bool, List<ObjectRef>>(
    &Finding::severity, &Finding::topic, &Finding::code, &Finding::ifc_class, &Finding::attribute,
    &Finding::rule, &Finding::message, &Finding::remedy, &Finding::instances,
    &Finding::in_old_model, &Finding::used_by));
static_assert(StartsWith<Audit, Audit::Kind, ModelInfo, optional<ModelInfo>, Text, Text,
                         List<Finding>, Text, Texts>(&Audit::kind, &Audit::model, &Audit::old_model,
                                                     &Audit::from, &Audit::to, &Audit::findings,
                                                     &Audit::verdict, &Audit::warnings));
static_assert(StartsWith<CanonicalObject, ObjectRef, Texts>(&CanonicalObject::object,
                                                            &CanonicalObject::lines));
static_assert(StartsWith<CanonicalForm, Text, Texts, List<CanonicalObject>>(
    &CanonicalForm::schema, &CanonicalForm::model, &CanonicalForm::objects));
static_assert(StartsWith<ObjectDigest, ObjectRef, Text>(&ObjectDigest::object,
                                                        &ObjectDigest::digest));
static_assert(StartsWith<RelationshipDigest, Text, optional<ObjectRef>, optional<ObjectRef>, Text>(
    &RelationshipDigest::ifc_class, &RelationshipDigest::relating, &RelationshipDigest::related,
    &RelationshipDigest::digest));
static_assert(StartsWith<ObjectRef, Text, Text, optional<Text>>(&ObjectRef::id,
                                                                &ObjectRef::ifc_class,
                                                                &ObjectRef::name));
static_assert(StartsWith<Movement, double, array<double, 3>, double>(&Movement::distance,
                                                                     &Movement::translation,
                                                                     &Movement::rotation));
static_assert(StartsWith<Change, ChangeKind, Value, Value, Text, Text, Text, Text, Text, Text, Text,
                         Text, optional<Movement>, List<ObjectRef>, Texts>(
    &Change::kind, &Change::old_value, &Change::new_value, &Change::unit, &Change::name,
    &Change::set, &Change::path, &Change::relationship, &Change::role, &Change::representation,
    &Change::file, &Change::movement, &Change::affects, &Change::breaks));
static_assert(
    StartsWith<ObjectChange, ObjectStatus, ObjectRef, Texts, List<Change>, Text, Text, Text>(
        &ObjectChange::status, &ObjectChange::object, &ObjectChange::location,
        &ObjectChange::changes, &ObjectChange::host, &ObjectChange::filling, &ObjectChange::file));
static_assert(StartsWith<Reidentification, Text, Text, Text, bool>(&Reidentification::old_id,
                                                                   &Reidentification::new_id,
                                                                   &Reidentification::matched_by,
                                                                   &Reidentification::ambiguous));
static_assert(StartsWith<DisplayUnit, Text, Text, double, double>(
    &DisplayUnit::si, &DisplayUnit::symbol, &DisplayUnit::factor, &DisplayUnit::offset));
static_assert(StartsWith<ModelInfo, Text, Text, Text, int64_t, List<DisplayUnit>>(
    &ModelInfo::name, &ModelInfo::schema, &ModelInfo::digest, &ModelInfo::objects,
    &ModelInfo::units));
static_assert(StartsWith<Summary, int64_t, int64_t, int64_t, int64_t>(
    &Summary::added, &Summary::removed, &Summary::modified, &Summary::unchanged));
static_assert(
    StartsWith<Total, Total::By, Text, Text, Text, double, double, double, double, double>(
        &Total::by, &Total::group, &Total::quantity, &Total::unit, &Total::old_total,
        &Total::new_total, &Total::added, &Total::removed, &Total::edited));
static_assert(StartsWith<FilePair, optional<ModelInfo>, optional<ModelInfo>, Summary>(
    &FilePair::old_model, &FilePair::new_model, &FilePair::summary));
static_assert(StartsWith<ChangeSet, ModelInfo, ModelInfo, Summary, List<Change>, List<ObjectChange>,
                         List<Reidentification>, map<Text, int64_t>, Texts, List<Total>,
                         List<FilePair>, Text>(
    &ChangeSet::old_model, &ChangeSet::new_model, &ChangeSet::summary, &ChangeSet::model,
    &ChangeSet::objects, &ChangeSet::reidentified, &ChangeSet::ignored, &ChangeSet::warnings,
    &ChangeSet::totals, &ChangeSet::files, &ChangeSet::filter));
static_assert(StartsWith<Delivery::File, Text, Model>(&Delivery::File::name,
                                                      &Delivery::File::model));
static_assert(StartsWith<Delivery, Text, List<Delivery::File>>(&Delivery::name, &Delivery::files));
static_assert(StartsWith<Tolerance, double, double, double>(&Tolerance::length, &Tolerance::angle,
                                                            &Tolerance::relative));
static_assert(StartsWith<IgnoreRules, Texts, Texts, Texts, Texts>(
    &IgnoreRules::classes, &IgnoreRules::sets, &IgnoreRules::properties, &IgnoreRules::kinds));
static_assert(StartsWith<DiffOptions, Tolerance, IgnoreRules, bool, unsigned>(
    &DiffOptions::tolerance, &DiffOptions::ignore, &DiffOptions::strict, &DiffOptions::threads));
static_assert(StartsWith<Provenance, Text, Text, Text, Text>(&Provenance::author, &Provenance::date,
                                                             &Provenance::message,
                                                             &Provenance::origin));
static_assert(StartsWith<VersionInfo, uint64_t, bool, Provenance, Text, Text, uint64_t, uint64_t,
                         Text, uint64_t, uint64_t, Summary, int64_t>(
    &VersionInfo::number, &VersionInfo::described, &VersionInfo::provenance, &VersionInfo::name,
    &VersionInfo::schema, &VersionInfo::size, &VersionInfo::stored, &VersionInfo::digest,
    &VersionInfo::same_as, &VersionInfo::since, &VersionInfo::summary,
    &VersionInfo::model_changes));
static_assert(StartsWith<Verification, Texts, List<uint64_t>, List<uint64_t>, uint64_t>(
    &Verification::damage, &Verification::lost_versions, &Verification::lost_changes,
    &Verification::torn_bytes));
static_assert(StartsWith<AddOptions, ReadOptions, DiffOptions, bool>(&AddOptions::read,
                                                                     &AddOptions::diff,
                                                                     &AddOptions::smallest));
static_assert(StartsWith<Addition, bool, VersionInfo, Texts>(&Addition::is_new, &Addition::version,
                                                             &Addition::warnings));
static_assert(StartsWith<Violation, optional<ObjectChange>, optional<Change>, Text>(
    &Violation::object, &Violation::change, &Violation::message));
static_assert(StartsWith<RuleResult, Text, bool, uint64_t, List<Violation>>(
    &RuleResult::rule, &RuleResult::only_warns, &RuleResult::allowed, &RuleResult::violations));
static_assert(StartsWith<Verdict, ModelInfo, ModelInfo, List<RuleResult>, Texts>(
    &Verdict::old_model, &Verdict::new_model, &Verdict::rules, &Verdict::warnings));
static_assert(StartsWith<Limits, uint64_t, uint64_t, uint64_t, uint64_t, uint64_t>(
    &Limits::nesting, &Limits::instances, &Limits::unpacked_size, &Limits::unpack_ratio,
    &Limits::mapped_items));
static_assert(StartsWith<ReadOptions, Text, bool, unsigned, Limits>(
    &ReadOptions::encoding, &ReadOptions::lenient, &ReadOptions::threads, &ReadOptions::limits));
static_assert(StartsWith<ReportOptions, Text, bool, bool, bool, bool, size_t, Text, bool,
                         List<Model>, List<Model>>(
    &ReportOptions::format, &ReportOptions::summary, &ReportOptions::unfold, &ReportOptions::color,
    &ReportOptions::compact, &ReportOptions::max_size, &ReportOptions::bcf_version,
    &ReportOptions::with_3d, &ReportOptions::old_models, &ReportOptions::new_models));
static_assert(StartsWith<ReportFormat, View, View, bool, bool>(&ReportFormat::name,
                                                               &ReportFormat::extension,
                                                               &ReportFormat::binary,
                                                               &ReportFormat::uses_models));
static_assert(StartsWith<SchemaInfo, Text, Text, int64_t, int64_t>(
    &SchemaInfo::name, &SchemaInfo::build_of, &SchemaInfo::entities, &SchemaInfo::types));
static_assert(StartsWith<SchemaDefinition::Member, Text, Text, Text, bool>(
    &SchemaDefinition::Member::name, &SchemaDefinition::Member::declared_by,
    &SchemaDefinition::Member::declaration, &SchemaDefinition::Member::deprecated));
static_assert(StartsWith<SchemaDefinition, Text, Text, Text, bool, bool, Texts, Texts,
                         List<SchemaDefinition::Member>, List<SchemaDefinition::Member>,
                         List<SchemaDefinition::Member>, Texts, Text>(
    &SchemaDefinition::schema, &SchemaDefinition::name, &SchemaDefinition::kind,
    &SchemaDefinition::abstract, &SchemaDefinition::deprecated, &SchemaDefinition::supertypes,
    &SchemaDefinition::subtypes, &SchemaDefinition::attributes, &SchemaDefinition::inverses,
    &SchemaDefinition::rules, &SchemaDefinition::items, &SchemaDefinition::underlying));
static_assert(StartsWith<SchemaChange, Text, Text, Text, Text, Text, Text, Texts, Texts>(
    &SchemaChange::action, &SchemaChange::item, &SchemaChange::owner, &SchemaChange::name,
    &SchemaChange::old_text, &SchemaChange::new_text, &SchemaChange::aspects,
    &SchemaChange::successors));
static_assert(StartsWith<SchemaChanges, Text, Text, Text, List<SchemaChange>>(
    &SchemaChanges::old_schema, &SchemaChanges::new_schema, &SchemaChanges::entity,
    &SchemaChanges::changes));
static_assert(StartsWith<Value::Field, Text, Value>(&Value::Field::name, &Value::Field::value));

static_assert(CountsFromZero({Severity::kError, Severity::kWarning, Severity::kInfo}));
static_assert(CountsFromZero({Topic::kTarget, Topic::kOffered, Topic::kLost, Topic::kIntroduced,
                              Topic::kUnexplained, Topic::kExisting, Topic::kMigrated}));
static_assert(CountsFromZero({Audit::Kind::kModel, Audit::Kind::kBeforeMigration,
                              Audit::Kind::kAfterMigration}));
static_assert(CountsFromZero({ChangeKind::kClass, ChangeKind::kAttribute, ChangeKind::kProperty,
                              ChangeKind::kQuantity, ChangeKind::kType, ChangeKind::kMaterial,
                              ChangeKind::kClassification, ChangeKind::kSpatial,
                              ChangeKind::kRelationship, ChangeKind::kPlacement,
                              ChangeKind::kGeometry, ChangeKind::kStyle, ChangeKind::kResource,
                              ChangeKind::kSchema, ChangeKind::kUnits, ChangeKind::kContext,
                              ChangeKind::kGeoreference, ChangeKind::kFile}));
static_assert(CountsFromZero({ObjectStatus::kAdded, ObjectStatus::kRemoved,
                              ObjectStatus::kModified}));
static_assert(CountsFromZero({Total::By::kClass, Total::By::kMaterial}));

// The calls are compiled and linked, and never made.
void ReadAndCompare(const Model& model, const ChangeSet& changes, const Delivery& delivery,
                    const Text& text) {
  Gives<StatusOr<Model>>(Model::Read(text));
  Gives<StatusOr<Model>>(Model::Parse(text, text, ReadOptions()));
  Gives<Model>(Model::Empty(text, model));
  Gives<ModelInfo>(model.info());
  Gives<Texts>(model.warnings());
  Gives<StatusOr<ChangeSet>>(Diff(model, model));
  Gives<StatusOr<ChangeSet>>(Diff(delivery, delivery, DiffOptions()));
  Gives<StatusOr<Delivery>>(Delivery::Read(text));
  Gives<List<Model>>(delivery.models());
  Gives<bool>(changes.HasChange());
  Gives<View>(KindName(ChangeKind::kClass));
  Gives<optional<ChangeKind>>(KindFromName(text));
  Gives<View>(StatusName(ObjectStatus::kAdded));
  Gives<StatusOr<ChangeSet>>(Filter(changes, text));
  Gives<std::span<const ReportFormat>>(ReportFormats());
  Gives<StatusOr<Text>>(Render(changes));
  Gives<StatusOr<ChangeSet>>(ChangeSetFromJson(text));
  Gives<CanonicalForm>(Canonicalize(model));
  Gives<Text>(CanonicalText({}));
  Gives<List<ObjectDigest>>(ObjectDigests(model));
  Gives<List<RelationshipDigest>>(RelationshipDigests(model));
}

void UseValues(const Value& value) {
  Gives<Value::List>(Value::List{{}, true, 1, int64_t{1}, 1.0, "", Text(), Value::Record()});
  Gives<bool>(value.is_null() || value == value["name"]);
  Gives<const bool*>(value.boolean());
  Gives<const int64_t*>(value.integer());
  Gives<const double*>(value.real());
  Gives<const Text*>(value.text());
  Gives<const Value::List*>(value.list());
  Gives<const Value::Record*>(value.record());
}

void ConfigureAndCheck(const Policy& policy, const List<Model>& models, const Text& text,
                       Texts* warnings) {
  Gives<Text>(FindConfig());
  Gives<StatusOr<DiffOptions>>(ReadConfig(text, warnings));
  Gives<StatusOr<double>>(ParseLength(text));
  Gives<StatusOr<double>>(ParseAngle(text));
  Gives<StatusOr<Policy>>(Policy::Read(text));
  Gives<Verdict>(policy.Check({}, models, models));
  Gives<bool>(Verdict().Passed() || RuleResult().broken());
  Gives<StatusOr<Text>>(RenderVerdict({}));
}

void AuditAndAskSchemas(const Model& model, const Audit& audit, const Text& text) {
  Gives<Audit>(AuditModel(model));
  Gives<StatusOr<Audit>>(AuditBeforeMigration(model, text));
  Gives<StatusOr<Audit>>(AuditAfterMigration(model, model));
  Gives<bool>(audit.HasError());
  Gives<View>(SeverityName(Severity::kError));
  Gives<View>(TopicName(Topic::kLost));
  Gives<Text>(TopicHeading(audit, Topic::kLost));
  Gives<StatusOr<Text>>(Render(audit));
  Gives<StatusOr<Text>>(Render(BuiltinSchemas()));
  Gives<StatusOr<Text>>(Render(*FindDefinition(text, text)));
  Gives<StatusOr<Text>>(Render(*DiffSchemas(text, text)));
}

void KeepHistory(const History& log, const Text& text) {
  Gives<StatusOr<History>>(History::Open(text));
  Gives<List<VersionInfo>>(log.versions());
  Gives<Texts>(log.warnings());
  Gives<StatusOr<Text>>(log.Checkout(1));
  Gives<StatusOr<ChangeSet>>(log.Changes(1));
  Gives<StatusOr<Verification>>(log.Verify());
  Gives<StatusOr<Addition>>(AddVersion(text, text, text, {}));
}

}  // namespace ifcrev::release_1_0_0
