#include "compare/link_data.h"

#include <algorithm>
#include <map>

#include "compare/link_change.h"
#include "compare/shape_comparer.h"

namespace ifcrev::compare {
namespace {

// With this many links to one object, such as space boundaries, every pair is still tried.
constexpr std::size_t kMostLinksTried = 200;
constexpr std::size_t kMostPlacesInRelationship = 4;

class LinkDataComparer {
 public:
  LinkDataComparer(const ComparerContext& context, ObjectPair pair, Findings& findings)
      : context_(context),
        old_(context.comparison.old_model),
        new_(context.comparison.new_model),
        pair_(pair),
        findings_(findings) {}

  void Compare(Members<const model::Link*>& links) {
    const Members<const model::Link*> all = links;
    RemoveSameHashes(links);
    std::erase_if(links.old_members, [&](const model::Link* before) {
      const auto last =
          links.new_members.begin() + std::min(links.new_members.size(), kMostLinksTried);
      const auto equal =
          std::find_if(links.new_members.begin(), last, [&](const model::Link* after) {
            return SameConnection(*before, *after) && DifferencesOf(*before, *after, 1).empty();
          });
      if (equal == last) return false;
      links.new_members.erase(equal);
      return found_equal_ = true;
    });
    if (!links.empty() && DifferOnlyInConnection(links, all)) {
      ReportConnection(links, *all.new_members.front());
      links = {};
    }
    const std::size_t count = links.old_members.size();
    if (count == 0 || count != links.new_members.size()) return;
    // Of several resources, nothing says which became which.
    if (count > 1 && links.new_members.front()->other_object == model::kNoObject) return;
    if (count > 1) PairByConnection(links);
    for (std::size_t i = 0; i < count; ++i)
      ReportData(*links.old_members[i], *links.new_members[i]);
    links = {};
  }

  bool found_equal() const { return found_equal_; }

 private:
  static std::uint64_t HashOf(const model::CanonicalModel& model, const model::Link* link) {
    const std::uint64_t other =
        link->other_object == model::kNoObject ? model.Hash(model.table()[link->other]) : 0;
    return model.RelationshipHash(model.table()[link->relationship]) + other;
  }

  void RemoveSameHashes(Members<const model::Link*>& links) const {
    std::map<std::uint64_t, std::pair<const model::Link*, const model::Link*>> by_hash;
    for (const model::Link* link : links.old_members) by_hash[HashOf(old_, link)].first = link;
    for (const model::Link* link : links.new_members) by_hash[HashOf(new_, link)].second = link;
    links = {};
    for (const auto& [hash, sides] : by_hash) {
      if (sides.second == nullptr) links.old_members.push_back(sides.first);
      if (sides.first == nullptr) links.new_members.push_back(sides.second);
    }
  }

  std::vector<Difference> DifferencesOf(const model::Link& before, const model::Link& after,
                                        std::size_t most) const {
    const step::Instance a = old_.table()[before.relationship];
    const step::Instance b = new_.table()[after.relationship];
    std::vector<step::Symbol> ends = {"ConnectionGeometry"};
    for (const std::size_t end : {b.layout().relating, b.layout().related}) {
      if (end < b.layout().slots.size()) ends.push_back(b.layout().slots[end].symbol);
    }
    std::vector<Difference> found = context_.structure.Differences(a, b, most, ends);
    if (a.class_name() != b.class_name() && !context_.comparison.crosses_schemas())
      found.push_back({"class", a.class_name(), b.class_name()});
    if (after.other_object != model::kNoObject) return found;
    for (Difference& difference : context_.structure.Differences(old_.table()[before.other],
                                                                 new_.table()[after.other], most)) {
      const std::string& end =
          b.layout().slots[after.related ? b.layout().relating : b.layout().related].name;
      difference.path = difference.path.empty() ? end : end + "." + difference.path;
      found.push_back(std::move(difference));
    }
    return found;
  }

  // Orders equally many links so that those with the same geometry face each other.
  void PairByConnection(Members<const model::Link*>& links) const {
    auto& [before, after] = links;
    const std::size_t count = std::min(before.size(), kMostLinksTried);
    std::size_t paired = 0;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = paired; j < count; ++j) {
        if (!SameConnection(*before[i], *after[j])) continue;
        std::swap(before[paired], before[i]);
        std::swap(after[paired++], after[j]);
        break;
      }
    }
  }

  static step::Instance ConnectionOf(const model::CanonicalModel& model, const model::Link& link) {
    return model.table()[link.relationship].Follow("ConnectionGeometry");
  }

