#include "compare/structure.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "compare/geometric_values.h"
#include "model/describe.h"
#include "step/attribute_roles.h"

namespace ifcrev::compare {
namespace {

constexpr int kDeepestPath = 24;
constexpr std::size_t kMostInOneAttribute = 12;

std::string Joined(std::string_view path, std::string_view name) {
  return Cat(path, path.empty() || name.empty() || name.starts_with('[') ? "" : ".", name);
}

// What a member of a SET goes by in a path. Empty if it has no name.
std::string MemberName(step::Instance member) {
  return member[member.IsA("IfcGridAxis") ? step::Symbol("AxisTag") : step::Symbol("Name")].text();
}

// As model::Describe, but a curve's parameter is the angle or length that it stands for.
model::Measured DescribeSide(const model::CanonicalModel& model, step::Instance owner,
                             const SlotSide& side, step::Parameter value) {
  if (side.slot == nullptr) return {};
  const bool single = value.kind() == step::Parameter::Kind::kList && value.size() == 1;
  const step::Parameter typed = single ? *value.begin() : value;
  if (typed.type() != nullptr ? typed.type()->name == "IfcParameterValue"
                              : typed && IsParameterSlot(*side.slot)) {
    const model::Scale scale = ComparableScale(model, owner, *side.slot, typed);
    if (!scale.si.empty()) return {scale.ToSi(typed.inner().real()), scale.si};
  }
  return model::Describe(model, owner, *side.slot, value);
}

// What a member of a LIST goes by in a path: a grid axis by its tag, all else by its position.
std::string PlaceInList(step::Instance before, step::Instance after, std::size_t position) {
  const std::string tag = after.IsA("IfcGridAxis") ? MemberName(after) : "";
  return !tag.empty() && tag == MemberName(before) ? tag : Cat(position);
}

// Whether two lists have members of the same names, and no name twice.
bool HaveSameNames(step::Parameter a, step::Parameter b) {
  const auto names = [](step::Parameter list) {
    std::set<std::string> distinct;
    for (const step::Parameter member : list) distinct.insert(MemberName(member.instance()));
    distinct.erase("");
    return distinct;
  };
  return a.size() == b.size() && names(a).size() == a.size() && names(a) == names(b);
}

// Descends into what is unequal, and records the places where that ends.
class DifferenceFinder {
 public:
  DifferenceFinder(Equality& equality, std::size_t most)
      : equality_(equality), comparison_(equality.comparison()), most_(most) {}

  std::vector<Difference> Take() { return std::move(found_); }

  // For instances that are known to differ.
  void InInstances(const std::string& path, step::Instance a, step::Instance b) {
    const std::size_t before = found_.size();
    // Another material is one change, however many of its values differ.
    const bool replaced = !a || !b || b.is_unreadable() || b.layout().role == step::Role::kObject ||
                          b.layout().role == step::Role::kRelationship ||
                          !equality_.Layouts(a, b).same_class || b.IsA("IfcDirection") ||
                          (b.IsA("IfcMaterial") && MemberName(a) != MemberName(b));
    if (!replaced && depth_ < kDeepestPath && !full()) InContent(path, a, b, {});
    if (found_.size() != before) return;
    if (a.IsA("IfcDirection") && b.IsA("IfcDirection")) {
      return AddDifference(path, model::Describe(comparison_.old_model, a, "DirectionRatios"),
                           model::Describe(comparison_.new_model, b, "DirectionRatios"));
    }
    AddDifference(path, {model::Describe(comparison_.old_model, a)},
                  {model::Describe(comparison_.new_model, b)});
  }

