#include "shape/items.h"

#include <map>
#include <optional>
#include <string>

#include "shape/curves.h"
#include "shape/directrix.h"
#include "shape/faces.h"
#include "shape/path_parts.h"

namespace ifcrev::shape {
namespace {

template <typename Content>
PlacedGeometry PieceOf(Content content, step::Instance item, const StyleSet* style_set,
                       const Transform& place = {}) {
  return {std::make_shared<const Geometry>(Geometry{std::move(content)}), place, item, style_set};
}

class ItemReader {
 public:
  ItemReader(GeometryReader& reader, StyleCache& style_cache)
      : reader_(reader), style_cache_(style_cache), budget_(reader.model().table()) {}

  bool exhausted() const { return budget_.spent(); }

  void Append(step::Instance item, const StyleSet* style_set, Shape& shape) {
    const Budget::Step step(budget_);
    if (!step) return;
    budget_.Spend(kCostOfItem);
    style_set = style_cache_.Join(style_set, style_cache_.Of(item));
    if (item.IsA("IfcGeometricSet")) {
      for (const step::Instance element : item.FollowAll("Elements"))
        Append(element, style_set, shape);
    } else if (const step::Instance inner = Wrapped(item)) {
      Append(inner, style_set, shape);
    } else if (std::optional<PlacedGeometry> piece = Solid(item, style_set)) {
      shape.push_back(*std::move(piece));
    } else if (std::optional<Faces> faces = ReadFaces(reader_, item, budget_)) {
      AppendByStyleSet(*std::move(faces), item, style_set, shape);
    } else if (std::optional<Path> path = ReadCurve(reader_, item, budget_)) {
      shape.push_back(PieceOf(*std::move(path), item, style_set));
    } else {
      shape.push_back(ByDefinition(item, style_set));
    }
  }

 private:
  static constexpr std::size_t kCostOfItem = 5;

  // IFC2X3 lists annotation occurrences, which are styled items, in place of their geometry.
  static step::Instance Wrapped(step::Instance item) {
    return item.IsA("IfcStyledItem") ? item.Follow("Item") : item.Follow("TreeRootExpression");
  }

  std::optional<PlacedGeometry> Solid(step::Instance item, const StyleSet* style_set) {
    if (item.IsA("IfcBooleanResult")) return Boolean(item, style_set);
    if (item.IsA("IfcHalfSpaceSolid")) return Half(item, style_set);
    std::optional<Extrusion> extrusion = ExtrusionOf(item);
    if (!extrusion || !IsKnown(extrusion->sweep) || !IsKnown(extrusion->outline.front().path))
      return {};
    const Transform place = item.IsA("IfcBoundingBox")
                                ? Transform{.origin = reader_.Point(item.Follow("Corner"))}
                                : reader_.Axes(item.Follow("Position"));
    if (!place.known()) return {};
    return PieceOf(*std::move(extrusion), item, style_set, place);
  }

  std::optional<Extrusion> ExtrusionOf(step::Instance item) {
    const auto size = [&](step::Symbol attribute) { return reader_.Length(item, attribute); };
    if (const step::Instance direction = item.Follow("ExtrudedDirection")) {
      const step::Instance area = item.Follow("SweptArea");
      const step::Instance profile = area ? area : item.Follow("SweptCurve");
      std::optional<Outline> outline = ReadProfile(reader_, profile, budget_);
      if (!outline || item.Follow("EndSweptArea")) return {};
      const bool solid = area && IsClosed(outline->front().path);
      return Extrusion{*std::move(outline), reader_.Direction(direction) * size("Depth"), solid};
    }
    if (item.IsA("IfcBoundingBox")) {
      return Extrusion{BoxOutline(size("XDim"), size("YDim")), kAxisZ * size("ZDim")};
    }
    if (item.IsA("IfcBlock")) {
      return Extrusion{BoxOutline(size("XLength"), size("YLength")), kAxisZ * size("ZLength")};
    }
    if (!item.IsA("IfcRightCircularCylinder")) return {};
    const double radius = size("Radius");
    const Edge circle = Edge::Arc(Vec3(0), kAxisX * radius, kAxisY * radius, 0, 2 * kPi);
    return Extrusion{{Ring{{circle}}}, kAxisZ * size("Height")};
  }

  std::optional<PlacedGeometry> Half(step::Instance item, const StyleSet* style_set) {
    const step::Instance surface = item.Follow("BaseSurface");
    const Transform plane = reader_.Axes(surface.Follow("Position"));
    if (!surface.IsA("IfcPlane") || !plane.known()) return {};
    HalfSpace half{plane.origin, plane.linear[2] * (item["AgreementFlag"].boolean() ? 1.0 : -1.0)};
    if (const step::Instance curve = item.Follow("PolygonalBoundary")) {
      const Transform place = reader_.Axes(item.Follow("Position"));
      std::optional<Path> boundary = ReadCurve(reader_, curve, budget_);
      if (!boundary || !place.known()) return {};
      Close(*boundary);
      half.boundary = Transformed(*boundary, place);
      half.axis = place.linear[2];
    }
    return PieceOf(std::move(half), item, style_set);
  }

