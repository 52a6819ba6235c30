// The kinds `property` and `quantity`.
#include "model/properties.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

#include "base/strings.h"
#include "compare/facet_comparers.h"
#include "compare/georeference.h"
#include "compare/property_values.h"

namespace ifcrev::compare {
namespace {

using Properties = std::vector<model::Property>;

constexpr std::array<step::Symbol, 3> kMemberAttributes = {"HasProperties", "Quantities",
                                                           "HasQuantities"};

PropertyValues Named(const Properties& properties, const model::Property& key) {
  const auto [first, last] =
      std::equal_range(properties.begin(), properties.end(), key, model::ByName);
  return {first, last};
}

Properties OfType(const model::CanonicalModel& model, model::ObjectId object) {
  const model::ObjectId type = model.object(object).type;
  return type == model::kNoObject ? Properties() : model::OwnProperties(model, type);
}

class PropertyComparer {
 public:
  PropertyComparer(const ComparerContext& context, ObjectPair pair, Findings& findings)
      : context_(context), comparison_(context.comparison), pair_(pair), findings_(findings) {}

  void Run() {
    const Members<step::Instance> sets = UnequalSets();
    const Properties before = model::PropertiesOf(sets.old_members);
    const Properties after = model::PropertiesOf(sets.new_members);
    for (auto old = before.begin(), now = after.begin();
         old != before.end() || now != after.end();) {
      const model::Property& key =
          now == after.end() || (old != before.end() && model::ByName(*old, *now)) ? *old : *now;
      const auto is_later = [&](const model::Property& property) {
        return model::ByName(key, property);
      };
      const PropertyValues old_values(old, std::find_if(old, before.end(), is_later));
      const PropertyValues new_values(now, std::find_if(now, after.end(), is_later));
      CompareOne(key, old_values, new_values);
      old += std::ssize(old_values);
      now += std::ssize(new_values);
    }
    CompareSetsThemselves(sets);
    if (!recorded_) findings_.Ignore(context_.structure.ReasonForEqual());
  }

 private:
  // An equal set stays if an unequal one has its name, as a value may have gone from one to the
  // other.
  Members<step::Instance> UnequalSets() {
    Members<step::Instance> all = {model::PropertySets(comparison_.old_model, pair_.old_object),
                                   model::PropertySets(comparison_.new_model, pair_.new_object)};
    absl::flat_hash_map<std::uint64_t, int> sides;
    for (const step::Instance set : all.old_members) sides[comparison_.old_model.Hash(set)] |= 1;
    for (const step::Instance set : all.new_members) sides[comparison_.new_model.Hash(set)] |= 2;
    absl::flat_hash_set<std::string> names;
    for (const step::Instance set : all.old_members) {
      if (sides[comparison_.old_model.Hash(set)] == 1) names.insert(model::SetName(set));
    }
    for (const step::Instance set : all.new_members) {
      if (sides[comparison_.new_model.Hash(set)] == 2) names.insert(model::SetName(set));
    }
    const auto is_settled = [&](step::Instance set) {
      return !names.contains(model::SetName(set));
    };
    std::erase_if(all.old_members, is_settled);
    std::erase_if(all.new_members, is_settled);
    return all;
  }

  void CompareOne(const model::Property& key, PropertyValues before, PropertyValues after) {
    if (AreGeoreferenceProperties(comparison_, before, after)) {
      recorded_ = true;
      return;
    }
    const bool is_type = comparison_.new_model.instance(pair_.new_object).IsA("IfcTypeObject");
    // A property without a value equals none, unless it hides the type's.
    const bool same = SameValues(context_, before, after);
    if (same && !is_type && before.empty() != after.empty()) {
      const PropertyValues had = before.empty() ? Named(Inherited().old_members, key) : before;
      const PropertyValues has = after.empty() ? Named(Inherited().new_members, key) : after;
      if (SameValues(context_, had, has)) return;
    } else if (same) {
      if (before.size() != 1 || after.size() != 1) return;
      for (Difference& difference :
           DescriptiveDifferences(context_, before.front(), after.front())) {
        ReportResource(key.set, key.name, std::move(difference));
      }
      return CompareComplexes(key.set, before.front().complex, after.front().complex);
    }
    recorded_ = true;
    if (before.size() == 1 && after.size() == 1) {
      if (std::optional<Difference> description =
              DescriptionDifference(before.front(), after.front()))
        ReportResource(key.set, key.name, *std::move(description));
      CompareComplexes(key.set, before.front().complex, after.front().complex);
    }
    if (is_type) return ReportOnType(key, before, after);
    if (before.empty()) before = Named(Inherited().old_members, key);
    if (after.empty()) after = Named(Inherited().new_members, key);
    if (SameValues(context_, before, after)) return findings_.Ignore(reason::kMovedToType);
    findings_.changes.push_back(PropertyChange(comparison_, key, before, after));
  }

