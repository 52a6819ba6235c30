#include <algorithm>
#include <map>

#include "match/tiers.h"
#include "model/relationships.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

// Whether the relating end of a link is known by what it holds: a type by its occurrences, a place
// by its contents, a whole by its parts, a group by its members, an opening by its filling.
bool IsKnownByMembers(step::Instance relationship) {
  return relationship.IsA("IfcRelDefinesByType") ||
         relationship.IsA("IfcRelContainedInSpatialStructure") ||
         relationship.IsA("IfcRelAggregates") || relationship.IsA("IfcRelNests") ||
         relationship.IsA("IfcRelAssigns") || relationship.IsA("IfcRelFillsElement");
}

// Whether two names are the same, but for a Revit family's name and a colon before one of them.
bool SameLastName(const std::string& a, const std::string& b) {
  return a == b || a.ends_with(":" + b) || b.ends_with(":" + a);
}

class RoleMatcher {
 public:
  RoleMatcher(Pairing& pairing, ObjectLocations& locations)
      : pairing_(pairing), locations_(locations) {}

  void Run() {
    const Both<Objects> unpaired = pairing_.Unpaired();
    pairing_.PairUnique(
        unpaired,
        [&](Side side, model::ObjectId object) {
          return CategoryOf(pairing_.instance(side, object)) == Category::kProject ? Key{1}
                                                                                   : kNoKey;
        },
        kByRole);
    for (const model::ObjectId before : unpaired[kOld]) {
      if (!pairing_.IsPaired(kOld, before)) PairByMembers(before);
    }
    PairParts(unpaired);
  }

 private:
  Objects MembersOf(Side side, model::ObjectId object) const {
    const model::CanonicalModel& model = pairing_.model(side);
    Objects members;
    for (const model::Link& link : model.links(object)) {
      if (!link.related && link.other_object != model::kNoObject &&
          IsKnownByMembers(model.table()[link.relationship]))
        members.push_back(link.other_object);
    }
    return members;
  }

  bool SameName(model::ObjectId before, model::ObjectId after) const {
    return TextKey(pairing_.instance(kOld, before), "Name") ==
           TextKey(pairing_.instance(kNew, after), "Name");
  }

  // Whether holding the same members makes the two the same thing.
  bool MayBeSameHolder(model::ObjectId before, model::ObjectId after) const {
    using model::Facet;
    const step::Instance a = pairing_.instance(kOld, before);
    const step::Instance b = pairing_.instance(kNew, after);
    if (CategoryOf(a) != CategoryOf(b)) return false;
    if (CategoryOf(a) != Category::kType)
      return ClassKey(a) == ClassKey(b) ||
             (SameName(before, after) && TextKey(a, "Name") != kNoKey);
    // Occurrences that all went to another type look just like those of a renamed one.
    const model::Object& old_type = pairing_.model(kOld).object(before);
    const auto body = {Facet::kProperties, Facet::kMaterial, Facet::kShape};
    const Key shape = locations_.Of(kOld, before).shape;
    return SameLastName(a["Name"].text(), b["Name"].text()) ||
           (TextKey(a, "Tag") != kNoKey && TextKey(a, "Tag") == TextKey(b, "Tag")) ||
           (shape != kNoKey && shape == locations_.Of(kNew, after).shape) ||
           (FacetKey(old_type, body) != FacetKey({}, body) &&
            FacetKey(old_type, body) == FacetKey(pairing_.model(kNew).object(after), body));
  }