  void InContent(const std::string& path, step::Instance a, step::Instance b,
                 std::span<const step::Symbol> except) {
    const LayoutPair& layouts = equality_.Layouts(a, b);
    const Decoded before(a);
    const Decoded after(b);
    ++depth_;
    for (const SlotPair& slots : layouts.slots) {
      if (full() || std::find(except.begin(), except.end(), slots.slot().symbol) != except.end())
        continue;
      InValues(Joined(path, slots.slot().name), {a, b, layouts, slots}, before[slots.old_side],
               after[slots.new_side], 0);
    }
    Members<step::Instance> inverse_resources = {ContentInverseResources(a),
                                                 ContentInverseResources(b)};
    equality_.RemoveEqual(inverse_resources);
    if (!inverse_resources.empty()) {
      const step::Instance first =
          (inverse_resources.new_members.empty() ? inverse_resources.old_members
                                                 : inverse_resources.new_members)
              .front();
      InSet(Joined(path, first.class_name().ends_with("Properties") ? "HasProperties"
                                                                    : first.class_name()),
            inverse_resources, false);
    }
    --depth_;
  }

  void InValues(const std::string& path, const AttributePair& attribute, step::Parameter a,
                step::Parameter b, int level) {
    if (full() || equality_.Values(attribute, a, b, level)) return;
    if (a.instance() && b.instance()) return InInstances(path, a.instance(), b.instance());
    const std::size_t before = found_.size();
    if (HoldsParts(a) && HoldsParts(b) && level < kDeepestPath)
      InLists(path, attribute, a, b, level);
    if (found_.size() == before) Whole(path, attribute, a, b);
  }

  void Whole(const std::string& path, const AttributePair& attribute, step::Parameter a,
             step::Parameter b) {
    AddDifference(
        path, DescribeSide(comparison_.old_model, attribute.old_owner, attribute.slots.old_side, a),
        DescribeSide(comparison_.new_model, attribute.new_owner, attribute.slots.new_side, b));
  }

 private:
  bool full() const { return found_.size() >= most_; }

  // Whether it is a list of instances or of lists. A list of numbers or words reads best whole.
  static bool HoldsParts(step::Parameter value) {
    if (value.begin() == value.end()) return false;
    const step::Parameter::Kind kind = (*value.begin()).inner().kind();
    return kind == step::Parameter::Kind::kReference || kind == step::Parameter::Kind::kList;
  }

  void InLists(const std::string& path, const AttributePair& attribute, step::Parameter a,
               step::Parameter b, int level) {
    // In a LIST without order, positions still tell which grid axis was given another tag.
    const bool is_list = step::IsUnorderedList(attribute.slots.slot());
    if (level == 0 && attribute.slots.IsUnordered(0) && (!is_list || HaveSameNames(a, b))) {
      Members<step::Instance> sides;
      for (const step::Parameter member : a) sides.old_members.push_back(member.instance());
      for (const step::Parameter member : b) sides.new_members.push_back(member.instance());
      const bool single =
          !is_list && sides.old_members.size() == 1 && sides.new_members.size() == 1;
      equality_.RemoveEqual(sides);
      return InSet(path, sides, single);
    }
    if (a.size() != b.size()) return;
    std::size_t position = 0;
    for (auto before = a.begin(), after = b.begin(); before != a.end() && !full();
         ++before, ++after) {
      const std::string place = PlaceInList((*before).instance(), (*after).instance(), ++position);
      InValues(Cat(path, "[", place, "]"), attribute, *before, *after, level + 1);
    }
  }

  // For members that have no equal. Those of one name are a pair, and so are the last two.
  void InSet(const std::string& path, const Members<step::Instance>& sides, bool single) {
    std::map<std::string, Members<step::Instance>> by_name;
    for (const step::Instance member : sides.old_members)
      by_name[MemberName(member)].old_members.push_back(member);
    for (const step::Instance member : sides.new_members)
      by_name[MemberName(member)].new_members.push_back(member);
    if (single && !sides.old_members.empty() && !sides.new_members.empty()) by_name = {{"", sides}};
    for (const auto& [name, members] : by_name) {
      const std::string place = name.empty() ? path : Cat(path, "[", name, "]");
      if (members.old_members.size() == 1 && members.new_members.size() == 1) {
        InInstances(place, members.old_members.front(), members.new_members.front());
      } else {
        AddDifference(place, {DescribeAll(comparison_.old_model, members.old_members)},
                      {DescribeAll(comparison_.new_model, members.new_members)});
      }
    }
  }