  // A chain of one operation along the first operands is one boolean result, however long it is.
  std::optional<PlacedGeometry> Boolean(step::Instance item, const StyleSet* style_set) {
    using Operation = BooleanResult::Operation;
    const std::string name = item["Operator"].literal();
    if (name != "DIFFERENCE" && name != "UNION" && name != "INTERSECTION") return {};
    BooleanResult boolean{name == "DIFFERENCE" ? Operation::kDifference
                          : name == "UNION"    ? Operation::kUnion
                                               : Operation::kIntersection};
    std::vector<const StyleSet*> style_sets = {style_set};
    step::Instance link = item;
    for (; link.IsA("IfcBooleanResult") && link["Operator"].literal() == name && !exhausted();
         link = link.Follow("FirstOperand")) {
      style_sets.push_back(style_cache_.Of(link));
      AppendOperand(link.Follow("SecondOperand"), boolean, style_sets);
    }
    AppendOperand(link, boolean, style_sets);
    std::reverse(boolean.operands.begin(), boolean.operands.end());
    return PieceOf(std::move(boolean), item, style_cache_.Join(std::move(style_sets)));
  }

  // An operand is one piece, and its styles are those of the whole.
  void AppendOperand(step::Instance operand, BooleanResult& boolean,
                     std::vector<const StyleSet*>& style_sets) {
    Shape pieces;
    Append(operand, StyleCache::Empty(), pieces);
    for (const PlacedGeometry& piece : pieces) style_sets.push_back(piece.style_set);
    boolean.operands.push_back(pieces.size() == 1 ? std::move(pieces.front())
                                                  : UnevaluatedPiece(operand, StyleCache::Empty()));
  }

  void AppendByStyleSet(Faces faces, step::Instance item, const StyleSet* style_set, Shape& shape) {
    std::vector<const StyleSet*> style_sets = style_cache_.FaceColours(item);
    if (style_sets.empty() && faces.described.empty()) {
      shape.push_back(PieceOf(std::move(faces.mesh), item, style_set));
      return;
    }
    style_sets.resize(faces.mesh.face_count(), StyleCache::Empty());
    for (const DescribedFaces& described : faces.described) {
      const StyleSet* own = style_cache_.Of(described.part);
      for (std::uint32_t face = described.begin; face < described.end; ++face) {
        style_sets[face] = style_cache_.Join(style_sets[face], own);
      }
    }
    std::map<std::uint64_t, std::vector<std::uint32_t>> groups;
    for (std::uint32_t face = 0; face < style_sets.size(); ++face) {
      groups[style_sets[face]->hash].push_back(face);
    }
    for (const auto& [hash, group] : groups) {
      shape.push_back(PieceOf(faces.mesh.Select(group), item,
                              style_cache_.Join(style_set, style_sets[group.front()])));
    }
  }

  PlacedGeometry ByDefinition(step::Instance item, const StyleSet* style_set) {
    const Transform place = reader_.Axes(item.Follow("Position"));
    UnevaluatedItem unevaluated;
    // A tapered solid joins the corners of its two profiles in their order.
    if (!item.Follow("EndSweptArea")) {
      unevaluated.profile =
          EdgesOf(ReadProfile(reader_, item.Follow("SweptArea"), budget_).value_or(Outline()));
    }
    if (std::optional<Directrix> directrix = ReadDirectrix(reader_, item, budget_)) {
      unevaluated.directrix = std::move(directrix->path);
      unevaluated.unit_range = directrix->unit_range;
    }
    style_set = style_cache_.Join(style_set, StylesOfFaces(item));
    return place.known() ? PieceOf(std::move(unevaluated), item, style_set, place)
                         : UnevaluatedPiece(item, style_set);
  }

  // The styles of the shells and faces of a curved B-rep.
  const StyleSet* StylesOfFaces(step::Instance whole) {
    const Budget::Step step(budget_);
    std::vector<const StyleSet*> style_sets;
    for (const step::Reference& reference : whole.references()) {
      const step::Instance part = whole.table()[reference.target];
      if (!step || (!part.IsA("IfcConnectedFaceSet") && !part.IsA("IfcFace"))) continue;
      style_sets.insert(style_sets.end(), {style_cache_.Of(part), StylesOfFaces(part)});
    }
    return style_cache_.Join(std::move(style_sets));
  }

  GeometryReader& reader_;
  StyleCache& style_cache_;
  Budget budget_;
};

}  // namespace

PlacedGeometry UnevaluatedPiece(step::Instance item, const StyleSet* style_set) {
  return PieceOf(UnevaluatedItem{.whole = true}, item, style_set);
}

void AppendItem(GeometryReader& reader, StyleCache& style_cache, step::Instance item,
                const StyleSet* style_set, Shape& shape) {
  const std::size_t first = shape.size();
  ItemReader items(reader, style_cache);
  items.Append(item, style_set, shape);
  if (!items.exhausted()) return;
  shape.erase(shape.begin() + first, shape.end());
  shape.push_back(UnevaluatedPiece(item, style_cache.Join(style_set, style_cache.Of(item))));
}

}  // namespace ifcrev::shape
