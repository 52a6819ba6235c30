#include <algorithm>
#include <optional>
#include <vector>

#include "base/strings.h"
#include "engine/status_counts.h"
#include "ifcrev/report.h"
#include "report/json_fields.h"
#include "report/json_format.h"

namespace ifcrev {
namespace {

using report::Json;
using report::MemberOf;
using report::MembersOf;
using report::NumberOf;
using report::ViewOf;

class ChangeSetReader : public report::JsonFieldReader {
 public:
  ChangeSet Read(const Json& json) {
    if (Text(json, "format") != report::kChangesFormat) Fail("format", "is not ifcrev-changes");
    if (Integer(json, "version") != report::kChangesVersion) Fail("version", "is not 1");
    for (const char* key : {"model", "objects", "reidentified"}) {
      if (!MemberOf(json, key).IsArray()) Fail(key, "is not a list");
    }
    return {.old_model = InfoOf(MemberOf(json, "old")),
            .new_model = InfoOf(MemberOf(json, "new")),
            .summary = SummaryOf(MemberOf(json, "summary")),
            .model = Each(json, "model", &ChangeSetReader::ChangeOf),
            .objects = Each(json, "objects", &ChangeSetReader::ObjectOf),
            .reidentified = Each(json, "reidentified", &ChangeSetReader::ReidentificationOf),
            .ignored = IgnoredOf(MemberOf(json, "ignored")),
            .warnings = Each(json, "warnings", &ChangeSetReader::TextOf),
            .totals = Each(json, "totals", &ChangeSetReader::TotalOf),
            .files = Each(json, "files", &ChangeSetReader::FilePairOf),
            .filter = Text(json, "filter"),
            .affected = Each(json, "affected", &ChangeSetReader::AffectedOf),
            .remeshed_gap = OptionalReal(json, "remeshed_gap").value_or(0),
            .regrouped = Each(json, "regrouped", &ChangeSetReader::RegroupingOf)};
  }

 private:
  template <typename Item>
  std::vector<Item> Each(const Json& object, std::string_view key,
                         Item (ChangeSetReader::*read)(const Json&)) {
    const Json& list = MemberOf(object, key);
    std::vector<Item> items;
    if (list.IsArray()) {
      items.reserve(list.Size());
      for (const Json& item : list.GetArray()) items.push_back((this->*read)(item));
    } else if (!list.IsNull()) {
      Fail(key, "is not a list");
    }
    return items;
  }

  std::string TextOf(const Json& json) {
    if (json.IsString()) return std::string(ViewOf(json));
    Fail("location, breaks or warnings", "holds more than text");
    return "";
  }

  double CoordinateOf(const Json& json) {
    const std::optional<double> number = NumberOf(json);
    if (!number) Fail("translation or deviation_at", "holds more than numbers");
    return number.value_or(0);
  }

  ObjectRef RefOf(const Json& json) {
    ObjectRef object{.id = Text(json, "id"), .ifc_class = Text(json, "class")};
    if (!MemberOf(json, "name").IsNull()) object.name = Text(json, "name");
    return object;
  }

  std::array<double, 3> TranslationOf(const Json& json, const char* key) {
    const std::vector<double> steps = Each(json, key, &ChangeSetReader::CoordinateOf);
    if (steps.size() == 3) return {steps[0], steps[1], steps[2]};
    Fail(key, "does not hold three numbers");
    return {};
  }

  // Release 1.0.0 wrote the origin's move alone, which then stands for the body's.
  Movement MovementOf(const Json& json) {
    Movement movement{Real(json, "distance"), TranslationOf(json, "translation"),
                      Real(json, "rotation")};
    if (!MemberOf(json, "body_distance").IsNull())
      movement.body_distance = Real(json, "body_distance");
    if (!MemberOf(json, "body_translation").IsNull())
      movement.body_translation = TranslationOf(json, "body_translation");
    return movement;
  }

  DesignChange DesignChangeOf(const Json& json) {
    return {
        Text(json, "layout"), Integer(json, "segment"),          Real(json, "station"),
        Text(json, "name"),   ValueOf(MemberOf(json, "old"), 0), ValueOf(MemberOf(json, "new"), 0),
        Text(json, "unit")};
  }

  AlignmentChange AlignmentOf(const Json& json) {
    AlignmentChange alignment{.design = Each(json, "design", &ChangeSetReader::DesignChangeOf)};
    for (const auto& field : report::kAlignmentFields)
      alignment.*field.member = Real(json, field.key);
    return alignment;
  }

  ShapeSize ShapeSizeOf(const Json& json) {
    return {OptionalReal(json, "volume"), OptionalReal(json, "area"), OptionalReal(json, "length")};
  }

  Reshaping ReshapingOf(const Json& json) {
    Reshaping reshaping{.old_size = ShapeSizeOf(MemberOf(json, "old_size")),
                        .new_size = ShapeSizeOf(MemberOf(json, "new_size")),
                        .note = Text(json, "note")};
    const std::vector<double> at = Each(json, "deviation_at", &ChangeSetReader::CoordinateOf);
    if (at.size() == 3) {
      reshaping.deviation_at = {at[0], at[1], at[2]};
    } else if (!at.empty()) {
      Fail("deviation_at", "does not hold three numbers");
    }
    return reshaping;
  }

