#include "ifcrev/policy.h"

#include <algorithm>
#include <cmath>

#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "base/strings.h"
#include "engine/affected.h"
#include "policy/model_lookup.h"
#include "policy/rule.h"
#include "text/pattern.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev {
namespace {

// So that a move of exactly the limit is within it, whatever the units did to the last bits.
constexpr double kLimitSlack = 1e-7;
constexpr std::string_view kUnknownWay = "how far it went cannot be worked out";

bool Exceeds(double value, std::optional<double> limit) {
  return limit && !(std::abs(value) <= *limit + kLimitSlack);
}

ObjectChange WithoutChanges(const ObjectChange& object) {
  return {object.status, object.object,  object.location, {},
          object.host,   object.filling, object.file};
}

// Whether objects are placed on its curves, and so move when its shape changes.
bool Positions(const ObjectRef& object) {
  return object.ifc_class.starts_with("IfcAlignment") || object.ifc_class == "IfcGrid" ||
         object.ifc_class == "IfcLinearPositioningElement";
}

bool HoldsUnreadable(const Value& value) {
  const Value::Record* fields = value.record();
  return fields != nullptr && std::ranges::any_of(*fields, [](const Value::Field& field) {
           return field.name == "unreadable" || HoldsUnreadable(field.value);
         });
}

// Whether an unreadable value leaves open where one version is on the map.
bool LosesPlaceOnMap(const Change& change) {
  return change.kind == ChangeKind::kGeoreference && !change.movement &&
         (HoldsUnreadable(change.old_value) || HoldsUnreadable(change.new_value));
}

// How a change breaks a rule on one object, where the change itself does not tell.
struct Breach {
  std::string_view remark;
  double metres = 0;  // what follows the remark, unless it is 0
};

// Applies one rule to a change set.
class RuleChecker {
 public:
  RuleChecker(const policy::Rule& rule, const ChangeSet& changes, policy::ModelLookup& lookup)
      : rule_(rule), changes_(changes), lookup_(lookup), values_(changes.new_model.units) {}

  std::vector<Violation> Check() {
    if (rule_.max_move || rule_.max_rotation) FindMoved();
    for (const Change& change : changes_.model) {
      const bool too_far = change.movement && IsTooFar(*change.movement);
      const bool unknown = (rule_.max_move || rule_.max_rotation) && LosesPlaceOnMap(change);
      if ((ForbidsKind(change) || too_far || unknown) && rule_.where.empty() &&
          Selected({.change = &change})) {
        std::string message = wording::LineOf(change, values_);
        if (unknown) Append(message, "; ", kUnknownWay);
        violations_.push_back({std::nullopt, change, std::move(message)});
      }
    }
    for (const ObjectChange& object : changes_.objects) {
      if (object.changes.empty() && ForbidsStatus(object.status) && Covers(object, nullptr)) {
        violations_.push_back({object, std::nullopt, std::string(StatusName(object.status))});
      }
      for (const Change& change : object.changes) CheckChange(object, change);
    }
    if (Forbids(policy::kReidentified)) CheckReidentified();
    return std::move(violations_);
  }

 private:
  bool Forbids(std::string_view word) const {
    return std::any_of(
        rule_.forbidden.begin(), rule_.forbidden.end(),
        [&](const std::string& pattern) { return text::FitsPattern(pattern, word); });
  }

  bool ForbidsStatus(ObjectStatus status) const {
    return Forbids(policy::kAnyChange) || Forbids(StatusName(status));
  }

  bool ForbidsKind(const Change& change) const {
    return Forbids(policy::kAnyChange) || Forbids(KindName(change.kind));
  }

  bool Selected(const filter::Candidate& candidate) const {
    return std::all_of(rule_.selectors.begin(), rule_.selectors.end(),
                       [&](const filter::Selector& each) { return each.Selects(candidate); });
  }

  // An object cannot escape a rule by leaving the place that the rule is about.
  bool Covers(const ObjectChange& object, const Change* change, bool affected = false) const {
    const std::string_view schema = filter::SchemaOf(changes_, object);
    if (!Selected({&object, change, schema, affected})) {
      if (rule_.places.empty()) return false;
      ObjectChange before = WithoutChanges(object);
      std::optional<std::vector<std::string>> location = lookup_.FormerLocation(object);
      if (!location) return false;
      before.location = *std::move(location);
      if (!Selected({&before, change, schema, affected})) return false;
    }
    return rule_.where.empty() || lookup_.Has(object, rule_.where);
  }

  bool ForbidsChange(const Change& change, bool affected) const {
    return ForbidsStatus(ObjectStatus::kModified) || ForbidsKind(change) ||
           (affected && Forbids(engine::kAffected));
  }

  bool CanViolate(const Change& change) const {
    return ForbidsChange(change, !change.affects.empty()) ||
           ((change.kind == ChangeKind::kPlacement || change.kind == ChangeKind::kGeometry) &&
            (rule_.max_move || rule_.max_rotation));
  }

  // Whether the change breaks the rule on this object, which is `cause` itself or stands in the
  // change's `affects`.
  std::optional<Breach> BreachOn(const ObjectChange& object, const ObjectChange& cause,
                                 const Change& change) {
    const bool affected = &object != &cause;
    if (!Covers(object, &change, affected)) return std::nullopt;
    if (ForbidsChange(change, affected)) return Breach();
    if (change.kind == ChangeKind::kPlacement) return BreachByMove(object, change, affected);
    if (change.kind != ChangeKind::kGeometry || moved_.contains({object.object.id, object.file}))
      return std::nullopt;
    if (affected && Positions(cause.object)) return BreachByMeasure(object);
    // An alignment has no body, and its middle says nothing of its curves and its ends.
    if (!affected && change.alignment &&
        Exceeds(std::max(change.alignment->sideways, change.alignment->vertical), rule_.max_move)) {
      return Breach();
    }
    const double shift = rule_.max_move
                             ? lookup_.MovementOf(object, policy::ModelLookup::BoxAxes::kNew)
                                   .value_or(Movement())
                                   .body_distance
                             : 0;
    if (Exceeds(shift, rule_.max_move)) return Breach{"its shape shifted", shift};
    return std::nullopt;
  }

