// Meshes the objects of a page on all cores, and each repeated body once.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "report/html/geometry_block.h"
#include "report/html/scene_objects.h"
#include "shape/evaluator.h"

namespace ifcrev::report::html {

// What it gives does not depend on the number of threads.
class SceneMesher {
 public:
  struct Versions {
    ModelObject old_object;
    ModelObject new_object;
  };
  struct Reshaped {
    MeshUse old_body;
    MeshUse new_body;
    MeshUse only_old;
    MeshUse only_new;
  };

  // The models must outlive it.
  SceneMesher(std::span<const model::CanonicalModel* const> models, unsigned threads);

  // The meshes of each object.
  std::vector<std::vector<MeshUse>> Mesh(std::span<const ModelObject> objects);
  // The two versions of each object, and the parts in which they differ.
  std::vector<Reshaped> MeshReshaped(std::span<const Versions> objects, double tolerance);

 private:
  shape::Evaluator& EvaluatorOf(std::size_t model, unsigned worker);

  std::span<const model::CanonicalModel* const> models_;
  unsigned threads_;
  std::vector<std::unique_ptr<shape::Evaluator>> evaluators_;  // for each worker and model
  absl::node_hash_map<std::uint64_t, std::shared_ptr<const PackedMesh>> meshes_;
};

}  // namespace ifcrev::report::html