  const Members<model::Property>& Inherited() {
    if (!inherited_) {
      inherited_ = {OfType(comparison_.old_model, pair_.old_object),
                    OfType(comparison_.new_model, pair_.new_object)};
    }
    return *inherited_;
  }

  void ReportOnType(const model::Property& key, PropertyValues before, PropertyValues after) {
    if (!occurrences_) {
      occurrences_ = context_.type_occurrences.Occurrences(pair_);
      for (const ObjectPair occurrence : *occurrences_) {
        own_.push_back({model::OwnProperties(comparison_.old_model, occurrence.old_object),
                        model::OwnProperties(comparison_.new_model, occurrence.new_object)});
      }
    }
    context_.type_occurrences.Report(
        PropertyChange(comparison_, key, before, after), *occurrences_,
        [&](std::size_t i) {
          const PropertyValues had = Named(own_[i].old_members, key);
          const PropertyValues has = Named(own_[i].new_members, key);
          return InheritedValueState{
              !had.empty(), !has.empty(),
              had.empty() != has.empty() &&
                  SameValues(context_, had.empty() ? before : had, has.empty() ? after : has)};
        },
        findings_);
  }

  // What a complex property says beside its members.
  void CompareComplexes(const std::string& set, step::Instance before, step::Instance after) {
    if (!before || !after || !complexes_.insert(after.index()).second) return;
    for (Difference& difference : context_.structure.Differences(
             before, after, kMemberAttributes.size(), kMemberAttributes)) {
      ReportResource(set, after["Name"].text(), std::move(difference));
    }
  }

  // What sets say beside their members. A set that came or went with members shows through those.
  void CompareSetsThemselves(const Members<step::Instance>& sets) {
    std::map<std::string, Members<step::Instance>> by_name;
    for (const step::Instance set : sets.old_members)
      by_name[model::SetName(set)].old_members.push_back(set);
    for (const step::Instance set : sets.new_members)
      by_name[model::SetName(set)].new_members.push_back(set);
    for (const auto& [name, named] : by_name) {
      if (named.old_members.empty() || named.new_members.empty()) {
        if (!model::PropertiesOf(named.old_members).empty() ||
            !model::PropertiesOf(named.new_members).empty())
          continue;
        ReportResource(name, "",
                       {"", DescribeAll(comparison_.old_model, named.old_members),
                        DescribeAll(comparison_.new_model, named.new_members)});
      } else if (named.old_members.size() == 1 && named.new_members.size() == 1) {
        const step::Instance before = named.old_members.front();
        const step::Instance after = named.new_members.front();
        if (model::IsPredefinedSet(after) || before.class_name() != after.class_name()) continue;
        for (Difference& difference : context_.structure.Differences(
                 before, after, kMemberAttributes.size(), kMemberAttributes)) {
          ReportResource(name, "", std::move(difference));
        }
      }
    }
  }

  void ReportResource(const std::string& set, const std::string& name, Difference difference) {
    recorded_ = true;
    Change change = std::move(difference)
                        .ToChange(ChangeKind::kResource, name.empty() ? set : Cat(set, ".", name));
    change.set = set;
    change.name = name;
    findings_.changes.push_back(std::move(change));
  }

  const ComparerContext& context_;
  const Comparison& comparison_;
  ObjectPair pair_;
  Findings& findings_;
  bool recorded_ = false;
  absl::flat_hash_set<step::Index> complexes_;  // the new ones that were compared

  // Read when the first value differs.
  std::optional<Members<model::Property>> inherited_;
  std::optional<std::vector<ObjectPair>> occurrences_;
  std::vector<Members<model::Property>> own_;  // for each occurrence
};

}  // namespace

void CompareProperties(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  PropertyComparer(context, pair, findings).Run();
}

}  // namespace ifcrev::compare
