#include "shape/presentation_style.h"

#include <bit>
#include <tuple>

#include "absl/strings/str_format.h"
#include "base/strings.h"
#include "model/describe.h"
#include "shape/geometry_reader.h"
#include "step/hash.h"

namespace ifcrev::shape {
namespace {

using step::Parameter;

class StyleAttributeReader {
 public:
  StyleAttributeReader(const model::CanonicalModel& model, std::vector<StyleAttribute>& attributes)
      : model_(model), attributes_(attributes), budget_(model.table()) {}

  void Add(step::Instance instance, const std::string& path) {
    const Budget::Step step(budget_);
    if (!step || !instance || attributes_.size() > kMostAttributes) return;
    if (instance.IsA("IfcColourRgb")) {
      attributes_.push_back({.path = path});
      instance.parameters().AppendReals(attributes_.back().numbers);
      return;
    }
    auto slot = instance.layout().slots.begin();
    for (const Parameter value : instance.parameters()) {
      if (slot == instance.layout().slots.end()) break;
      // Exporters put pen numbers and the like into the names of a style's parts.
      const bool inner_name =
          slot->symbol == "Name" && !path.empty() &&
          (instance.IsA("IfcPresentationStyle") || instance.IsA("IfcCurveStyleFont"));
      if (slot->role == step::AttributeRole::kValue && !inner_name && !IsDefault(*slot, value)) {
        // The parts of a surface style have attributes of distinct names.
        const bool plain = instance.IsA("IfcSurfaceStyle") && slot->symbol == "Styles";
        Add(instance, *slot, value, plain ? path : Cat(path, path.empty() ? "" : ".", slot->name));
      }
      ++slot;
    }
  }

 private:
  static constexpr std::size_t kMostAttributes = 100'000;

  static bool IsDefault(const step::Slot& slot, Parameter value) {
    if (slot.symbol == "Transparency") return value.real() == 0;
    return !value || (slot.symbol == "ReflectanceMethod" && value.literal() == "NOTDEFINED");
  }

  void Add(step::Instance owner, const step::Slot& slot, Parameter value, const std::string& path) {
    const Budget::Step step(budget_);
    if (!step) return;
    switch (value.inner().kind()) {
      case Parameter::Kind::kReference:
        return Add(value.instance(), path);
      case Parameter::Kind::kLiteral:
        return attributes_.push_back({path, value.literal()});
      case Parameter::Kind::kString:
      case Parameter::Kind::kBinary:
        if (std::string text = value.text(); !text.empty()) attributes_.push_back({path, text});
        return;
      default:
        break;
    }
    if (!HoldsNumbers(value)) {
      std::size_t position = 0;
      for (const Parameter member : value) {
        Add(owner, slot, member, slot.unordered != 0 ? path : Cat(path, "[", ++position, "]"));
      }
      return;
    }
    const model::Scale scale = value.kind() == Parameter::Kind::kTyped
                                   ? model::ScaleOf(model_, owner, slot, value)
                                   : model::ScaleOf(model_, owner, slot);
    attributes_.push_back({.path = path, .unit = scale.si});
    value.AppendReals(attributes_.back().numbers);
    for (double& number : attributes_.back().numbers) number = scale.ToSi(number);
  }

  static bool HoldsNumbers(Parameter value) {
    while (value.begin() != value.end()) value = *value.begin();
    const Parameter::Kind kind = value.inner().kind();
    return kind == Parameter::Kind::kReal || kind == Parameter::Kind::kInteger;
  }