  std::optional<Breach> BreachByMove(const ObjectChange& object, const Change& change,
                                     bool affected) {
    // A turn takes what an object carries further than the object itself.
    if (affected && (!change.movement || change.movement->rotation != 0) &&
        lookup_.MovementOf(object)) {
      return BreachByMeasure(object);
    }
    if (!change.movement) return Breach{kUnknownWay};
    return IsTooFar(*change.movement) ? std::optional(Breach()) : std::nullopt;
  }

  std::optional<Breach> BreachByMeasure(const ObjectChange& object) {
    const std::optional<Movement> movement = lookup_.MovementOf(object);
    if (!movement || !IsTooFar(*movement)) return std::nullopt;
    if (!Exceeds(movement->body_distance, rule_.max_move)) return Breach();
    return Breach{"it moved", movement->body_distance};
  }

  bool IsTooFar(const Movement& movement) const {
    return Exceeds(movement.body_distance, rule_.max_move) ||
           Exceeds(movement.rotation, rule_.max_rotation);
  }

  // An object that moves too far breaks the rule once, and not again by the shape that went along.
  void FindMoved() {
    const auto note = [&](const ObjectChange& object, const ObjectChange& cause,
                          const Change& change) {
      if (BreachOn(object, cause, change)) moved_.emplace(object.object.id, object.file);
    };
    for (const ObjectChange& object : changes_.objects) {
      for (const Change& change : object.changes) {
        if (change.kind != ChangeKind::kPlacement) continue;
        note(object, object, change);
        for (const ObjectRef& each : change.affects) note(Completed(each, object), object, change);
      }
    }
  }

  ObjectChange Completed(const ObjectRef& affected, const ObjectChange& cause) const {
    return lookup_.Completed(engine::AsModified(affected, cause));
  }

  void CheckChange(const ObjectChange& object, const Change& change) {
    if (!CanViolate(change)) return;
    std::optional<Breach> worst = BreachOn(object, object, change);
    const bool own = worst.has_value();
    std::vector<ObjectRef> violators;
    for (const ObjectRef& affected : own ? std::span<const ObjectRef>() : change.affects) {
      const std::optional<Breach> breach = BreachOn(Completed(affected, object), object, change);
      if (!breach) continue;
      violators.push_back(affected);
      if (!worst || breach->metres > worst->metres) worst = breach;
    }
    if (!worst) return;
    Change violating = change;
    if (!own) violating.affects = std::move(violators);
    std::string remark =
        Cat(worst->remark, worst->metres > 0 ? " " + values_.Of(worst->metres, "m") : "");
    if (!own && worst->metres > 0 && violating.affects.size() > 1)
      remark.insert(0, "the furthest: ");
    const std::string affects = wording::AffectsText(violating);
    std::string message = wording::LineOf(change, values_);
    for (const std::string& part : {own ? remark : affects, own ? affects : remark})
      Append(message, part.empty() ? "" : "; ", part);
    violations_.push_back({WithoutChanges(object), std::move(violating), std::move(message)});
  }

  void CheckReidentified() {
    for (const Reidentification& pair : changes_.reidentified) {
      ObjectChange object = lookup_.Completed({.object = {.id = pair.new_id}});
      if (!Covers(object, nullptr)) continue;
      violations_.push_back({std::move(object), std::nullopt,
                             Cat("new GlobalId; it was ", text::Printable(pair.old_id))});
    }
  }

  const policy::Rule& rule_;
  const ChangeSet& changes_;
  policy::ModelLookup& lookup_;
  model::ValueText values_;
  std::vector<Violation> violations_;
  // The GlobalIds and files of the objects on which a change of placement breaks the rule.
  absl::flat_hash_set<std::pair<std::string, std::string>> moved_;
};

}  // namespace

struct Policy::Data {
  std::vector<policy::Rule> rules;
  std::vector<std::string> warnings;
};

absl::StatusOr<Policy> Policy::Read(const std::string& path) {
  auto data = std::make_shared<Data>();
  IFCREV_ASSIGN_OR_RETURN(const auto file, config::SettingsFile::Read(path, &data->warnings));
  IFCREV_ASSIGN_OR_RETURN(data->rules, policy::RulesOf(file));
  return Policy(std::move(data));
}

Verdict Policy::Check(const ChangeSet& changes, std::span<const Model> old_models,
                      std::span<const Model> new_models) const {
  Verdict verdict{changes.old_model, changes.new_model, {}, data_->warnings};
  policy::ModelLookup lookup(changes, old_models, new_models);
  for (const policy::Rule& rule : data_->rules) {
    verdict.rules.push_back(
        {rule.name, rule.only_warns, rule.allowed, RuleChecker(rule, changes, lookup).Check()});
    for (std::string& warning : lookup.UnknownNameWarnings(rule))
      verdict.warnings.push_back(std::move(warning));
  }
  return verdict;
}

bool Verdict::Passed() const {
  return std::none_of(rules.begin(), rules.end(), [](const RuleResult& result) {
    return result.broken() && !result.only_warns;
  });
}

}  // namespace ifcrev
