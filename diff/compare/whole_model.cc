#include "compare/whole_model.h"

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.h"
#include "compare/georeference.h"
#include "compare/numbers.h"
#include "compare/structure.h"
#include "compare/unit_assignment.h"
#include "model/parts.h"

namespace ifcrev::compare {
namespace {

constexpr std::size_t kMostModelParts = 16;
constexpr std::size_t kMostPartsTried = 64;

// What a reader calls a context: "Model/Body/MODEL_VIEW".
std::string ContextName(step::Instance context) {
  std::string name;
  for (const std::string& part :
       {context["ContextType"].text(), context["ContextIdentifier"].text(),
        context["TargetView"].literal()}) {
    if (!part.empty()) Append(name, name.empty() ? "" : "/", part);
  }
  return name.empty() ? context.class_name() : name;
}

class ModelComparer {
 public:
  ModelComparer(const Comparison& comparison, Findings& findings)
      : comparison_(comparison),
        old_(comparison.old_model),
        new_(comparison.new_model),
        structure_(comparison),
        findings_(findings) {}

  void Run() {
    if (old_.info().schema != new_.info().schema) {
      findings_.changes.push_back({.kind = ChangeKind::kSchema,
                                   .old_value = old_.info().schema,
                                   .new_value = new_.info().schema});
    }
    CompareUnitAssignments(comparison_, structure_, findings_);
    CompareContexts();
    CompareGeoreference();
    CompareLooseRelationships();
  }

 private:
  static std::uint64_t WholeHash(const model::CanonicalModel& model, step::Instance part) {
    return part.layout().role == step::Role::kContext
               ? model.ContentHash(part,
                                   [&](std::size_t slot) {
                                     return part.layout().slots[slot].role !=
                                            step::AttributeRole::kDerived;
                                   })
               : model.Hash(part);
  }

  // Removes from `unequal` each part that says the same as any of `all` on the other side.
  template <typename Differ>
  void RemoveEqualParts(const Members<step::Instance>& all, Differ differences,
                        Members<step::Instance>& unequal) {
    const auto any_of = [](const std::vector<step::Instance>& parts, auto equal) {
      return std::any_of(parts.begin(), parts.begin() + std::min(parts.size(), kMostPartsTried),
                         equal);
    };
    structure_.equality().ForgetReason();
    const std::size_t removed =
        std::erase_if(unequal.old_members,
                      [&](step::Instance a) {
                        return any_of(all.new_members,
                                      [&](step::Instance b) { return differences(a, b).empty(); });
                      }) +
        std::erase_if(unequal.new_members, [&](step::Instance b) {
          return any_of(all.old_members,
                        [&](step::Instance a) { return differences(a, b).empty(); });
        });
    if (removed > 0) findings_.Ignore(structure_.ReasonForEqual());
  }

  // Pairs the parts by `name`, and reports how each pair differs and which have no partner.
  template <typename Name, typename Differ>
  void CompareParts(ChangeKind kind, const Members<step::Instance>& parts, Name name,
                    Differ differences) {
    std::map<std::uint64_t, std::pair<step::Instance, step::Instance>> by_hash;
    for (const step::Instance part : parts.old_members) by_hash[WholeHash(old_, part)].first = part;
    for (const step::Instance part : parts.new_members)
      by_hash[WholeHash(new_, part)].second = part;
    std::map<std::string, Members<step::Instance>> by_name;
    std::map<std::string, Members<step::Instance>> all_by_name;
    for (const auto& [hash, pair] : by_hash) {
      const std::string label = name(pair.second ? pair.second : pair.first);
      if (pair.first) all_by_name[label].old_members.push_back(pair.first);
      if (pair.second) all_by_name[label].new_members.push_back(pair.second);
      if (!pair.second) by_name[label].old_members.push_back(pair.first);
      if (!pair.first) by_name[label].new_members.push_back(pair.second);
    }
    for (auto& [label, named] : by_name) {
      RemoveEqualParts(all_by_name[label], differences, named);
      for (std::size_t i = 0; i < std::max(named.old_members.size(), named.new_members.size());
           ++i) {
        const step::Instance before =
            i < named.old_members.size() ? named.old_members[i] : step::Instance();
        const step::Instance after =
            i < named.new_members.size() ? named.new_members[i] : step::Instance();
        for (Difference& difference : differences(before, after)) {
          findings_.changes.push_back(std::move(difference).ToChange(kind));
          findings_.changes.back().name = label;
        }
      }
    }
  }