  void PairByMembers(model::ObjectId before) {
    const model::CanonicalModel& model = pairing_.model(kNew);
    std::map<model::ObjectId, std::size_t> votes;
    std::size_t voters = 0;
    bool ambiguous = true;
    for (const model::ObjectId member : MembersOf(kOld, before)) {
      if (!pairing_.IsPaired(kOld, member)) continue;
      ++voters;
      ambiguous &= pairing_.IsAmbiguous(kOld, member);
      for (const model::Link& link : model.links(pairing_.Partner(kOld, member))) {
        if (!link.related || link.other_object == model::kNoObject ||
            pairing_.IsPaired(kNew, link.other_object))
          continue;
        if (IsKnownByMembers(model.table()[link.relationship])) ++votes[link.other_object];
      }
    }
    std::erase_if(votes, [&](const auto& vote) { return !MayBeSameHolder(before, vote.first); });
    if (votes.empty()) return;
    const auto fewer = [](const auto& a, const auto& b) { return a.second < b.second; };
    const auto [after, count] = *std::max_element(votes.begin(), votes.end(), fewer);
    votes.erase(after);
    const bool tied =
        !votes.empty() && std::max_element(votes.begin(), votes.end(), fewer)->second == count;
    // A type that was split into equal ones keeps only some of its occurrences.
    const bool same_type =
        CategoryOf(pairing_.instance(kOld, before)) == Category::kType && SameName(before, after);
    if ((same_type || (!tied && 2 * count > voters)) && 2 * count > PairedMembers(after))
      pairing_.Pair(before, after, kByRole, ambiguous || tied);
  }

  std::size_t PairedMembers(model::ObjectId after) {
    const auto [entry, is_new] = paired_members_.try_emplace(after);
    if (is_new) {
      for (const model::ObjectId member : MembersOf(kNew, after))
        entry->second += pairing_.IsPaired(kNew, member) ? 1 : 0;
    }
    return entry->second;
  }

  // Of an object's class and its paired whole. kNoKey if it has none, or is a filled opening, which
  // goes with its filling.
  Key PartKey(Side side, model::ObjectId object) const {
    const model::ObjectId whole = pairing_.WholeOf(side, object);
    if (whole == model::kNoObject || !pairing_.IsPaired(side, whole)) return kNoKey;
    const step::Instance instance = pairing_.instance(side, object);
    if (CategoryOf(instance) == Category::kOpening && !MembersOf(side, object).empty())
      return kNoKey;
    return step::Mix(side == kNew ? whole : pairing_.Partner(side, whole), ClassKey(instance));
  }

  bool IsOnlyPartOfItsClass(Side side, model::ObjectId object) const {
    const Key key = PartKey(side, object);
    const auto links = pairing_.model(side).links(pairing_.WholeOf(side, object));
    return std::none_of(links.begin(), links.end(), [&](const model::Link& link) {
      return link.other_object != model::kNoObject && link.other_object != object &&
             PartKey(side, link.other_object) == key;
    });
  }

  void PairParts(const Both<Objects>& unpaired) {
    const auto pair = [&](model::ObjectId before, model::ObjectId after) {
      pairing_.Pair(before, after, kByRole,
                    pairing_.IsAmbiguous(kOld, pairing_.WholeOf(kOld, before)));
    };
    pairing_.ForEachUnique(
        unpaired, [&](Side side, model::ObjectId object) { return PartKey(side, object); },
        [&](model::ObjectId before, model::ObjectId after) {
          const step::Instance instance = pairing_.instance(kOld, before);
          const bool only = IsOnlyPartOfItsClass(kOld, before) && IsOnlyPartOfItsClass(kNew, after);
          if (CategoryOf(instance) == Category::kOpening
                  ? only || locations_.Overlap(before, after)
                  : only &&
                        (SameName(before, after) || (CategoryOf(instance) != Category::kProduct &&
                                                     !instance.IsA("IfcSpace")))) {
            pair(before, after);
          }
        });
    // Places, ports and tasks have names of their own, where products often have their type's.
    pairing_.ForEachUnique(
        unpaired,
        [&](Side side, model::ObjectId object) {
          const step::Instance instance = pairing_.instance(side, object);
          const Key part = CategoryOf(instance) == Category::kProduct ||
                                   CategoryOf(instance) == Category::kOpening
                               ? kNoKey
                               : PartKey(side, object);
          const Key name = part == kNoKey ? kNoKey : TextKey(instance, "Name");
          // The counter in "Space 3" shifts when another room comes or goes.
          if (name == kNoKey || (instance.IsA("IfcSpace") && HasDefaultName(instance)))
            return kNoKey;
          return step::Mix(part, name);
        },
        pair);
  }

  Pairing& pairing_;
  ObjectLocations& locations_;
  std::map<model::ObjectId, std::size_t> paired_members_;  // by new object
};

}  // namespace

void PairByRole(Pairing& pairing, ObjectLocations& locations) {
  RoleMatcher(pairing, locations).Run();
}

}  // namespace ifcrev::match
