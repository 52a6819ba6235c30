#include "model/value_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "model/decimals.h"
#include "text/printable.h"

namespace ifcrev::model {
namespace {

constexpr int kAllDigits = 17;

// Enumerations are told from other text by their spelling alone.
bool LooksLikeLiteral(std::string_view text) {
  const auto allowed = [](char c) {
    return absl::ascii_isupper(c) || absl::ascii_isdigit(c) || c == '_';
  };
  return text.size() > 1 && absl::ascii_isupper(text.front()) &&
         std::all_of(text.begin(), text.end(), allowed);
}

bool HoldsOnlyNumbers(const Value& value) {
  if (const Value::List* list = value.list()) {
    return !list->empty() && std::all_of(list->begin(), list->end(), HoldsOnlyNumbers);
  }
  return value.real() != nullptr || value.integer() != nullptr;
}

// A resource of which nothing is told but its class.
bool IsBareClass(const Value& value) {
  return value.record() != nullptr && value.record()->size() == 1 && !value["class"].is_null();
}

// Writes one value at one precision.
class ValueFormatter {
 public:
  ValueFormatter(const ValueText& values, int digits, bool with_ids)
      : values_(values), digits_(digits), with_ids_(with_ids) {}

  std::string Format(const Value& value, std::string_view si) const {
    if (value.is_null()) return "(none)";
    if (const bool* truth = value.boolean()) return *truth ? "true" : "false";
    if (const std::string* text = value.text()) {
      return LooksLikeLiteral(*text) ? *text : QuotedText(*text);
    }
    if (value.record() != nullptr) return FormatRecord(value, si);
    if (HoldsOnlyNumbers(value)) {
      const DisplayUnit unit = values_.UnitFor(si);
      return Cat(FormatNumbers(value, unit), unit.symbol.empty() ? "" : " ",
                 text::Printable(unit.symbol));
    }
    std::string members;
    for (const Value& member : *value.list()) {
      Append(members, members.empty() ? "" : ", ", Format(member, si));
    }
    return value.list()->size() == 1 ? members : Cat("(", members, ")");
  }

 private:
  std::string FormatNumbers(const Value& value, const DisplayUnit& unit) const {
    if (const Value::List* list = value.list()) {
      std::string members;
      for (const Value& member : *list) {
        Append(members, members.empty() ? "" : ", ",
               IsNoise(member, 1e-9) ? "0" : FormatNumbers(member, unit));
      }
      return Cat("(", members, ")");
    }
    if (value.integer() != nullptr && unit.si.empty()) return Cat(*value.integer());
    const double number = value.real() != nullptr ? *value.real() : *value.integer();
    if (unit.si.empty() && IsNoise(value, 1e-14)) return "0";
    return NumberText((number - unit.offset) / unit.factor, DigitsFor(number, unit));
  }

  // A map coordinate keeps its millimetres, and a number with few decimals keeps them all.
  int DigitsFor(double number, const DisplayUnit& unit) const {
    const auto with_decimals = [&](double shown, int decimals) {
      if (!std::isnormal(shown)) return digits_;
      return std::max(digits_,
                      static_cast<int>(std::floor(std::log10(std::abs(shown)))) + 1 + decimals);
    };
    const double shown = (number - unit.offset) / unit.factor;
    const int least = unit.si == "m" ? with_decimals(number, 3) : digits_;
    const std::optional<int> decimals =
        digits_ >= ValueText::kUsualDigits ? FewDecimals(shown, 3) : std::nullopt;
    return decimals ? std::max(least, with_decimals(shown, *decimals)) : least;
  }

  // What is left of a zero coordinate after a rotation.
  bool IsNoise(const Value& coordinate, double least) const {
    return digits_ <= ValueText::kUsualDigits && coordinate.real() != nullptr &&
           std::abs(*coordinate.real()) < least;
  }