  bool SameConnection(const model::Link& before, const model::Link& after) const {
    const step::Instance a = old_.table()[before.relationship];
    const step::Instance b = new_.table()[after.relationship];
    if (!ConnectionOf(old_, before) && !ConnectionOf(new_, after)) return true;
    return context_.shapes.SameConnections({&a, 1}, {&b, 1}) ||
           context_.structure.Equal(ConnectionOf(old_, before), ConnectionOf(new_, after));
  }

  // Whether each of the unequal links has one among all on the other side that says the same, but
  // for its geometry. A space boundary may have been cut into more or fewer pieces.
  bool DifferOnlyInConnection(const Members<const model::Link*>& unequal,
                              const Members<const model::Link*>& all) const {
    const auto first = [](const std::vector<const model::Link*>& links) {
      return std::span(links).first(std::min(links.size(), kMostLinksTried));
    };
    const auto old_links = first(all.old_members);
    const auto new_links = first(all.new_members);
    return std::all_of(unequal.old_members.begin(), unequal.old_members.end(),
                       [&](const model::Link* before) {
                         return std::any_of(new_links.begin(), new_links.end(),
                                            [&](const model::Link* after) {
                                              return DifferencesOf(*before, *after, 1).empty();
                                            });
                       }) &&
           std::all_of(unequal.new_members.begin(), unequal.new_members.end(),
                       [&](const model::Link* after) {
                         return std::any_of(old_links.begin(), old_links.end(),
                                            [&](const model::Link* before) {
                                              return DifferencesOf(*before, *after, 1).empty();
                                            });
                       });
  }

  void ReportConnection(const Members<const model::Link*>& links, const model::Link& sample) {
    std::vector<step::Instance> before;
    std::vector<step::Instance> after;
    for (const model::Link* link : links.old_members)
      before.push_back(old_.table()[link->relationship]);
    for (const model::Link* link : links.new_members)
      after.push_back(new_.table()[link->relationship]);
    if (context_.shapes.SameConnections(before, after)) return findings_.Ignore(reason::kSameShape);
    std::vector<Difference> found;
    if (before.size() == 1 && after.size() == 1) {
      found = context_.structure.Differences(before.front().Follow("ConnectionGeometry"),
                                             after.front().Follow("ConnectionGeometry"), 2);
    }
    if (found.size() != 1 || found.front().old_value.real() == nullptr) {
      Difference shapes = {"", context_.shapes.DescribeConnections(before, false),
                           context_.shapes.DescribeConnections(after, true)};
      if (found.empty() || shapes.old_value != shapes.new_value) found = {std::move(shapes)};
    }
    found.front().path = found.front().path.empty() ? "ConnectionGeometry"
                                                    : "ConnectionGeometry." + found.front().path;
    findings_.conditional_changes.push_back(
        {sample.other_object, WithSameEnds(std::move(found.front()), sample)});
  }

  Change WithSameEnds(Difference difference, const model::Link& link) const {
    Change change = LinkChange(std::move(difference), new_, pair_.new_object, link);
    if (link.other_object != model::kNoObject) {
      const ObjectRef other = new_.Ref(link.other_object);
      change.name = other.name.value_or(other.id);
    }
    return change;
  }

  // The same two ends, with other data.
  void ReportData(const model::Link& before, const model::Link& after) {
    std::vector<Difference> found = DifferencesOf(before, after, kMostPlacesInRelationship + 1);
    if (found.size() > kMostPlacesInRelationship) {
      Difference whole = {"", LinkDataOf(old_, before), LinkDataOf(new_, after)};
      if (whole.old_value != whole.new_value) found = {std::move(whole)};
    }
    for (Difference& difference : found)
      findings_.changes.push_back(WithSameEnds(std::move(difference), after));
    if (!SameConnection(before, after)) ReportConnection({{&before}, {&after}}, after);
  }

  const ComparerContext& context_;
  const model::CanonicalModel& old_;
  const model::CanonicalModel& new_;
  ObjectPair pair_;
  Findings& findings_;
  bool found_equal_ = false;
};

}  // namespace

bool CompareLinkData(const ComparerContext& context, ObjectPair pair,
                     Members<const model::Link*>& links, Findings& findings) {
  LinkDataComparer comparer(context, pair, findings);
  comparer.Compare(links);
  return comparer.found_equal();
}

Value LinkDataOf(const model::CanonicalModel& model, const model::Link& link) {
  const step::Layout& layout = model.table()[link.relationship].layout();
  Value::Record record = *model::Describe(model, model.table()[link.relationship]).record();
  std::erase_if(record, [&](const Value::Field& field) {
    const std::size_t slot = layout.Find(step::Symbol(field.name));
    if (field.name == "ConnectionGeometry") return true;
    return slot < layout.slots.size() &&
           (slot == (link.related ? layout.related : layout.relating) ||
            (link.other_object != model::kNoObject &&
             (slot == layout.related || slot == layout.relating)));
  });
  return record;
}

}  // namespace ifcrev::compare
