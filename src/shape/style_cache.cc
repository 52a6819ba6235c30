#include "shape/style_cache.h"

#include "step/hash.h"

namespace ifcrev::shape {

bool StyleSet::Same(const StyleSet& other, const Precision& precision) const {
  const auto within = [&](const StyleSet& part, const StyleSet& whole) {
    return std::all_of(part.styles.begin(), part.styles.end(), [&](const PresentationStyle* style) {
      return std::any_of(whole.styles.begin(), whole.styles.end(),
                         [&](const PresentationStyle* theirs) {
                           return style->hash == theirs->hash || style->Same(*theirs, precision);
                         });
    });
  };
  return hash == other.hash || (within(*this, other) && within(other, *this));
}

const StyleSet* StyleCache::Empty() {
  static const StyleSet plain;
  return &plain;
}

const PresentationStyle* StyleCache::Keep(PresentationStyle style) {
  const auto [entry, is_new] = styles_.try_emplace(style.hash);
  if (is_new) entry->second = std::move(style);
  return &entry->second;
}

const StyleSet* StyleCache::Keep(std::vector<const PresentationStyle*> styles) {
  if (styles.empty()) return Empty();
  std::sort(styles.begin(), styles.end(), [](auto* a, auto* b) { return a->hash < b->hash; });
  styles.erase(std::unique(styles.begin(), styles.end()), styles.end());
  std::uint64_t hash = 0;
  for (const PresentationStyle* style : styles) hash = step::Mix(hash, style->hash);
  return &style_sets_.try_emplace(hash, StyleSet{std::move(styles), hash}).first->second;
}

const StyleSet* StyleCache::Join(const StyleSet* a, const StyleSet* b) {
  if (a == b || b == Empty()) return a;
  if (a == Empty()) return b;
  return Join({a, b});
}

const StyleSet* StyleCache::Join(std::vector<const StyleSet*> style_sets) {
  std::erase(style_sets, Empty());
  style_sets.erase(std::unique(style_sets.begin(), style_sets.end()), style_sets.end());
  if (style_sets.size() == 1) return style_sets.front();
  std::vector<const PresentationStyle*> styles;
  for (const StyleSet* style_set : style_sets)
    styles.insert(styles.end(), style_set->styles.begin(), style_set->styles.end());
  return Keep(std::move(styles));
}

const StyleSet* StyleCache::SurfaceOf(const StyleSet* style_set) {
  std::vector<const PresentationStyle*> styles = style_set->styles;
  std::erase_if(styles,
                [](const PresentationStyle* style) { return style->noun != kSurfaceStyle; });
  return Keep(std::move(styles));
}

const StyleSet* StyleCache::GivenBy(step::Instance inverse_resource) {
  const StyleSet*& style_set = given_[inverse_resource.hash()];
  if (style_set != nullptr) return style_set;
  std::vector<const PresentationStyle*> styles;
  const auto add = [&](step::Instance source) {
    styles.push_back(Keep(PresentationStyle::Of(model_, source)));
  };
  if (inverse_resource.IsA("IfcStyledItem")) {
    for (const step::Instance style : inverse_resource.FollowAll("Styles")) {
      if (!style.IsA("IfcPresentationStyleAssignment")) {
        add(style);
        continue;
      }
      for (const step::Instance wrapped : style.FollowAll("Styles")) add(wrapped);
    }
  } else if (inverse_resource.IsA("IfcPresentationLayerAssignment") ||
             inverse_resource.IsA("IfcTextureCoordinate")) {
    add(inverse_resource);
  }
  return style_set = Keep(std::move(styles));
}

const StyleSet* StyleCache::Of(step::Instance described) {
  const std::vector<step::Instance> inverse_resources = described.inverse_resources();
  if (inverse_resources.size() <= 1)
    return inverse_resources.empty() ? Empty() : GivenBy(inverse_resources.front());
  std::vector<const StyleSet*> style_sets;
  style_sets.reserve(inverse_resources.size());
  for (const step::Instance inverse_resource : inverse_resources)
    style_sets.push_back(GivenBy(inverse_resource));
  return Join(std::move(style_sets));
}

const StyleSet* StyleCache::OfMaterial(step::Instance material) {
  std::vector<const StyleSet*> style_sets;
  for (const step::Instance definition : material.inverse_resources()) {
    for (const step::Instance representation : definition.FollowAll("Representations")) {
      style_sets.push_back(Of(representation));
      for (const step::Instance item : representation.FollowAll("Items")) {
        style_sets.push_back(GivenBy(item));
      }
    }
  }
  return Join(std::move(style_sets));
}

std::vector<const StyleSet*> StyleCache::FaceColours(step::Instance face_set) {
  std::vector<const StyleSet*> faces;
  for (const step::Instance map : face_set.inverse_resources()) {
    if (!map.IsA("IfcIndexedColourMap")) continue;
    std::vector<double> parts;
    std::vector<std::int64_t> indices;
    map.Follow("Colours")["ColourList"].AppendReals(parts);
    map["ColourIndex"].AppendIntegers(indices);
    const double opacity = map["Opacity"].real(1);
    std::vector<const StyleSet*> palette(parts.size() / 3);
    faces.resize(std::max(faces.size(), indices.size()), Empty());
    for (std::size_t face = 0; face < indices.size(); ++face) {
      const std::size_t entry = static_cast<std::size_t>(indices[face]) - 1;
      if (entry >= palette.size()) continue;
      if (palette[entry] == nullptr) {
        const Vec3 colour(parts[3 * entry], parts[3 * entry + 1], parts[3 * entry + 2]);
        palette[entry] = Keep(std::vector{Keep(PresentationStyle::OfColour(colour, opacity))});
      }
      faces[face] = Join(faces[face], palette[entry]);
    }
  }
  return faces;
}

}  // namespace ifcrev::shape
