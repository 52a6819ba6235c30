// One style or presentation layer, as plain attributes that compare across models and schemas.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ifcrev/value.h"
#include "model/canonical_model.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// A text, or else numbers in SI: one, the three of a colour, or a list.
struct StyleAttribute {
  std::string path;  // "SurfaceColour", "CurveFont.PatternList[1].VisibleSegmentLength"
  std::string text;
  std::vector<double> numbers;
  std::string unit;

  bool Same(const StyleAttribute& other, const Precision& precision) const;
  // A colour as "#rrggbb" if `short_colours`.
  Value ToValue(bool short_colours) const;
};

inline constexpr std::string_view kSurfaceStyle = "surface style";

struct PresentationStyle {
  bool layer = false;
  std::string noun;                        // "surface style", "layer"
  std::vector<StyleAttribute> attributes;  // sorted; what is unset or at its default is left out
  std::uint64_t hash = 0;

  // Of a presentation style, a layer assignment or a texture map.
  static PresentationStyle Of(const model::CanonicalModel& model, step::Instance instance);
  // Of one entry in a colour map.
  static PresentationStyle OfColour(const Vec3& colour, double opacity);

  bool Same(const PresentationStyle& other, const Precision& precision) const;
  // Those that the other lacks. Members of a SET have one path, and may come in any order.
  std::vector<const StyleAttribute*> AttributesNotIn(const PresentationStyle& other,
                                                     const Precision& precision) const;
  std::string name() const;
  // `surface style 'Glass' #80c0ff, 70 % transparent`
  std::string Description() const;
};

}  // namespace ifcrev::shape
