#include "step/instance.h"

#include "base/strings.h"
#include "step/columns.h"
#include "step/lexer.h"
#include "step/number.h"
#include "step/table.h"
#include "step/unreadable.h"

namespace ifcrev::step {
namespace {

const char* TextOf(const Table& table, Index index) {
  return table.text().data() + table.columns().OffsetOf(index);
}

}  // namespace

std::uint64_t Instance::number() const {
  std::uint64_t number = 0;
  if (*this) ReadDigits(TextOf(*table_, index_) + 1, number);
  return number;
}

const Layout& Instance::layout() const {
  if (*this) return table_->columns().LayoutOf(index_);
  static const Layout none;
  return none;
}

Parameter Instance::parameters() const {
  if (!*this) return {};
  // Before its list an instance has only names, numbers and comments.
  for (const char* text = TextOf(*table_, index_);;) {
    text = ActiveKernel().find_list(text);
    if (*text != '/') return {table_, text};
    text = text[1] == '*' ? SkipComments(text) : text + 1;
  }
}

bool Instance::holds_unreadable() const {
  if (!*this) return false;
  const std::vector<Index>& nearest = table_->columns().nearest_unreadable;
  return !nearest.empty() && nearest[index_] != kNoIndex;
}

bool Instance::is_unreadable() const {
  return holds_unreadable() && class_name() == kUnreadableClass;
}

std::string Instance::unreadable_text() const {
  if (!is_unreadable() || layout().slots.empty()) return {};
  const Parameter text = *parameters().begin();
  return text.kind() == Parameter::Kind::kString ? text.text() : std::string();
}

std::string Instance::UnreadableName() const {
  return Cat("unreadable \"", unreadable_text(), "\"");
}

Instance Instance::FirstUnreadable() const {
  if (!holds_unreadable()) return {};
  return {table_, table_->columns().nearest_unreadable[index_]};
}

Parameter Instance::operator[](Symbol attribute) const {
  std::size_t position = layout().Find(attribute);
  if (position == layout().slots.size()) return {};
  for (const Parameter value : parameters()) {
    if (position-- == 0) return value;
  }
  return {};
}

std::span<const Reference> Instance::references() const {
  return *this ? table_->columns().ReferencesOf(index_) : std::span<const Reference>();
}

Instance Instance::Follow(Symbol attribute) const {
  const std::size_t slot = layout().Find(attribute);
  for (const Reference& reference : references()) {
    if (reference.slot == slot && reference.target != kNoIndex) return {table_, reference.target};
  }
  return {table_, kNoIndex};
}

std::vector<Instance> Instance::FollowAll(Symbol attribute) const {
  const std::size_t slot = layout().Find(attribute);
  std::vector<Instance> targets;
  for (const Reference& reference : references()) {
    if (reference.slot == slot && reference.target != kNoIndex)
      targets.emplace_back(table_, reference.target);
  }
  return targets;
}

std::vector<Instance> Instance::inverse_resources() const {
  std::vector<Instance> inverse_resources;
  if (!*this) return inverse_resources;
  for (const auto& description : table_->columns().DescriptionsOf(index_)) {
    inverse_resources.emplace_back(table_, description.second);
  }
  return inverse_resources;
}

std::uint64_t Instance::hash() const { return *this ? table_->columns().hashes[index_] : 0; }

}  // namespace ifcrev::step
