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
constexpr int kMostMisfits = 20;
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

Scene::Scene(Cast& cast, std::size_t room) : cast_(cast), sheets_(cast.models().size()) {
  for (const int member : cast.listed()) DrawListed(member);
  DrawContext(room);
}

bool Scene::empty() const {
  return std::all_of(sheets_.begin(), sheets_.end(),
                     [](const Sheet& sheet) { return sheet.shapes.empty(); });
}

std::vector<std::string> Scene::Notices() const {
  if (context_drawn_ == context_) return {};
  return {Cat("The model is large. The 3D view has every listed object, and ", context_drawn_,
              " of the other ", context_, " as context.",
              context_drawn_ < kMostContextObjects ? " A larger --max-size keeps more." : "")};
}

void Scene::DrawListed(int member) {
  std::vector<Occurrence> found = cast_.Find(cast_.members()[member].object.id);
  std::erase_if(found, [&](const Occurrence& each) {
    return shape::Body(cast_.models()[each.model]->instance(each.object)).BestItems().empty();
  });
  std::array<std::uint64_t, 2> hashes{};
  for (const auto& [model, object] : found) {
    hashes.at(cast_.IsOld(model)) += DrawingHash(*cast_.models()[model], object);
  }
  const bool alike = hashes[0] == hashes[1] || !cast_.IsOld(sheets_.size() - 1);
  for (const auto& [model, object] : found) {
    const bool old = cast_.IsOld(model);
    if (old && alike) continue;
    const auto number = DrawingOf(model).Add(object, std::numeric_limits<std::size_t>::max());
    const std::string_view side = alike ? "both" : old ? "old" : "new";
    sheets_[model].shapes.push_back(
        {member, side, number.value_or(GeometryFile::kUndrawable), false});
  }
}

std::vector<Occurrence> Scene::ContextInOrder() const {
  absl::flat_hash_set<std::string_view> listed;
  for (const int member : cast_.listed()) listed.insert(cast_.members()[member].object.id);
  std::array<std::vector<Occurrence>, kContextOrder.size() + 1> ranks;
  for (std::size_t index = 0; index < sheets_.size() && !cast_.IsOld(index); ++index) {
    const model::CanonicalModel& model = *cast_.models()[index];
    for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
      const std::string_view id = model.object(object).id;
      if ((!id.empty() && listed.contains(id)) || !IsContext(model.instance(object))) continue;
      ranks.at(ContextRank(model.instance(object))).push_back({index, object});
    }
  }
  std::vector<Occurrence> context;
  for (const auto& rank : ranks) context.insert(context.end(), rank.begin(), rank.end());
  return context;
}

void Scene::DrawContext(std::size_t room) {
  const std::vector<Occurrence> context = ContextInOrder();
  context_ = context.size();
  std::size_t described = 0;  // the members whose entry in the list of objects is paid for
  int misfits = 0;
  for (const Occurrence& next : context) {
    if (misfits == kMostMisfits || context_drawn_ == kMostContextObjects) return;
    for (; described < cast_.members().size(); ++described) {
      const auto& name = cast_.members()[described].object.name;
      room -= std::min(room, kBytesPerObject + (name ? name->size() : 0));
    }
    GeometryFile& drawing = DrawingOf(next.model);
    const auto add = [&] { return drawing.Add(next.object, room - std::min(room, Size())); };
    std::optional<InstanceNumber> number = add();
    if (!number) {
      for (Sheet& sheet : sheets_) {
        if (sheet.drawing) sheet.drawing->block().Flush();
      }
      number = add();
    }
    if (number) {
      sheets_[next.model].shapes.push_back({cast_.Add(next), "both", *number, true});
      ++context_drawn_;
    } else {
      ++misfits;
    }
  }
}

GeometryFile& Scene::DrawingOf(std::size_t model) {
  std::unique_ptr<GeometryFile>& drawing = sheets_[model].drawing;
  if (!drawing) {
    drawing = std::make_unique<GeometryFile>(Cat("block-drawing-", model), *cast_.models()[model]);
  }
  return *drawing;
}

std::size_t Scene::Size() const {
  std::size_t size = 0;
  for (const Sheet& sheet : sheets_) size += sheet.drawing ? sheet.drawing->block().Size() : 0;
  return size;
}

}  // namespace ifcrev::report::html