  const model::CanonicalModel& model_;
  std::vector<StyleAttribute>& attributes_;
  Budget budget_;
};

PresentationStyle Sealed(PresentationStyle style) {
  const auto bits = [](double number) { return std::bit_cast<std::uint64_t>(number + 0.0); };
  std::sort(style.attributes.begin(), style.attributes.end(),
            [&](const StyleAttribute& a, const StyleAttribute& b) {
              if (a.path != b.path || a.text != b.text) {
                return std::tie(a.path, a.text) < std::tie(b.path, b.text);
              }
              return std::lexicographical_compare(
                  a.numbers.begin(), a.numbers.end(), b.numbers.begin(), b.numbers.end(),
                  [&](double x, double y) { return bits(x) < bits(y); });
            });
  style.hash = step::HashText(style.noun);
  for (const StyleAttribute& attribute : style.attributes) {
    style.hash = step::Mix(step::Mix(style.hash, step::HashText(attribute.path)),
                           step::HashText(attribute.text));
    for (const double number : attribute.numbers) style.hash = step::Mix(style.hash, bits(number));
  }
  return style;
}

std::string NounOf(step::Instance instance) {
  if (instance.IsA("IfcPresentationLayerAssignment")) return "layer";
  if (instance.IsA("IfcSurfaceStyle")) return std::string(kSurfaceStyle);
  if (instance.IsA("IfcCurveStyle")) return "curve style";
  if (instance.IsA("IfcFillAreaStyle")) return "fill style";
  if (instance.IsA("IfcTextStyle")) return "text style";
  return instance.IsA("IfcTextureCoordinate") ? "texture map" : instance.class_name();
}

bool IsColour(const StyleAttribute& attribute) {
  return attribute.numbers.size() == 3 &&
         (attribute.path.ends_with("Colour") || attribute.path == "FillStyles");
}

std::string HexColour(const StyleAttribute& attribute) {
  std::string text = "#";
  for (const double part : attribute.numbers) {
    absl::StrAppendFormat(&text, "%02x", part > 0 ? std::lround(std::min(part, 1.0) * 255) : 0);
  }
  return text;
}

}  // namespace

bool StyleAttribute::Same(const StyleAttribute& other, const Precision& precision) const {
  const auto near = [&](double a, double b) {
    const double plain = precision.relative * std::max({1.0, std::abs(a), std::abs(b)});
    return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) ||
           std::abs(a - b) <= (unit == "rad" ? precision.angle : plain);
  };
  return path == other.path && text == other.text && unit == other.unit &&
         std::equal(numbers.begin(), numbers.end(), other.numbers.begin(), other.numbers.end(),
                    near);
}

Value StyleAttribute::ToValue(bool short_colours) const {
  constexpr std::size_t kLongestList = 12;
  constexpr std::size_t kLongestText = 1000;
  if (numbers.empty()) {
    return text.size() > kLongestText ? Counted(text.size(), "character") : text;
  }
  if (short_colours && IsColour(*this)) return HexColour(*this);
  if (numbers.size() == 1) return numbers.front();
  if (numbers.size() > kLongestList) return Counted(numbers.size(), "number");
  return Value::List(numbers.begin(), numbers.end());
}

PresentationStyle PresentationStyle::Of(const model::CanonicalModel& model,
                                        step::Instance instance) {
  PresentationStyle style{.layer = instance.IsA("IfcPresentationLayerAssignment"),
                          .noun = NounOf(instance)};
  StyleAttributeReader(model, style.attributes).Add(instance, "");
  return Sealed(std::move(style));
}

PresentationStyle PresentationStyle::OfColour(const Vec3& colour, double opacity) {
  PresentationStyle style{.noun = "face colour",
                          .attributes = {{"Colour", "", {colour.x, colour.y, colour.z}}}};
  if (opacity != 1) style.attributes.push_back({"Transparency", "", {1 - opacity}});
  return Sealed(std::move(style));
}

std::vector<const StyleAttribute*> PresentationStyle::AttributesNotIn(
    const PresentationStyle& other, const Precision& precision) const {
  constexpr std::size_t kMostTries = 64;
  std::vector<const StyleAttribute*> missing;
  std::vector<bool> taken(other.attributes.size());
  std::size_t first = 0;
  for (const StyleAttribute& attribute : attributes) {
    while (first < taken.size() && (taken[first] || other.attributes[first].path < attribute.path))
      ++first;
    const std::size_t end = std::min(taken.size(), first + kMostTries);
    std::size_t i = first;
    while (i < end && (taken[i] || !attribute.Same(other.attributes[i], precision))) ++i;
    if (i < end) {
      taken[i] = true;
    } else {
      missing.push_back(&attribute);
    }
  }
  return missing;
}

bool PresentationStyle::Same(const PresentationStyle& other, const Precision& precision) const {
  return noun == other.noun && attributes.size() == other.attributes.size() &&
         AttributesNotIn(other, precision).empty();
}

std::string PresentationStyle::name() const {
  for (const StyleAttribute& attribute : attributes) {
    if (attribute.path == "Name") return attribute.text;
  }
  return {};
}

std::string PresentationStyle::Description() const {
  std::string words = noun;
  if (!name().empty()) Append(words, " '", name(), "'");
  for (const StyleAttribute& attribute : attributes) {
    if (IsColour(attribute) && (attribute.path == "SurfaceColour" || noun != kSurfaceStyle)) {
      if (!words.ends_with(HexColour(attribute))) Append(words, " ", HexColour(attribute));
    } else if (attribute.path == "Transparency" && attribute.numbers.size() == 1) {
      Append(words, ", ", attribute.numbers.front() * 100, " % transparent");
    } else if (attribute.path.starts_with("Textures") && !words.ends_with(", textured")) {
      words += ", textured";
    }
  }
  return words;
}

}  // namespace ifcrev::shape
