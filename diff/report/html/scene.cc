#include "report/html/scene.h"

#include <algorithm>
#include <array>
#include <limits>

#include "absl/container/flat_hash_set.h"
#include "base/strings.h"
#include "drawing/alignment_line.h"
#include "drawing/product_body.h"
#include "report/html/drawable.h"
#include "shape/body.h"

namespace ifcrev::report::html {
namespace {

// The browser has to draw each one, however little it takes in the page.
constexpr std::size_t kMostContextObjects = 50'000;
// After so many objects that did not fit, the page counts as full.
constexpr int kMostTooLarge = 20;
// What an object and its shape take in the packed list of objects, beside its name.
constexpr std::size_t kBytesPerObject = 48;
// So many objects are meshed side by side, before it is known whether they fit.
constexpr std::size_t kMeshedAtOnce = 512;

// What tells a reader most about where a change is comes first.
constexpr std::array<step::Symbol, 11> kContextOrder = {
    "IfcSlab",   "IfcRoof", "IfcWall",   "IfcColumn",          "IfcBeam",        "IfcFooting",
    "IfcCourse", "IfcSite", "IfcWindow", "IfcBuildingElement", "IfcBuiltElement"};

std::size_t ContextRank(step::Instance product) {
  return std::find_if(kContextOrder.begin(), kContextOrder.end(),
                      [&](step::Symbol name) { return product.IsA(name); }) -
         kContextOrder.begin();
}

bool IsContext(const model::CanonicalModel& model, model::ObjectId id) {
  const step::Instance object = model.instance(id);
  if (!object.IsA("IfcProduct") || object.IsA("IfcAnnotation") || IsNonPhysical(object))
    return false;
  return shape::Body(object).exists() ||
         (object.IsA("IfcAlignment") && drawing::HasShape(model, id));
}

}  // namespace

Scene::Scene(SceneObjects& objects, const ReportOptions& options, std::size_t room)
    : objects_(objects), mesher_(objects.models(), options.threads) {
  DrawListed(options.tolerance);
  DrawContext(room);
}

std::vector<std::string> Scene::Notices() const {
  if (context_drawn_ == context_) return {};
  return {Cat("The model is large. The 3D view has every listed object, and ", context_drawn_,
              " of the other ", context_, " as context.",
              context_drawn_ < kMostContextObjects ? " A larger --max-size keeps more." : "")};
}

void Scene::DrawListed(double tolerance) {
  const bool has_old = objects_.IsOld(objects_.models().size() - 1);
  std::vector<ModelObject> plain;
  std::vector<Shape> plain_shapes;
  std::vector<SceneMesher::Versions> reshaped;
  std::vector<int> reshaped_objects;
  for (const int scene_object : objects_.listed()) {
    std::vector<ModelObject> found = objects_.Find(objects_.all()[scene_object].object.id);
    std::erase_if(found, [&](const ModelObject& each) {
      return !drawing::HasShape(*objects_.models()[each.model], each.object);
    });
    std::array<std::uint64_t, 2> hashes{};
    for (const auto& [model, object] : found) {
      hashes.at(objects_.IsOld(model)) += 1 + GeometryHash(*objects_.models()[model], object);
    }
    // The hashes do not cover an alignment's design parameters.
    const bool redesigned =
        objects_.IsReshaped(scene_object) && !found.empty() &&
        drawing::HasAlignmentLine(*objects_.models()[found[0].model], found[0].object);
    const bool alike = !has_old || (hashes[0] == hashes[1] && !redesigned);
    if (!alike && objects_.IsReshaped(scene_object) && found.size() == 2 &&
        !objects_.IsOld(found[0].model) && objects_.IsOld(found[1].model)) {
      reshaped.push_back({found[1], found[0]});
      reshaped_objects.push_back(scene_object);
      continue;
    }
    for (const ModelObject& each : found) {
      const bool old = objects_.IsOld(each.model);
      if (old && alike) continue;
      plain.push_back(each);
      plain_shapes.push_back({scene_object, alike ? "both" : old ? "old" : "new"});
    }
  }

  std::size_t next = 0;
  for (const std::vector<MeshUse>& uses : mesher_.Mesh(plain))
    AddListed(plain_shapes[next++], uses);
  next = 0;
  for (const SceneMesher::Reshaped& meshes : mesher_.MeshReshaped(reshaped, tolerance)) {
    const int scene_object = reshaped_objects[next++];
    const auto add = [&](std::string_view side, const MeshUse& body, const MeshUse& differing) {
      AddListed({scene_object, side}, {&body, 1});
      if (differing.mesh)
        AddListed({scene_object, side, false, /*highlight=*/true}, {&differing, 1});
    };
    add("new", meshes.new_body, meshes.only_new);
    add("old", meshes.old_body, meshes.only_old);
  }
}

void Scene::AddListed(const Shape& shape, std::span<const MeshUse> uses) {
  block_.Add(uses, std::numeric_limits<std::size_t>::max());
  shapes_.push_back(shape);
}

std::vector<ModelObject> Scene::ContextInOrder() const {
  absl::flat_hash_set<std::string_view> listed;
  for (const int scene_object : objects_.listed())
    listed.insert(objects_.all()[scene_object].object.id);
  std::array<std::vector<ModelObject>, kContextOrder.size() + 1> ranks;
  for (std::size_t index = 0; index < objects_.models().size() && !objects_.IsOld(index); ++index) {
    const model::CanonicalModel& model = *objects_.models()[index];
    for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
      const std::string_view id = model.object(object).id;
      if ((!id.empty() && listed.contains(id)) || !IsContext(model, object)) continue;
      ranks.at(ContextRank(model.instance(object))).push_back({index, object});
    }
  }
  std::vector<ModelObject> context;
  for (const auto& rank : ranks) context.insert(context.end(), rank.begin(), rank.end());
  return context;
}

void Scene::DrawContext(std::size_t room) {
  const std::vector<ModelObject> context = ContextInOrder();
  context_ = context.size();
  std::size_t described = 0;  // the objects whose entry in the list of objects is paid for
  int too_large = 0;
  std::vector<std::vector<MeshUse>> meshed;
  for (std::size_t next = 0; next < context.size(); ++next) {
    if (too_large == kMostTooLarge || context_drawn_ == kMostContextObjects) return;
    for (; described < objects_.all().size(); ++described) {
      const auto& name = objects_.all()[described].object.name;
      room -= std::min(room, kBytesPerObject + (name ? name->size() : 0));
    }
    if (next % kMeshedAtOnce == 0) {
      meshed = mesher_.Mesh(
          std::span(context).subspan(next, std::min(kMeshedAtOnce, context.size() - next)));
    }
    if (block_.Add(meshed[next % kMeshedAtOnce], room)) {
      shapes_.push_back({objects_.Add(context[next]), "both", /*context=*/true});
      ++context_drawn_;
    } else {
      ++too_large;
    }
  }
}

}  // namespace ifcrev::report::html
