#include "compare/shape/style.h"

#include <algorithm>

#include "base/strings.h"
#include "compare/shape/shape_context.h"

namespace ifcrev::compare {
namespace {

using Styles = std::vector<const shape::PresentationStyle*>;

// Sorted by hash, each once.
Styles StylesIn(const StyleSets& style_sets, bool layers) {
  Styles styles;
  for (const shape::StyleSet* style_set : style_sets) {
    std::copy_if(style_set->styles.begin(), style_set->styles.end(), std::back_inserter(styles),
                 [&](const shape::PresentationStyle* style) { return style->layer == layers; });
  }
  std::sort(styles.begin(), styles.end(), [](auto* a, auto* b) { return a->hash < b->hash; });
  styles.erase(std::unique(styles.begin(), styles.end()), styles.end());
  return styles;
}

Styles StylesNotIn(const Styles& styles, const Styles& others, const shape::Precision& precision) {
  constexpr std::size_t kMostTries = 4096;
  const auto end = others.begin() + std::min(others.size(), kMostTries);
  Styles missing;
  for (const shape::PresentationStyle* style : styles) {
    const auto by_hash = [](auto* a, auto* b) { return a->hash < b->hash; };
    if (!std::binary_search(others.begin(), others.end(), style, by_hash) &&
        std::none_of(others.begin(), end,
                     [&](auto* other) { return style->Same(*other, precision); })) {
      missing.push_back(style);
    }
  }
  return missing;
}

// Null for none, a text for one, and otherwise a list.
Value StylesValue(const Styles& styles) {
  constexpr std::size_t kMostListed = 20;
  std::vector<std::string> words;
  for (const shape::PresentationStyle* style : styles)
    words.push_back(style->layer ? style->name() : style->Description());
  std::sort(words.begin(), words.end());
  if (words.size() <= 1) return words.empty() ? Value() : Value(words.front());
  if (words.size() > kMostListed) {
    words[kMostListed] = Cat("and ", words.size() - kMostListed, " more");
    words.resize(kMostListed + 1);
  }
  return Value::List(words.begin(), words.end());
}

Change StyleAttributeChange(const shape::StyleAttribute* before,
                            const shape::StyleAttribute* after) {
  const shape::StyleAttribute& either = after != nullptr ? *after : *before;
  const auto value = [](const shape::StyleAttribute* attribute, bool brief) {
    if (attribute != nullptr) return attribute->ToValue(brief);
    return Value();
  };
  const bool brief = value(before, true) != value(after, true);
  return {.kind = ChangeKind::kStyle,
          .old_value = value(before, brief),
          .new_value = value(after, brief),
          .unit = either.unit,
          .path = either.path};
}

std::vector<Change> StyleAttributeChanges(const shape::PresentationStyle& before,
                                          const shape::PresentationStyle& after,
                                          const shape::Precision& precision) {
  std::vector<Change> changes;
  const std::vector<const shape::StyleAttribute*> lost = before.AttributesNotIn(after, precision);
  const std::vector<const shape::StyleAttribute*> gained = after.AttributesNotIn(before, precision);
  auto a = lost.begin();
  auto b = gained.begin();
  while (a != lost.end() || b != gained.end()) {
    if (b == gained.end() || (a != lost.end() && (*a)->path < (*b)->path)) {
      changes.push_back(StyleAttributeChange(*a++, nullptr));
    } else if (a == lost.end() || (*b)->path < (*a)->path) {
      changes.push_back(StyleAttributeChange(nullptr, *b++));
    } else {
      changes.push_back(StyleAttributeChange(*a++, *b++));
    }
  }
  return changes;
}

// The style among `others` that is an edited version of this one.
const shape::PresentationStyle* EditedVersion(const shape::PresentationStyle& style,
                                              const Styles& own, const Styles& others) {
  constexpr std::size_t kMostStyles = 64;
  if (own.size() > kMostStyles || others.size() > kMostStyles) return nullptr;
  const auto alike = [&](const shape::PresentationStyle* other) {
    return other->noun == style.noun && other->name() == style.name();
  };
  if (std::count_if(own.begin(), own.end(), alike) != 1 ||
      std::count_if(others.begin(), others.end(), alike) != 1) {
    return nullptr;
  }
  return *std::find_if(others.begin(), others.end(), alike);
}

void AddStyleChanges(Styles lost, Styles gained, bool layers, const shape::Precision& precision,
                     std::vector<Change>& changes) {
  constexpr std::size_t kMostAttributes = 3;
  for (const shape::PresentationStyle* style : Styles(lost)) {
    const shape::PresentationStyle* edited = EditedVersion(*style, lost, gained);
    if (edited == nullptr) continue;
    std::vector<Change> attributes = StyleAttributeChanges(*style, *edited, precision);
    if (attributes.size() > kMostAttributes && style->Description() != edited->Description())
      continue;
    attributes.resize(std::min(attributes.size(), kMostAttributes));
    for (Change& attribute : attributes) {
      const std::string name = style->name().empty() ? "" : Cat("[", style->name(), "]");
      attribute.path = Cat(layers ? "Layer" : "Styles", name, ".", attribute.path);
      changes.push_back(std::move(attribute));
    }
    std::erase(lost, style);
    std::erase(gained, edited);
  }
  if (lost.empty() && gained.empty()) return;
  changes.push_back({.kind = ChangeKind::kStyle,
                     .old_value = StylesValue(lost),
                     .new_value = StylesValue(gained),
                     .path = layers ? "Layer" : "Styles"});
}

}  // namespace

std::vector<Change> StyleSetChanges(const StyleSets& old_sets, const StyleSets& new_sets,
                                    const shape::Precision& precision) {
  std::vector<Change> changes;
  for (const bool layers : {false, true}) {
    const Styles before = StylesIn(old_sets, layers);
    const Styles after = StylesIn(new_sets, layers);
    AddStyleChanges(StylesNotIn(before, after, precision), StylesNotIn(after, before, precision),
                    layers, precision, changes);
  }
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.path < b.path; });
  return changes;
}

StyleComparer::StyleComparer(const Comparison& comparison)
    : old_cache_(comparison.old_model),
      new_cache_(comparison.new_model),
      precision_(PrecisionOf(comparison.tolerance)) {}

std::vector<Change> StyleComparer::OfMaterials(step::Instance old_material,
                                               step::Instance new_material) {
  return StyleSetChanges({old_cache_.OfMaterial(old_material)},
                         {new_cache_.OfMaterial(new_material)}, precision_);
}

}  // namespace ifcrev::compare