  void AddDifference(const std::string& path, const model::Measured& before,
                     const model::Measured& after) {
    if (!full()) found_.push_back(Difference::Of(path, before, after));
  }

  Equality& equality_;
  const Comparison& comparison_;
  std::size_t most_;
  int depth_ = 0;
  std::vector<Difference> found_;
};

}  // namespace

Value DescribeAll(const model::CanonicalModel& model, std::vector<step::Instance> instances) {
  constexpr std::size_t kMostDescribed = 20;
  if (instances.size() <= 1)
    return instances.empty() ? Value() : model::Describe(model, instances.front());
  std::sort(instances.begin(), instances.end(),
            [](step::Instance a, step::Instance b) { return a.hash() < b.hash(); });
  Value::List described;
  for (std::size_t i = 0; i < std::min(instances.size(), kMostDescribed); ++i)
    described.push_back(model::Describe(model, instances[i]));
  model::SortValues(described);
  if (instances.size() > kMostDescribed)
    described.emplace_back(Cat("and ", instances.size() - kMostDescribed, " more"));
  return described;
}

Difference Difference::Of(std::string path, const model::Measured& before,
                          const model::Measured& after) {
  if (before.unit == after.unit || after.value.is_null())
    return {std::move(path), before.value, after.value, before.unit};
  if (before.value.is_null()) return {std::move(path), before.value, after.value, after.unit};
  return {std::move(path), before.Nested(), after.Nested()};
}

Change Difference::ToChange(ChangeKind kind, std::string_view prefix) && {
  return {.kind = kind,
          .old_value = std::move(old_value),
          .new_value = std::move(new_value),
          .unit = std::move(unit),
          .path = Joined(prefix, path)};
}

bool StructureComparer::Equal(step::Instance old_instance, step::Instance new_instance) {
  return equality_.Instances(old_instance, new_instance);
}

bool StructureComparer::Equal(step::Instance old_owner, step::Instance new_owner,
                              step::Symbol attribute) {
  const LayoutPair& layouts = equality_.Layouts(old_owner, new_owner);
  for (const SlotPair& slots : layouts.slots) {
    if (slots.slot().symbol != attribute) continue;
    const step::Parameter before =
        slots.old_side.slot != nullptr ? old_owner[slots.old_side.slot->symbol] : step::Parameter();
    return equality_.Values({old_owner, new_owner, layouts, slots}, before, new_owner[attribute]);
  }
  return true;
}

std::vector<Difference> StructureComparer::Differences(step::Instance old_instance,
                                                       step::Instance new_instance,
                                                       std::size_t most,
                                                       std::span<const step::Symbol> except) {
  DifferenceFinder finder(equality_, most);
  const step::Role role = new_instance.layout().role;
  const bool by_attributes =
      role != step::Role::kResource && role != step::Role::kPropertyDefinition;
  if (old_instance && new_instance &&
      (by_attributes ||
       (!except.empty() && equality_.Layouts(old_instance, new_instance).same_class))) {
    finder.InContent("", old_instance, new_instance, except);
  } else if (!Equal(old_instance, new_instance)) {
    finder.InInstances("", old_instance, new_instance);
  }
  return finder.Take();
}

std::vector<Difference> StructureComparer::Differences(const AttributePair& attribute,
                                                       step::Parameter old_value,
                                                       step::Parameter new_value) {
  DifferenceFinder parts(equality_, kMostInOneAttribute + 1);
  parts.InValues(attribute.slots.slot().name, attribute, old_value, new_value, 0);
  std::vector<Difference> found = parts.Take();
  if (found.size() <= kMostInOneAttribute) return found;
  DifferenceFinder whole(equality_, 1);
  whole.Whole(attribute.slots.slot().name, attribute, old_value, new_value);
  // The descriptions may be cut short before they differ, so the first place stays.
  return {std::move(found.front()), std::move(whole.Take().front())};
}

}  // namespace ifcrev::compare
