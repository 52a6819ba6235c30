#include "ifcrev/policy.h"

#include <algorithm>
#include <cmath>

#include "base/status.h"
#include "base/strings.h"
#include "policy/model_lookup.h"
#include "policy/rule.h"
#include "text/pattern.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev {
namespace {

// So that a move of exactly the limit is within it, whatever the units did to the last bits.
constexpr double kLimitSlack = 1e-7;

bool Exceeds(double value, std::optional<double> limit) {
  return limit && !(std::abs(value) <= *limit + kLimitSlack);
}

ObjectChange WithoutChanges(const ObjectChange& object) {
  return {object.status, object.object,  object.location, {},
          object.host,   object.filling, object.file};
}

// Applies one rule to a change set.
class RuleChecker {
 public:
  RuleChecker(const policy::Rule& rule, const ChangeSet& changes, policy::ModelLookup& lookup)
      : rule_(rule), changes_(changes), lookup_(lookup), values_(changes.new_model.units) {}

  std::vector<Violation> Check() {
    for (const Change& change : changes_.model) {
      if (ForbidsKind(change) && rule_.where.empty() && Selected({.change = &change})) {
        violations_.push_back({std::nullopt, change, wording::LineOf(change, values_)});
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
  bool Covers(const ObjectChange& object, const Change* change) const {
    const std::string_view schema = filter::SchemaOf(changes_, object);
    if (!Selected({&object, change, schema})) {
      if (rule_.places.empty()) return false;
      ObjectChange before = WithoutChanges(object);
      std::optional<std::vector<std::string>> location = lookup_.FormerLocation(object);
      if (!location) return false;
      before.location = *std::move(location);
      if (!Selected({&before, change, schema})) return false;
    }
    return rule_.where.empty() || lookup_.Has(object, rule_.where);
  }

  bool CanViolate(const Change& change) const {
    return ForbidsStatus(ObjectStatus::kModified) || ForbidsKind(change) ||
           (change.kind == ChangeKind::kPlacement && (rule_.max_move || rule_.max_rotation)) ||
           (change.kind == ChangeKind::kGeometry && rule_.max_move);
  }

  // What to add to the message if the change breaks the rule on this object, which is the one that
  // has the change or, if `carried`, one that it affects.
  std::optional<std::string> ViolationRemark(const ObjectChange& object, const Change& change,
                                             bool carried) {
    if (!Covers(object, &change)) return std::nullopt;
    if (ForbidsStatus(ObjectStatus::kModified) || ForbidsKind(change)) return "";
    if (change.kind == ChangeKind::kGeometry) {
      const double shift = lookup_.BoxShift(object);
      if (!Exceeds(shift, rule_.max_move) || MovesTooFar(object)) return std::nullopt;
      return Cat("; its shape shifted ", values_.Of(shift, "m"));
    }
    if (!change.movement) return "; how far it went cannot be worked out";
    // A turn takes what an object carries further than the object itself.
    const bool rotated = carried && change.movement->rotation != 0;
    if (Exceeds(rotated ? lookup_.OriginShift(object) : change.movement->distance,
                rule_.max_move) ||
        Exceeds(change.movement->rotation, rule_.max_rotation)) {
      return "";
    }
    return std::nullopt;
  }

  bool MovesTooFar(const ObjectChange& object) const {
    return std::any_of(object.changes.begin(), object.changes.end(), [&](const Change& change) {
      return change.movement && Exceeds(change.movement->distance, rule_.max_move);
    });
  }

  void CheckChange(const ObjectChange& object, const Change& change) {
    if (!CanViolate(change)) return;
    std::optional<std::string> remark = ViolationRemark(object, change, false);
    std::vector<ObjectRef> violators;
    if (!remark) {
      for (const ObjectRef& affected : change.affects) {
        const ObjectChange affected_object =
            lookup_.Completed(engine::AffectedObject(affected, object));
        if (ViolationRemark(affected_object, change, true)) violators.push_back(affected);
      }
      if (violators.empty()) return;
    }
    Change violating = change;
    if (!remark) violating.affects = std::move(violators);
    const std::string affects = wording::AffectsText(violating);
    std::string message = Cat(wording::LineOf(change, values_), remark.value_or(""),
                              affects.empty() ? "" : "; ", affects);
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