  Change ChangeOf(const Json& json) {
    const std::optional<ChangeKind> kind = KindFromName(Text(json, "kind"));
    if (!kind) Fail("kind", "is not a kind of change that this release knows");
    Change change{.kind = kind.value_or(ChangeKind::kResource),
                  .old_value = ValueOf(MemberOf(json, "old"), 0),
                  .new_value = ValueOf(MemberOf(json, "new"), 0),
                  .unit = Text(json, "unit"),
                  .affects = Each(json, "affects", &ChangeSetReader::RefOf),
                  .breaks = Each(json, "breaks", &ChangeSetReader::TextOf)};
    for (const auto& field : report::kChangeTextFields)
      change.*field.member = Text(json, field.key);
    change.outside_filter = MemberOf(json, "outside_filter").IsTrue();
    if (!MemberOf(json, "distance").IsNull()) change.movement = MovementOf(json);
    change.deviation = NumberOf(MemberOf(json, "deviation"));
    if (const Json& alignment = MemberOf(json, "alignment"); !alignment.IsNull())
      change.alignment = AlignmentOf(alignment);
    if (change.kind == ChangeKind::kGeometry && !change.alignment)
      change.reshaping = ReshapingOf(json);
    return change;
  }

  ObjectStatus StatusOf(const Json& json) {
    const std::string name = Text(json, "status");
    for (const auto status : {ObjectStatus::kAdded, ObjectStatus::kRemoved}) {
      if (name == StatusName(status)) return status;
    }
    if (name != StatusName(ObjectStatus::kModified)) Fail("status", "is not a status");
    return ObjectStatus::kModified;
  }

  ObjectChange ObjectOf(const Json& json) {
    return {.status = StatusOf(json),
            .object = RefOf(json),
            .location = Each(json, "location", &ChangeSetReader::TextOf),
            .changes = Each(json, "changes", &ChangeSetReader::ChangeOf),
            .host = Text(json, "host"),
            .filling = Text(json, "filling"),
            .file = Text(json, "file")};
  }

  AffectedObject AffectedOf(const Json& json) {
    AffectedObject affected{.object = RefOf(json),
                            .file = Text(json, "file"),
                            .modified = MemberOf(json, "modified").IsTrue(),
                            .outside_filter = MemberOf(json, "outside_filter").IsTrue()};
    if (!MemberOf(json, "location").IsNull())
      affected.location = Each(json, "location", &ChangeSetReader::TextOf);
    return affected;
  }

  Reidentification ReidentificationOf(const Json& json) {
    return {Text(json, "old_id"), Text(json, "new_id"), Text(json, "matched_by"),
            MemberOf(json, "ambiguous").IsTrue()};
  }

  Regrouping RegroupingOf(const Json& json) {
    Regrouping group = {Each(json, "old_ids", &ChangeSetReader::TextOf),
                        Each(json, "new_ids", &ChangeSetReader::TextOf)};
    if (group.old_ids.empty() || group.new_ids.empty()) Fail("regrouped", "lacks a GlobalId");
    return group;
  }

  DisplayUnit UnitOf(const Json& json) {
    return {Text(json, "si"), Text(json, "symbol"), Real(json, "factor"),
            MemberOf(json, "offset").IsNull() ? 0 : Real(json, "offset")};
  }

  ModelInfo InfoOf(const Json& json) {
    return {Text(json, "name"), Text(json, "schema"), Text(json, "digest"),
            Integer(json, "objects"), Each(json, "units", &ChangeSetReader::UnitOf)};
  }

  Summary SummaryOf(const Json& json) {
    return {Integer(json, "added"), Integer(json, "removed"), Integer(json, "modified"),
            Integer(json, "unchanged"),
            MemberOf(json, "affected").IsNull() ? 0 : Integer(json, "affected")};
  }

  Total TotalOf(const Json& json) {
    return {.by = Text(json, "by") == "material" ? Total::By::kMaterial : Total::By::kClass,
            .group = Text(json, "group"),
            .quantity = Text(json, "quantity"),
            .unit = Text(json, "unit"),
            .old_total = Real(json, "old"),
            .new_total = Real(json, "new"),
            .added = Real(json, "added"),
            .removed = Real(json, "removed"),
            .edited = Real(json, "edited"),
            .measured = MemberOf(json, "measured").IsTrue(),
            .unmeasured = MemberOf(json, "unmeasured").IsNull() ? 0 : Integer(json, "unmeasured")};
  }

  FilePair FilePairOf(const Json& json) {
    FilePair pair{.summary = SummaryOf(MemberOf(json, "summary"))};
    if (const Json& info = MemberOf(json, "old"); !info.IsNull()) pair.old_model = InfoOf(info);
    if (const Json& info = MemberOf(json, "new"); !info.IsNull()) pair.new_model = InfoOf(info);
    return pair;
  }

  std::map<std::string, std::int64_t> IgnoredOf(const Json& json) {
    std::map<std::string, std::int64_t> ignored;
    if (!json.IsObject()) {
      Fail("ignored", "is not an object");
      return ignored;
    }
    for (const auto& member : MembersOf(json)) {
      if (!member.value.IsInt64()) Fail(ViewOf(member.name), "is not a whole number");
      ignored.emplace(ViewOf(member.name), member.value.IsInt64() ? member.value.GetInt64() : 0);
    }
    return ignored;
  }
};

}  // namespace

absl::StatusOr<ChangeSet> ChangeSetFromJson(std::string_view json) {
  report::ExactDocument document;
  if (const rapidjson::ParseResult result = document.Read(json); result.IsError()) {
    return absl::InvalidArgumentError(Cat("not JSON, at byte ", result.Offset(), ": ",
                                          rapidjson::GetParseError_En(result.Code())));
  }
  ChangeSetReader reader;
  ChangeSet changes = reader.Read(document);
  if (!reader.fault().empty()) {
    return absl::InvalidArgumentError(Cat("not a change set: ", reader.fault()));
  }
  // Release 1.0.0 names the affected objects only in `affects`.
  if (MemberOf(document, "affected").IsNull()) engine::Recount(changes);
  return changes;
}

}  // namespace ifcrev