  bool OtherLengthUnit() const {
    return old_.units().length().factor != new_.units().length().factor;
  }

  void CompareContexts() {
    const std::size_t changes_before = findings_.changes.size();
    CompareParts(
        ChangeKind::kContext, {old_.parts().contexts, new_.parts().contexts}, ContextName,
        [&](step::Instance a, step::Instance b) {
          static constexpr std::array<step::Symbol, 1> kPrecision = {"Precision"};
          std::vector<Difference> found = structure_.Differences(a, b, kMostModelParts, kPrecision);
          if (!a || !b) return found;
          std::erase_if(found, [&](const Difference& difference) {
            return IsGeoreferenceDifference(comparison_, a, b, difference);
          });
          if (a.class_name() != b.class_name())
            found.push_back({"class", a.class_name(), b.class_name()});
          // Exporters choose a round precision for each unit. It is itself below the tolerance for
          // lengths.
          if (!OtherLengthUnit() && !b.IsA("IfcGeometricRepresentationSubContext") &&
              !SameNumber(a["Precision"].real(-1), b["Precision"].real(-1), {}, false,
                          comparison_.tolerance)) {
            found.push_back(Difference::Of("Precision", model::Describe(old_, a, "Precision"),
                                           model::Describe(new_, b, "Precision")));
          }
          return found;
        });
    if (findings_.changes.size() == changes_before && ListedContexts(old_) != ListedContexts(new_))
      findings_.Ignore(reason::kSameValue);
  }

  // Which contexts the project and its libraries list. Shapes use a context whether or not they do.
  static std::uint64_t ListedContexts(const model::CanonicalModel& model) {
    std::uint64_t sum = 0;
    for (const model::ObjectId object : model.in_file_order()) {
      for (const step::Instance context :
           model.instance(object).FollowAll("RepresentationContexts"))
        sum += context.hash();
    }
    return sum;
  }

  void CompareGeoreference() {
    const match::CoordinateBase& base = comparison_.matching.coordinate_base;
    const step::Instance context = base.after.context ? base.after.context : base.before.context;
    CompareGeoreferences(comparison_, context ? ContextName(context) : "", findings_);
    CompareParts(
        ChangeKind::kGeoreference, {base.before.other_operations, base.after.other_operations},
        [](step::Instance operation) { return ContextName(operation.Follow("SourceCRS")); },
        [&](step::Instance a, step::Instance b) {
          return structure_.Differences(a, b, kMostModelParts);
        });
  }

  void CompareLooseRelationships() {
    CompareParts(
        ChangeKind::kResource, {old_.parts().loose_relationships, new_.parts().loose_relationships},
        [](step::Instance relationship) {
          const step::Layout& layout = relationship.layout();
          const std::string relating =
              layout.relating < layout.slots.size()
                  ? relationship.Follow(layout.slots[layout.relating].symbol)["Name"].text()
                  : "";
          return relating.empty() ? layout.name : Cat(layout.name, " of ", relating);
        },
        [&](step::Instance a, step::Instance b) {
          return structure_.Differences(a, b, kMostModelParts);
        });
  }

  const Comparison& comparison_;
  const model::CanonicalModel& old_;
  const model::CanonicalModel& new_;
  StructureComparer structure_;
  Findings& findings_;
};

}  // namespace

void CompareWholeModels(const Comparison& comparison, Findings& findings) {
  ModelComparer(comparison, findings).Run();
}

}  // namespace ifcrev::compare
