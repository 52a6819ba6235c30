#include "canon/resource_text.h"

#include <xxhash.h>

#include <algorithm>
#include <vector>

#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "canon/formatting.h"
#include "model/describe.h"
#include "model/value_text.h"

namespace ifcrev::canon {
namespace {

constexpr int kDeepestInlined = 200;
constexpr std::size_t kLongestList = 300;  // characters

std::uint64_t TextHash(std::string_view text) { return XXH3_64bits(text.data(), text.size()); }

}  // namespace

void ForEachContent(step::Instance instance,
                    absl::FunctionRef<void(const step::Slot&, step::Parameter)> visit) {
  const std::vector<step::Slot>& slots = instance.layout().slots;
  auto slot = slots.begin();
  for (const step::Parameter value : instance.parameters()) {
    if (slot == slots.end()) break;
    const bool is_default = slot->has_default && value.literal() == "ELEMENT";
    const bool spent = model::IsUnitSlot(instance, *slot);  // once the values are in SI
    if (value && slot->role == step::AttributeRole::kValue && !is_default && !spent)
      visit(*slot, value);
    ++slot;
  }
}

std::string TitleOf(step::Instance instance) {
  return model::ObjectText({.ifc_class = instance.class_name(), .name = instance["Name"].text()});
}

bool ResourceText::IsBrief(step::Instance instance) {
  const step::Role role = instance.layout().role;
  return !instance || role == step::Role::kObject || role == step::Role::kContext ||
         instance.IsA("IfcMaterial") || instance.IsA("IfcRepresentation") ||
         instance.IsA("IfcConnectionGeometry") ||
         (instance.IsA("IfcRepresentationItem") && !instance.IsA("IfcPlacement"));
}

std::string ResourceText::Mention(step::Instance instance) {
  if (!instance) return "(missing)";
  if (const model::ObjectId object = model_.ObjectOf(instance); object != model::kNoObject) {
    return ReferenceText(model_.Ref(object));
  }
  if (instance.layout().role == step::Role::kContext) {
    std::string path = instance["ContextType"].text();
    for (const std::string& part :
         {instance["ContextIdentifier"].text(), instance["TargetView"].literal()}) {
      if (!part.empty()) Append(path, "/", part);
    }
    return model::QuotedText(path);
  }
  if (instance.IsA("IfcMaterial")) {
    materials_.insert(instance.index());
    return TitleOf(instance);
  }
  if (const bool point = instance.IsA("IfcCartesianPoint"); point || instance.IsA("IfcDirection")) {
    const model::Measured tuple = model::Describe(
        model_, instance, point ? step::Symbol("Coordinates") : step::Symbol("DirectionRatios"));
    return RoundedText(tuple.value, tuple.unit);
  }
  return Cat(TitleOf(instance), " ", ShortDigest(Digest(instance)));
}

std::string ResourceText::Attribute(step::Instance owner, const step::Slot& slot,
                                    step::Parameter value) {
  return Member(owner, slot, value, 0);
}

std::string ResourceText::Member(step::Instance owner, const step::Slot& slot,
                                 step::Parameter value, unsigned level) {
  using Kind = step::Parameter::Kind;
  const Kind kind = value.inner().kind();
  if (kind == Kind::kReference) return Mention(value.instance());
  if (kind != Kind::kList) {
    const model::Measured measured = model::Describe(model_, owner, slot, value);
    return RoundedText(measured.value, measured.unit);
  }
  if (depth_ >= kDeepestInlined) return ShortDigest(model_.Hash(owner));
  ++depth_;
  std::vector<std::string> members;
  for (const step::Parameter member : value) {
    members.push_back(Member(owner, slot, member, level + 1));
  }
  --depth_;
  if (level < 8 && (slot.unordered >> level & 1) != 0) std::sort(members.begin(), members.end());
  const std::string list = Cat("(", absl::StrJoin(members, ", "), ")");
  if (list.size() <= kLongestList) return list;
  return Cat(Counted(members.size(), "value"), " ", ShortDigest(TextHash(list)));
}

std::uint64_t ResourceText::Digest(step::Instance instance) {
  // The exact hash stands in for what is too deep, and for an instance that a cycle meets again.
  const auto [known, is_new] = digests_.try_emplace(instance.index(), model_.Hash(instance));
  if (!is_new || depth_ >= kDeepestInlined) return known->second;
  ++depth_;
  std::string text = instance.class_name();
  ForEachContent(instance, [&](const step::Slot& slot, step::Parameter value) {
    Append(text, "\n", slot.name, " ", Attribute(instance, slot, value));
  });
  std::uint64_t digest = TextHash(text);
  for (const step::Instance inverse_resource : instance.inverse_resources())
    digest += Digest(inverse_resource);
  --depth_;
  return digests_[instance.index()] = digest;
}

}  // namespace ifcrev::canon
