#include "report/html/scene_mesher.h"

#include <optional>

#include "absl/container/flat_hash_map.h"
#include "drawing/reshaping.h"
#include "platform/parallel.h"
#include "step/hash.h"

namespace ifcrev::report::html {

using drawing::ProductBody;

SceneMesher::SceneMesher(std::span<const model::CanonicalModel* const> models, unsigned threads)
    : models_(models),
      threads_(platform::ThreadCount(threads)),
      evaluators_(threads_ * models.size()) {}

shape::Evaluator& SceneMesher::EvaluatorOf(std::size_t model, unsigned worker) {
  std::unique_ptr<shape::Evaluator>& evaluator = evaluators_[worker * models_.size() + model];
  if (!evaluator) evaluator = std::make_unique<shape::Evaluator>(*models_[model]);
  return *evaluator;
}

std::vector<std::vector<MeshUse>> SceneMesher::Mesh(std::span<const ModelObject> objects) {
  std::vector<std::vector<ProductBody>> parts(objects.size());
  platform::ParallelFor(threads_, objects.size(), [&](std::size_t i, unsigned worker) {
    shape::Evaluator& evaluator = EvaluatorOf(objects[i].model, worker);
    if (const auto body = ProductBody::Of(evaluator, objects[i].object)) {
      parts[i] = body->Parts(evaluator);
    }
  });

  struct Task {
    std::size_t model;
    const ProductBody* part;
    std::shared_ptr<const PackedMesh>* mesh;
  };
  const auto key = [&](std::size_t i, const ProductBody& part) {
    return step::Mix(objects[i].model, part.Hash());
  };
  std::vector<Task> tasks;
  for (std::size_t i = 0; i < objects.size(); ++i) {
    for (const ProductBody& part : parts[i]) {
      const auto [entry, is_new] = meshes_.try_emplace(key(i, part));
      if (is_new) tasks.push_back({objects[i].model, &part, &entry->second});
    }
  }
  platform::ParallelFor(threads_, tasks.size(), [&](std::size_t i, unsigned worker) {
    *tasks[i].mesh = PackMesh(tasks[i].part->Draw(EvaluatorOf(tasks[i].model, worker)));
  });

  std::vector<std::vector<MeshUse>> uses(objects.size());
  for (std::size_t i = 0; i < objects.size(); ++i) {
    for (const ProductBody& part : parts[i]) {
      uses[i].push_back({meshes_.at(key(i, part)), part.own.place});
    }
  }
  return uses;
}

std::vector<SceneMesher::Reshaped> SceneMesher::MeshReshaped(std::span<const Versions> objects,
                                                             double tolerance) {
  struct Task {
    const Versions* versions;
    ProductBody before;
    ProductBody after;
    Reshaped result;
  };
  std::vector<Task> tasks;
  std::vector<std::size_t> task_of(objects.size());
  std::vector<Reshaped> results(objects.size());
  // The occurrences of a reshaped type are one task.
  absl::flat_hash_map<std::uint64_t, std::size_t> known;
  for (std::size_t i = 0; i < objects.size(); ++i) {
    const auto& [old_object, new_object] = objects[i];
    // A version that cannot be drawn is a body without items.
    const auto body = [&](const ModelObject& version) {
      return ProductBody::Of(EvaluatorOf(version.model, 0), version.object).value_or(ProductBody());
    };
    Task task{&objects[i], body(old_object), body(new_object)};
    results[i].old_body.place = results[i].only_old.place = task.before.own.place;
    results[i].new_body.place = results[i].only_new.place = task.after.own.place;
    const std::uint64_t key =
        drawing::MixTransform(step::Mix(step::Mix(old_object.model, task.before.Hash()),
                                        step::Mix(new_object.model, task.after.Hash())),
                              task.after.own.place.Inverse() * task.before.own.place);
    task_of[i] = known.try_emplace(key, tasks.size()).first->second;
    if (task_of[i] == tasks.size()) tasks.push_back(std::move(task));
  }
  platform::ParallelFor(threads_, tasks.size(), [&](std::size_t i, unsigned worker) {
    Task& task = tasks[i];
    const drawing::ReshapingDrawings drawn = drawing::DrawReshaping(
        {EvaluatorOf(task.versions->old_object.model, worker), task.before},
        {EvaluatorOf(task.versions->new_object.model, worker), task.after}, tolerance);
    task.result = {{PackMesh(drawn.old_body)},
                   {PackMesh(drawn.new_body)},
                   {PackMesh(drawn.only_old)},
                   {PackMesh(drawn.only_new)}};
  });
  for (std::size_t i = 0; i < objects.size(); ++i) {
    for (const auto part :
         {&Reshaped::old_body, &Reshaped::new_body, &Reshaped::only_old, &Reshaped::only_new}) {
      (results[i].*part).mesh = (tasks[task_of[i]].result.*part).mesh;
    }
  }
  return results;
}

}  // namespace ifcrev::report::html
