// The kind `relationship`.
#include <algorithm>
#include <map>
#include <tuple>

#include "compare/facet_comparers.h"
#include "compare/link_change.h"
#include "compare/link_data.h"
#include "compare/reversed_connections.h"
#include "model/connections.h"

namespace ifcrev::compare {
namespace {

class RelationshipComparer {
 public:
  RelationshipComparer(const ComparerContext& context, ObjectPair pair, Findings& findings)
      : context_(context),
        old_(context.comparison.old_model),
        new_(context.comparison.new_model),
        matching_(context.comparison.matching),
        pair_(pair),
        findings_(findings) {}

  void Run() {
    // Links of one class and direction to the same object. Those to resources share one entry.
    std::map<std::tuple<std::string_view, bool, std::int64_t>, Members<const model::Link*>> groups;
    for (const model::Link& link : old_.links(pair_.old_object)) {
      if (Counts(link))
        groups[{RelationshipClass(old_, link), link.related, OldKey(link.other_object)}]
            .old_members.push_back(&link);
    }
    for (const model::Link& link : new_.links(pair_.new_object)) {
      if (Counts(link))
        groups[{RelationshipClass(new_, link), link.related, NewKey(link.other_object)}]
            .new_members.push_back(&link);
    }
    std::map<std::pair<std::string_view, bool>, Members<const model::Link*>> rest;
    for (auto& [key, links] : groups) {
      if (CompareLinkData(context_, pair_, links, findings_)) found_equal_ = true;
      RemoveReversed(links);
      auto& left = rest[{std::get<0>(key), std::get<1>(key)}];
      left.old_members.insert(left.old_members.end(), links.old_members.begin(),
                              links.old_members.end());
      left.new_members.insert(left.new_members.end(), links.new_members.begin(),
                              links.new_members.end());
    }
    for (const auto& [key, links] : rest) ReportEnds(links);
    if (found_equal_) findings_.Ignore(context_.structure.ReasonForEqual());
  }

 private:
  static bool Counts(const model::Link& link) {
    return link.reported && link.facet == model::Facet::kRelationships;
  }

  static std::string_view RelationshipClass(const model::CanonicalModel& model,
                                            const model::Link& link) {
    const step::Instance relationship = model.table()[link.relationship];
    return relationship.IsA("IfcRelSpaceBoundary") ? std::string_view("IfcRelSpaceBoundary")
                                                   : relationship.class_name();
  }

  std::int64_t NewKey(model::ObjectId object) const {
    return object == model::kNoObject ? object : matching_.new_original[object];
  }

  std::int64_t OldKey(model::ObjectId object) const {
    if (object == model::kNoObject) return object;
    const model::ObjectId now = matching_.new_of[object];
    return now == model::kNoObject ? -1 - std::int64_t{object} : NewKey(now);
  }

  // Removes the links that the other version has from their other end.
  void RemoveReversed(Members<const model::Link*>& links) {
    const auto any_reversed = [&](const model::Link& link, bool is_old) {
      const step::Instance relationship = (is_old ? old_ : new_).table()[link.relationship];
      if (link.other_object == model::kNoObject || !model::IsUndirected(relationship)) return false;
      const auto others = is_old ? new_.links(pair_.new_object) : old_.links(pair_.old_object);
      return std::any_of(others.begin(), others.end(), [&](const model::Link& other) {
        const model::Link& before = is_old ? link : other;
        const model::Link& after = is_old ? other : link;
        return before.related != after.related &&
               OldKey(before.other_object) == NewKey(after.other_object) &&
               SameButReversed(context_.structure, old_.table()[before.relationship],
                               new_.table()[after.relationship]);
      });
    };
    const std::size_t removed =
        std::erase_if(links.old_members, [&](auto link) { return any_reversed(*link, true); }) +
        std::erase_if(links.new_members, [&](auto link) { return any_reversed(*link, false); });
    found_equal_ = found_equal_ || removed > 0;
  }

  void ReportEnds(const Members<const model::Link*>& links) {
    const auto end = [](const model::CanonicalModel& model, const model::Link* link) {
      return link->other == step::kNoIndex ? LinkDataOf(model, *link)
                                           : model::Describe(model, model.table()[link->other]);
    };
    if (links.old_members.size() == 1 && links.new_members.size() == 1) {
      const model::Link* after = links.new_members.front();
      return findings_.changes.push_back(
          LinkChange({"", end(old_, links.old_members.front()), end(new_, after)}, new_,
                     pair_.new_object, *after));
    }
    for (const model::Link* link : links.old_members)
      findings_.changes.push_back(
          LinkChange({"", end(old_, link), {}}, old_, pair_.old_object, *link));
    for (const model::Link* link : links.new_members)
      findings_.changes.push_back(
          LinkChange({"", {}, end(new_, link)}, new_, pair_.new_object, *link));
  }

  const ComparerContext& context_;
  const model::CanonicalModel& old_;
  const model::CanonicalModel& new_;
  const match::Matching& matching_;
  ObjectPair pair_;
  Findings& findings_;
  bool found_equal_ = false;
};

}  // namespace

void CompareRelationships(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  RelationshipComparer(context, pair, findings).Run();
}

}  // namespace ifcrev::compare
