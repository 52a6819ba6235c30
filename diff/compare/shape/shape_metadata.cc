#include "compare/shape/shape_metadata.h"

#include <map>
#include <set>

#include "base/strings.h"
#include "model/parts.h"

namespace ifcrev::compare {
namespace {

Change LabelChange(std::string path, Value before, Value after) {
  return {.kind = ChangeKind::kResource,
          .old_value = std::move(before),
          .new_value = std::move(after),
          .path = std::move(path)};
}

Value TextOrNull(std::string text) { return text.empty() ? Value() : Value(std::move(text)); }

bool HasContext(const model::CanonicalModel& model, const std::string& words) {
  const std::vector<step::Instance>& contexts = model.parts().contexts;
  return std::any_of(contexts.begin(), contexts.end(),
                     [&](step::Instance context) { return DescribeContext(context) == words; });
}

std::set<std::string> ItemClasses(const shape::Representation& representation) {
  std::set<std::string> classes;
  for (const step::Instance item : representation.items) classes.insert(item.class_name());
  return classes;
}

// The profile that a piece sweeps, or that the solid sweeps from which it is cut.
step::Instance ProfileOf(const shape::PlacedGeometry& piece) {
  const shape::PlacedGeometry* base = &piece;
  while (const auto* boolean = base->as<shape::BooleanResult>()) {
    base = &boolean->operands.front();
  }
  return base->item.Follow("SweptArea");
}

std::set<std::string> ProfileNames(const shape::Shape& shape) {
  std::set<std::string> names;
  for (const shape::PlacedGeometry& piece : shape) {
    const step::Instance profile = ProfileOf(piece);
    if (!profile) continue;
    std::string name = profile["ProfileName"].text();
    names.insert(name.empty() ? profile.Follow("ParentProfile")["ProfileName"].text() : name);
  }
  return names;
}

Value NamesNotIn(const std::set<std::string>& names, const std::set<std::string>& others) {
  Value::List list;
  for (const std::string& name : names) {
    if (!name.empty() && !others.contains(name)) list.emplace_back(name);
  }
  if (list.size() > 1) return list;
  return list.empty() ? Value() : list.front();
}

void AddProfileNames(const ShapePair& shapes, std::vector<Change>& changes) {
  const std::set<std::string> before = ProfileNames(shapes.old_shape);
  const std::set<std::string> after = ProfileNames(shapes.new_shape);
  if (before == after || before.empty() || after.empty()) return;
  Change change = LabelChange("ProfileName", NamesNotIn(before, after), NamesNotIn(after, before));
  // Exporters differ in whether they name profiles at all.
  if (!change.old_value.is_null() && !change.new_value.is_null())
    changes.push_back(std::move(change));
}

bool AddFirstDifference(ShapeContext& context, step::Instance before, step::Instance after,
                        std::string_view prefix, std::vector<Change>& changes) {
  for (Difference& difference : context.structure.Differences(before, after, 1)) {
    changes.push_back(std::move(difference).ToChange(ChangeKind::kResource, prefix));
    return true;
  }
  return false;
}

// Of the same mesh, written alike. On one that was meshed again they are bound to differ.
bool AddMeshLabel(ShapeContext& context, step::Instance before, step::Instance after,
                  std::vector<Change>& changes) {
  if (!before.IsA("IfcTessellatedFaceSet") || before.class_name() != after.class_name() ||
      context.comparison.crosses_schemas()) {
    return false;
  }
  for (const step::Symbol label : {step::Symbol("Closed"), {"Normals"}, {"Flags"}}) {
    if (before[label].spelling() == after[label].spelling() ||
        context.structure.Equal(before, after, label)) {
      continue;
    }
    for (const step::Symbol part : {step::Symbol("CoordIndex"), {"Faces"}, {"Coordinates"}}) {
      if (!context.structure.Equal(before, after, part)) return false;
    }
    return AddFirstDifference(context, before, after, {}, changes);
  }
  return false;
}

bool AddProfileProperty(ShapeContext& context, step::Instance before, step::Instance after,
                        std::vector<Change>& changes) {
  if (!before || !after || context.comparison.crosses_schemas()) return false;
  std::vector<step::Instance> lost = before.inverse_resources();
  std::vector<step::Instance> gained = after.inverse_resources();
  std::erase_if(lost, [&](step::Instance one) {
    const auto same = std::find_if(gained.begin(), gained.end(), [&](step::Instance other) {
      return context.structure.Equal(one, other);
    });
    if (same == gained.end()) return false;
    gained.erase(same);
    return true;
  });
  return AddFirstDifference(context, lost.empty() ? step::Instance() : lost.front(),
                            gained.empty() ? step::Instance() : gained.front(),
                            "SweptArea.HasProperties", changes);
}

std::map<std::string, std::vector<step::Instance>> AspectsByName(step::Instance whole) {
  std::map<std::string, std::vector<step::Instance>> aspects;
  for (const step::Instance aspect : whole.inverse_resources()) {
    if (aspect.IsA("IfcShapeAspect")) aspects[aspect["Name"].text()].push_back(aspect);
  }
  return aspects;
}

shape::Shape AspectShape(shape::Evaluator& side, const std::vector<step::Instance>& aspects,
                         const shape::Transform& shift) {
  shape::Shape all;
  for (const step::Instance aspect : aspects) {
    for (const step::Instance part : aspect.FollowAll("ShapeRepresentations")) {
      const shape::Representation representation = shape::Representation::Of(part);
      if (!side.CheckSize(representation).ok()) continue;
      for (const shape::PlacedGeometry& piece : side.Evaluate(representation)) {
        all.push_back(Placed(piece, shift));
      }
    }
  }
  return all;
}

}  // namespace

std::string DescribeContext(step::Instance context) {
  std::string words = context["ContextType"].text();
  for (const std::string& part :
       {context["ContextIdentifier"].text(), context["TargetView"].literal()}) {
    if (!part.empty()) Append(words, "/", part);
  }
  return words;
}

void AddTextChange(step::Instance before, step::Instance after, std::string_view attribute,
                   std::vector<Change>& changes) {
  std::string old_text = before[step::Symbol(attribute)].text();
  std::string new_text = after[step::Symbol(attribute)].text();
  if (old_text == new_text) return;
  changes.push_back(LabelChange(std::string(attribute), TextOrNull(std::move(old_text)),
                                TextOrNull(std::move(new_text))));
}

void AddRepresentationLabels(ShapeContext& context, const shape::Representation& before,
                             const shape::Representation& after, bool is_opening,
                             std::vector<Change>& changes) {
  // An opening's Body becomes a Reference when it is cut into its host.
  const auto is_body_and_reference = [](const std::string& a, const std::string& b) {
    return a == "Body" && b == "Reference";
  };
  const bool cut_in = is_opening && !context.comparison.strict &&
                      (is_body_and_reference(before.identifier, after.identifier) ||
                       is_body_and_reference(after.identifier, before.identifier));
  if (before.identifier != after.identifier && !cut_in) {
    AddTextChange(before.instance, after.instance, "RepresentationIdentifier", changes);
  }
  // The type names the kind of items, and each schema has its own words for that.
  if (before.instance["RepresentationType"].text() != after.instance["RepresentationType"].text() &&
      !context.comparison.crosses_schemas() && ItemClasses(before) == ItemClasses(after)) {
    AddTextChange(before.instance, after.instance, "RepresentationType", changes);
  }
  const step::Instance old_context = before.instance.Follow("ContextOfItems");
  const step::Instance new_context = after.instance.Follow("ContextOfItems");
  if (old_context.hash() == new_context.hash()) return;
  const std::string left = DescribeContext(old_context);
  const std::string entered = DescribeContext(new_context);
  // Otherwise it is the context that changed, and that belongs to the model.
  if (left != entered && HasContext(context.comparison.new_model, left) &&
      HasContext(context.comparison.old_model, entered)) {
    changes.push_back(LabelChange("ContextOfItems", left, entered));
  }
}

void AddItemLabels(ShapeContext& context, const ShapePair& shapes, std::vector<Change>& changes) {
  AddProfileNames(shapes, changes);
  for (const auto& [old_index, new_index] : shapes.match.pieces.pairs) {
    const shape::PlacedGeometry& before = shapes.old_shape[old_index];
    const shape::PlacedGeometry& after = shapes.new_shape[new_index];
    if (AddMeshLabel(context, before.item, after.item, changes) ||
        AddProfileProperty(context, ProfileOf(before), ProfileOf(after), changes)) {
      return;
    }
  }
}

void AddAspectChanges(ShapeContext& context, step::Instance before, step::Instance after,
                      bool with_geometry, const std::optional<shape::Transform>& shift,
                      std::vector<Change>& changes) {
  const auto old_aspects = AspectsByName(before);
  const auto new_aspects = AspectsByName(after);
  std::set<std::string> old_names;
  std::set<std::string> new_names;
  for (const auto& [name, aspects] : new_aspects) new_names.insert(name);
  for (const auto& [name, aspects] : old_aspects) {
    old_names.insert(name);
    const auto namesakes = new_aspects.find(name);
    if (namesakes == new_aspects.end()) continue;
    const std::string path = Cat("ShapeAspects[", name, "]");
    if (aspects.size() == 1 && namesakes->second.size() == 1) {
      constexpr step::Symbol kShape[] = {"ShapeRepresentations", "PartOfProductDefinitionShape"};
      for (Difference& difference :
           context.structure.Differences(aspects.front(), namesakes->second.front(), 2, kShape)) {
        changes.push_back(std::move(difference).ToChange(ChangeKind::kResource, path));
      }
    }
    if (!with_geometry) continue;
    const shape::Shape old_shape =
        AspectShape(context.old_side, aspects, shift.value_or(shape::Transform()));
    const shape::Shape new_shape = AspectShape(context.new_side, namesakes->second, {});
    if (!FillTheSame(context, old_shape, new_shape)) {
      changes.push_back(LabelChange(path, ShapeValue(context.old_side, old_shape, std::nullopt),
                                    ShapeValue(context.new_side, new_shape, std::nullopt)));
    }
  }
  Change names = LabelChange("ShapeAspects", NamesNotIn(old_names, new_names),
                             NamesNotIn(new_names, old_names));
  if (names.old_value != names.new_value) changes.push_back(std::move(names));
}

}  // namespace ifcrev::compare
