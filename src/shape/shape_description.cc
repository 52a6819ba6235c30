#include "shape/shape_description.h"

#include <map>
#include <set>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "base/strings.h"

namespace ifcrev::shape {
namespace {

// "IfcSweptDiskSolid" as "swept disk solid", and "IfcIShapeProfileDef" as "I shape".
std::string DescribeClass(step::Instance instance) {
  std::string_view name = instance.class_name();
  if (!name.starts_with("Ifc")) return name.empty() ? "missing item" : std::string(name);
  name.remove_prefix(3);
  if (name.ends_with("ProfileDef") && name != "ProfileDef") name.remove_suffix(10);
  std::string words;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (i > 0 && absl::ascii_isupper(name[i]) && !absl::ascii_isdigit(name[i - 1])) words += ' ';
    const bool starts_word = i + 1 < name.size() && absl::ascii_islower(name[i + 1]);
    words += starts_word ? absl::ascii_tolower(name[i]) : name[i];
  }
  return words;
}

std::string DescribeExtrusion(const PlacedGeometry& piece, const Extrusion& extrusion) {
  if (!piece.item.Follow("ExtrudedDirection")) return DescribeClass(piece.item);
  const step::Instance profile = piece.item.Follow("SweptArea");
  if (profile.IsA("IfcParameterizedProfileDef")) {
    const std::string name = DescribeClass(profile);
    return Cat("extrusion of ", name.find_first_of("aeIL") == 0 ? "an " : "a ", name);
  }
  std::size_t edges = 0;
  std::size_t holes = 0;
  for (const Ring& ring : extrusion.outline)
    (ring.hole ? holes : edges) += ring.hole ? 1 : ring.path.size();
  return Cat("extrusion of ", Counted(edges, "edge"),
             holes > 0 ? " and " + Counted(holes, "hole") : "");
}

std::string DescribePiece(const PlacedGeometry& piece) {
  if (const auto* mesh = piece.as<Mesh>()) return "mesh of " + Counted(mesh->face_count(), "face");
  if (const auto* extrusion = piece.as<Extrusion>()) return DescribeExtrusion(piece, *extrusion);
  if (const auto* path = piece.as<Path>()) {
    if (piece.item.IsA("IfcPoint") || piece.item.IsA("IfcVertex")) return "point";
    if (piece.item.IsA("IfcBSplineCurve")) return "spline";
    if (path->size() > 1) return "curve of " + Counted(path->size(), "edge");
    return path->front().straight() ? "line" : "arc";
  }
  const auto* boolean = piece.as<BooleanResult>();
  if (boolean == nullptr) return DescribeClass(piece.item);
  const std::size_t count = boolean->operands.size();
  if (boolean->operation == BooleanResult::Operation::kDifference) {
    return Cat(DescribePiece(boolean->operands.front()), " with ", Counted(count - 1, "cut"));
  }
  const bool joined = boolean->operation == BooleanResult::Operation::kUnion;
  return Cat(joined ? "union of " : "intersection of ", Counted(count, "solid"));
}

// For many pieces: how many there are of each kind.
std::string CountedKinds(const Shape& shape) {
  std::map<std::string, std::size_t> counts;
  std::size_t faces = 0;
  for (const PlacedGeometry& piece : shape) {
    const auto* mesh = piece.as<Mesh>();
    if (mesh != nullptr) faces += mesh->face_count();
    ++counts[mesh != nullptr                        ? "mesh"
             : piece.as<Extrusion>() != nullptr     ? "extrusion"
             : piece.as<Path>() != nullptr          ? "curve"
             : piece.as<BooleanResult>() != nullptr ? "boolean result"
                                                    : DescribeClass(piece.item)];
  }
  std::string words;
  for (const auto& [kind, count] : counts) {
    Append(words, words.empty() ? "" : ", ",
           kind == "mesh" ? Cat(Counted(count, kind, "meshes"), " of ", Counted(faces, "face"))
                          : Counted(count, kind, kind.ends_with("s") ? kind : ""));
  }
  return words;
}

}  // namespace

std::string DescribeShape(const Shape& shape) {
  if (shape.empty()) return "no items";
  for (const PlacedGeometry& piece : shape) {
    const step::Instance damage = piece.item.FirstUnreadable();
    if (!damage) continue;
    if (damage == piece.item && shape.size() == 1) return damage.UnreadableName();
    return Cat(shape.size() == 1 ? DescribeClass(piece.item) : Counted(shape.size(), "item"),
               " with ", damage.UnreadableName());
  }
  return shape.size() == 1 ? DescribePiece(shape.front()) : CountedKinds(shape);
}

std::vector<std::string> DescribeStyles(const Shape& shape) {
  absl::flat_hash_set<const StyleSet*> seen;
  std::set<std::string> words;
  for (const PlacedGeometry& piece : shape) {
    if (!seen.insert(piece.style_set).second) continue;
    for (const PresentationStyle* style : piece.style_set->styles)
      words.insert(style->Description());
  }
  return {words.begin(), words.end()};
}

}  // namespace ifcrev::shape