  std::string FormatRecord(const Value& value, std::string_view si) const {
    const Value::Record& fields = *value.record();
    if (const std::string* unit = value["unit"].text(); unit != nullptr && fields.size() == 2) {
      if (fields.front().name == "value") return Format(value["value"], *unit);
    }
    const std::string* ifc_class = value["class"].text();
    const std::string* id = value["id"].text();
    const std::string_view name_field = id != nullptr ? "name" : "Name";
    const std::string* name = ifc_class != nullptr ? value[name_field].text() : nullptr;

    std::string head = ifc_class != nullptr ? text::Printable(*ifc_class) : "";
    if (name != nullptr) Append(head, " ", QuotedText(*name));
    if (ifc_class != nullptr && id != nullptr && (with_ids_ || name == nullptr)) {
      Append(head, " ", text::Printable(*id));
    }
    std::string rest;
    for (const Value::Field& field : fields) {
      if (!with_ids_ && IsBareClass(field.value)) continue;
      const bool in_head = field.name == "class" || field.name == "id" ||
                           (name != nullptr && field.name == name_field);
      if (field.value.is_null() || (ifc_class != nullptr && in_head)) continue;
      Append(rest, rest.empty() ? "" : ", ", text::Printable(field.name), " ",
             Format(field.value, si));
    }
    if (head.empty()) return rest.empty() ? "()" : rest;
    return rest.empty() ? head : Cat(head, " (", rest, ")");
  }

  const ValueText& values_;
  int digits_;
  bool with_ids_;
};

}  // namespace

ValueText::ValueText(std::vector<DisplayUnit> units) : units_(std::move(units)) {}

std::string ValueText::Of(const Value& value, std::string_view unit, int digits) const {
  return ValueFormatter(*this, digits, false).Format(value, unit);
}

std::pair<std::string, std::string> ValueText::OfPair(const Value& old_value,
                                                      const Value& new_value,
                                                      std::string_view unit) const {
  if (old_value.text() != nullptr && new_value.text() != nullptr &&
      !(LooksLikeLiteral(*old_value.text()) && LooksLikeLiteral(*new_value.text()))) {
    return {QuotedText(*old_value.text()), QuotedText(*new_value.text())};
  }
  const auto format_both = [&](int digits, bool with_ids) {
    const ValueFormatter formatter(*this, digits, with_ids);
    return std::pair(formatter.Format(old_value, unit), formatter.Format(new_value, unit));
  };
  auto usual = format_both(kUsualDigits, false);
  if (usual.first != usual.second) return usual;
  if (auto named = format_both(kUsualDigits, true); named.first != named.second) return named;
  for (int digits = kUsualDigits + 1; digits <= kAllDigits; ++digits) {
    if (auto finer = format_both(digits, false); finer.first != finer.second) return finer;
  }
  return usual;
}

DisplayUnit ValueText::UnitFor(std::string_view si) const {
  if (si == "rad") return {"rad", "deg", std::numbers::pi / 180};
  for (const DisplayUnit& unit : units_) {
    if (unit.si == si && std::isnormal(unit.factor)) return unit;
  }
  return {std::string(si), std::string(si)};
}

std::string NumberText(double number, int digits) {
  if (number == 0) return "0";
  if (std::isnan(number)) return "NaN";
  if (std::isinf(number)) return number > 0 ? "infinity" : "-infinity";
  std::array<char, 64> buffer;
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  digits = std::clamp(digits, 1, kAllDigits);
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(number))));
  if (magnitude < -6 || magnitude > 14) {
    return {first, std::to_chars(first, last, number, std::chars_format::general, digits).ptr};
  }
  const int decimals = std::max(0, digits - 1 - magnitude);
  char* end = std::to_chars(first, last, number, std::chars_format::fixed, decimals).ptr;
  if (decimals > 0) {
    while (end[-1] == '0') --end;
    if (end[-1] == '.') --end;
  }
  return {first, end};
}

std::string QuotedText(std::string_view text) { return Cat("\"", text::Printable(text), "\""); }

std::string ObjectText(const ObjectRef& object) {
  std::string text = text::Printable(object.ifc_class);
  if (object.name && !object.name->empty()) Append(text, " ", QuotedText(*object.name));
  return text;
}

}  // namespace ifcrev::model
