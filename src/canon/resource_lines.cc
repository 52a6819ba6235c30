#include "canon/resource_lines.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "model/value_text.h"
#include "text/printable.h"

namespace ifcrev::canon {
namespace {

class ResourceLineWriter {
 public:
  explicit ResourceLineWriter(ResourceText& text) : text_(text) {}

  void Content(const std::string& path, step::Instance instance,
               std::span<const step::Symbol> except = {}) {
    const std::size_t own_line = lines_.size();
    lines_.emplace_back();
    std::vector<std::string> fields;
    ForEachContent(instance, [&](const step::Slot& slot, step::Parameter value) {
      const bool in_title = slot.symbol == "Name" && !value.text().empty();
      if (in_title || std::count(except.begin(), except.end(), slot.symbol) > 0) return;
      if (Parts(Cat(path, ".", slot.name), slot, value)) return;
      fields.push_back(Cat(slot.name, " ", text_.Attribute(instance, slot, value)));
    });
    for (const step::Instance inverse_resource : InStableOrder(instance.inverse_resources())) {
      Reference(
          Cat(path, ".", text::Printable(inverse_resource.class_name()), NameKey(inverse_resource)),
          inverse_resource);
    }
    // Most relationships have a name, and it is bookkeeping.
    const step::Layout& layout = instance.layout();
    const std::size_t name = layout.Find("Name");
    const bool titled =
        name < layout.slots.size() && layout.slots[name].role == step::AttributeRole::kValue;
    lines_[own_line] = Cat(path, " = ", titled ? TitleOf(instance) : text::Printable(layout.name));
    if (!fields.empty()) Append(lines_[own_line], " (", absl::StrJoin(fields, ", "), ")");
  }

  void Reference(const std::string& path, step::Instance instance) {
    if (ResourceText::IsBrief(instance) || lines_.size() >= kMostLines) {
      lines_.push_back(Cat(path, " = ", text_.Mention(instance)));
    } else {
      Content(path, instance);
    }
  }

  // Gives lines to the resources that a value refers to. False if the value is better said whole.
  bool Parts(const std::string& path, const step::Slot& slot, step::Parameter value) {
    if (value.kind() == step::Parameter::Kind::kReference) {
      if (ResourceText::IsBrief(value.instance())) return false;
      Reference(path, value.instance());
      return true;
    }
    std::vector<step::Instance> members;
    for (const step::Parameter member : value) {
      if (ResourceText::IsBrief(member.instance())) return false;
      members.push_back(member.instance());
    }
    if (members.empty() || members.size() > kMostLines) return false;
    const bool unordered = (slot.unordered & 1) != 0;
    if (unordered) members = InStableOrder(std::move(members));
    for (std::size_t i = 0; i < members.size(); ++i) {
      Reference(unordered ? path + NameKey(members[i]) : Cat(path, "[", i + 1, "]"), members[i]);
    }
    return true;
  }

  Lines Finish() { return std::move(lines_); }

 private:
  // Also bounds the recursion, since each level takes a line.
  static constexpr std::size_t kMostLines = 200;

  static std::string NameKey(step::Instance instance) {
    const std::string name = instance["Name"].text();
    return name.empty() ? "" : Cat("[", model::QuotedText(name), "]");
  }

  std::vector<step::Instance> InStableOrder(std::vector<step::Instance> instances) {
    if (instances.size() < 2) return instances;
    std::vector<std::tuple<std::string, std::uint64_t, step::Index>> keys;
    keys.reserve(instances.size());
    for (const step::Instance each : instances) {
      keys.emplace_back(TitleOf(each), text_.Digest(each), each.index());
    }
    std::sort(keys.begin(), keys.end());
    const step::Table& table = instances.front().table();
    for (std::size_t i = 0; i < keys.size(); ++i) instances[i] = table[std::get<2>(keys[i])];
    return instances;
  }

  ResourceText& text_;
  Lines lines_;
};

}  // namespace

Lines ReferenceLines(ResourceText& text, const std::string& path, step::Instance instance) {
  ResourceLineWriter unfolder(text);
  unfolder.Reference(path, instance);
  return unfolder.Finish();
}

Lines ContentLines(ResourceText& text, const std::string& path, step::Instance instance,
                   std::span<const step::Symbol> except) {
  ResourceLineWriter unfolder(text);
  unfolder.Content(path, instance, except);
  return unfolder.Finish();
}

Lines AttributeLines(ResourceText& text, const std::string& path, step::Instance owner,
                     const step::Slot& slot, step::Parameter value) {
  ResourceLineWriter unfolder(text);
  if (unfolder.Parts(path, slot, value)) return unfolder.Finish();
  return {Cat(path, " = ", text.Attribute(owner, slot, value))};
}

void AppendSorted(std::vector<Lines> groups, Lines& out) {
  std::sort(groups.begin(), groups.end());
  groups.erase(std::unique(groups.begin(), groups.end()), groups.end());
  for (Lines& group : groups) std::move(group.begin(), group.end(), std::back_inserter(out));
}

}  // namespace ifcrev::canon
