#include "shape_file/geometry_step_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "shape_file/fallback_geometry.h"

namespace ifcrev::shape_file {
namespace {

constexpr int kDeepestList = 8;

// Twelve digits hold a hundredth of a millimetre on a map, and drop the noise that packs badly.
void AppendReal(double number, std::string& out) {
  constexpr int kDigits = 12;
  constexpr double kNoise = 1e-13;
  if (!shape::IsKnown(number) || std::abs(number) < kNoise) number = 0;
  std::array<char, 32> buffer{};
  char* const begin = buffer.data();
  char* const end =
      std::to_chars(begin, begin + buffer.size(), number, std::chars_format::general, kDigits).ptr;
  char* const exponent = std::find(begin, end, 'e');
  out.append(begin, exponent);
  if (std::find(begin, exponent, '.') == exponent) out += '.';
  if (exponent != end) out.append("E").append(exponent + 1, end);
}

// web-ifc heeds a unit's factor, and tells degrees by their name.
std::string AddUnit(GeometryStepWriter& writer, std::string_view type, std::string_view si_name,
                    std::string_view name, double factor) {
  std::string si = writer.Add(Cat("IFCSIUNIT(*,.", type, "UNIT.,$,.", si_name, ".)"));
  if (factor == 1) return si;
  std::string measure = Cat("IFCMEASUREWITHUNIT(IFC", type, "MEASURE(");
  AppendReal(factor, measure);
  measure = writer.Add(Cat(measure, "),", si, ")"));
  return writer.Add(Cat("IFCCONVERSIONBASEDUNIT($,.", type, "UNIT.,'", name, "',", measure, ")"));
}

}  // namespace

void AppendItem(std::string& list, std::string_view item) {
  Append(list, list.empty() ? "" : ",", item);
}

GeometryStepWriter::GeometryStepWriter(const model::CanonicalModel& model) : reader_(model) {
  const std::string length = AddUnit(*this, "LENGTH", "METRE", "unit", reader_.metres_per_unit());
  const std::string angle =
      AddUnit(*this, "PLANEANGLE", "RADIAN", "DEGREE", reader_.radians_per_unit());
  const std::string units = Add(Cat("IFCUNITASSIGNMENT((", length, ",", angle, "))"));
  const std::string origin = Add("IFCCARTESIANPOINT((0.,0.,0.))");
  const std::string axes = Add(Cat("IFCAXIS2PLACEMENT3D(", origin, ",$,$)"));
  context_ = Add(Cat("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,", axes, ",$)"));
  Add(Cat("IFCPROJECT('',$,$,$,$,$,$,(", context_, "),", units, ")"));
}

std::string GeometryStepWriter::Copy(step::Instance instance) {
  std::string reference = Refer(instance);
  while (!unwritten_.empty()) {
    const auto [next, number] = unwritten_.back();
    unwritten_.pop_back();
    const std::string text = TextOf(next);
    Append(text_, "#", number, "=", text, ";\n");
  }
  return reference;
}

std::string GeometryStepWriter::Add(std::string_view text) {
  Append(text_, "#", next_, "=", text, ";\n");
  return Cat("#", next_++);
}

std::string GeometryStepWriter::Coordinates(const shape::Vec3& point) const {
  return Ratios(point / reader_.metres_per_unit());
}

std::string GeometryStepWriter::Ratios(const shape::Vec3& direction) {
  std::string text;
  for (int axis = 0; axis < 3; ++axis) {
    text += axis == 0 ? '(' : ',';
    AppendReal(direction[axis], text);
  }
  return text + ')';
}

std::string GeometryStepWriter::Body(std::string_view list) const {
  return Cat("IFCSHAPEREPRESENTATION(", context_, ",'Body','',", list, ")");
}

void GeometryStepWriter::Keep() {
  text_.clear();
  unkept_.clear();
}

void GeometryStepWriter::Discard() {
  for (const std::uint64_t hash : unkept_) numbers_.erase(hash);
  Keep();
}

std::string GeometryStepWriter::Refer(step::Instance instance) {
  if (!instance || instance.layout().role != step::Role::kResource) return "$";
  const auto [found, is_new] = numbers_.try_emplace(instance.hash(), next_);
  if (is_new) {
    unkept_.push_back(found->first);
    unwritten_.emplace_back(instance, next_++);
  }
  return Cat("#", found->second);
}

std::string GeometryStepWriter::TextOf(step::Instance instance) {
  std::string text;
  // web-ifc draws only the representations that are called Body, also inside a mapped item.
  if (instance.IsA("IfcRepresentation")) {
    AppendValue(instance["Items"], 0, text);
    return Body(text);
  }
  text = FallbackGeometry(instance, reader_, alignments_, *this);
  if (!text.empty()) return text;
  text = absl::AsciiStrToUpper(instance.class_name());
  AppendValue(instance.parameters(), 0, text);
  return text;
}

void GeometryStepWriter::AppendValue(step::Parameter value, int depth, std::string& out) {
  using Kind = step::Parameter::Kind;
  switch (depth > kDeepestList ? Kind::kNull : value.kind()) {
    case Kind::kDerived:
      out += '*';
      break;
    case Kind::kInteger:
      Append(out, value.integer());
      break;
    case Kind::kReal:
      AppendReal(value.real(), out);
      break;
    case Kind::kLiteral:
      Append(out, ".", value.literal(), ".");
      break;
    case Kind::kReference:
      out += Refer(value.instance());
      break;
    case Kind::kTyped:
      Append(out, absl::AsciiStrToUpper(ToAbsl(value.type_name())), "(");
      AppendValue(value.inner(), depth + 1, out);
      out += ')';
      break;
    case Kind::kList:
      out += '(';
      for (const step::Parameter member : value) {
        if (out.back() != '(') out += ',';
        AppendValue(member, depth + 1, out);
      }
      out += ')';
      break;
    case Kind::kString:
      out += "''";
      break;
    case Kind::kNull:
    case Kind::kBinary:
    case Kind::kUnreadable:
      out += '$';
      break;
  }
}

}  // namespace ifcrev::shape_file
