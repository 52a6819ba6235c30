#include "report/html/scene.h"

#include <algorithm>
#include <array>
#include <limits>

#include "absl/container/flat_hash_set.h"
#include "base/strings.h"
#include "report/html/drawable.h"
#include "shape/body.h"

namespace ifcrev::report::html {
namespace {

// The browser has to mesh each one, however little it takes in the page.
constexpr std::size_t kMostContextObjects = 50'000;
// After so many objects that did not fit, the page counts as full.
constexpr int kMostTooLarge = 20;
// What an object and its shape take in the packed list of objects, beside its name.
constexpr std::size_t kBytesPerObject = 48;

// What tells a reader most about where a change is comes first.
constexpr std::array<step::Symbol, 11> kContextOrder = {
    "IfcSlab",   "IfcRoof", "IfcWall",   "IfcColumn",          "IfcBeam",        "IfcFooting",
    "IfcCourse", "IfcSite", "IfcWindow", "IfcBuildingElement", "IfcBuiltElement"};

std::size_t ContextRank(step::Instance product) {
  return std::find_if(kContextOrder.begin(), kContextOrder.end(),
                      [&](step::Symbol name) { return product.IsA(name); }) -
         kContextOrder.begin();
}

bool IsContext(step::Instance object) {
  if (!object.IsA("IfcProduct") || object.IsA("IfcAnnotation") || IsNonPhysical(object))
    return false;
  const shape::Body body(object);
  return body.exists() || (object.IsA("IfcAlignment") && !body.BestItems().empty());
}

}  // namespace

Scene::Scene(SceneObjects& objects, std::size_t room)
    : objects_(objects), by_model_(objects.models().size()) {
  for (const int scene_object : objects.listed()) DrawListed(scene_object);
  DrawContext(room);
}

bool Scene::empty() const {
  return std::all_of(by_model_.begin(), by_model_.end(),
                     [](const ModelShapes& model_shapes) { return model_shapes.shapes.empty(); });
}

std::vector<std::string> Scene::Notices() const {
  if (context_drawn_ == context_) return {};
  return {Cat("The model is large. The 3D view has every listed object, and ", context_drawn_,
              " of the other ", context_, " as context.",
              context_drawn_ < kMostContextObjects ? " A larger --max-size keeps more." : "")};
}

void Scene::DrawListed(int scene_object) {
  std::vector<ModelObject> found = objects_.Find(objects_.all()[scene_object].object.id);
  std::erase_if(found, [&](const ModelObject& each) {
    return shape::Body(objects_.models()[each.model]->instance(each.object)).BestItems().empty();
  });
  std::array<std::uint64_t, 2> hashes{};
  for (const auto& [model, object] : found) {
    hashes.at(objects_.IsOld(model)) += GeometryHash(*objects_.models()[model], object);
  }
  const bool alike = hashes[0] == hashes[1] || !objects_.IsOld(by_model_.size() - 1);
  for (const auto& [model, object] : found) {
    const bool old = objects_.IsOld(model);
    if (old && alike) continue;
    const auto number = FileOf(model).Add(object, std::numeric_limits<std::size_t>::max());
    const std::string_view side = alike ? "both" : old ? "old" : "new";
    by_model_[model].shapes.push_back(
        {scene_object, side, number.value_or(GeometryFile::kUndrawable), false});
  }
}

std::vector<ModelObject> Scene::ContextInOrder() const {
  absl::flat_hash_set<std::string_view> listed;
  for (const int scene_object : objects_.listed())
    listed.insert(objects_.all()[scene_object].object.id);
  std::array<std::vector<ModelObject>, kContextOrder.size() + 1> ranks;
  for (std::size_t index = 0; index < by_model_.size() && !objects_.IsOld(index); ++index) {
    const model::CanonicalModel& model = *objects_.models()[index];
    for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
      const std::string_view id = model.object(object).id;
      if ((!id.empty() && listed.contains(id)) || !IsContext(model.instance(object))) continue;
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
  for (const ModelObject& next : context) {
    if (too_large == kMostTooLarge || context_drawn_ == kMostContextObjects) return;
    for (; described < objects_.all().size(); ++described) {
      const auto& name = objects_.all()[described].object.name;
      room -= std::min(room, kBytesPerObject + (name ? name->size() : 0));
    }
    GeometryFile& file = FileOf(next.model);
    const auto add = [&] { return file.Add(next.object, room - std::min(room, Size())); };
    std::optional<InstanceNumber> number = add();
    if (!number) {
      for (ModelShapes& model_shapes : by_model_) {
        if (model_shapes.file) model_shapes.file->block().Flush();
      }
      number = add();
    }
    if (number) {
      by_model_[next.model].shapes.push_back({objects_.Add(next), "both", *number, true});
      ++context_drawn_;
    } else {
      ++too_large;
    }
  }
}

GeometryFile& Scene::FileOf(std::size_t model) {
  std::unique_ptr<GeometryFile>& file = by_model_[model].file;
  if (!file) {
    file = std::make_unique<GeometryFile>(Cat("block-geometry-", model), *objects_.models()[model]);
  }
  return *file;
}

std::size_t Scene::Size() const {
  std::size_t size = 0;
  for (const ModelShapes& model_shapes : by_model_)
    size += model_shapes.file ? model_shapes.file->block().Size() : 0;
  return size;
}

}  // namespace ifcrev::report::html
