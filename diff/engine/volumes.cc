#include "engine/volumes.h"

#include <bit>
#include <cmath>

#include "engine/shape_tasks.h"
#include "platform/parallel.h"
#include "shape/body.h"
#include "shape/solid/plain_volume.h"
#include "shape/solid/solid.h"

namespace ifcrev::engine {
namespace {

constexpr std::size_t kBodiesPerTask = 64;

// Elements with equal keys have the same volume, but for `scale`.
struct BodyKey {
  std::vector<std::uint64_t> words;
  double scale = 1;
};

// The hashes of its items and of those of its openings, and where each opening is. A body that is
// one mapped item has the hash of the map, wherever and at whatever size it is put.
BodyKey BodyKeyOf(shape::Evaluator& evaluator, model::ObjectId element) {
  constexpr double kFinestStep = 1e-8;
  const model::CanonicalModel& model = evaluator.model();
  const std::vector<step::Instance> items = shape::Body(model.instance(element)).BestItems();
  const std::vector<model::ObjectId> openings = shape::OpeningsOf(model, element);
  if (items.size() == 1 && openings.empty()) {
    const shape::Transform target = evaluator.TargetOf(items.front());
    const double scale = std::abs(glm::determinant(target.linear));
    if (target.known() && std::isnormal(scale)) {
      return {{model.Hash(items.front().Follow("MappingSource"))}, scale};
    }
  }
  BodyKey key;
  for (const step::Instance item : items) key.words.push_back(model.Hash(item));
  for (const model::ObjectId opening : openings) {
    const std::optional<shape::Transform> frame = shape::FrameOnHost(evaluator, opening, element);
    if (!frame) continue;
    for (const shape::Vec3& v : {frame->origin, frame->linear[0], frame->linear[2]}) {
      for (const double number : {v.x, v.y, v.z}) {
        key.words.push_back(std::bit_cast<std::uint64_t>(std::round(number / kFinestStep) + 0.0));
      }
    }
    for (const step::Instance item : shape::Body(model.instance(opening)).BestItems()) {
      key.words.push_back(model.Hash(item));
    }
  }
  return key;
}

// Totals are an extra, so all bodies together get about as much work as comparing one may take.
WorkBudget BudgetForVolumes(std::span<const FoundObject> elements) {
  const std::uint64_t limit = elements.front().model->limits().shape_work;
  return {.for_one = limit / 25, .for_all = limit / 5 + limit / 100'000 * elements.size()};
}

std::optional<double> SolidVolume(shape::Evaluator& evaluator, model::ObjectId element,
                                  shape::Work& work) {
  if (work.spent()) return std::nullopt;
  const auto body = shape::ElementBody::Of(evaluator, element);
  if (body.shape.empty()) return std::nullopt;
  const absl::StatusOr<shape::Solid> solid =
      shape::Solid::Of(evaluator, body.shape, body.openings, work);
  return solid.ok() ? solid->volume() : std::nullopt;
}

}  // namespace

std::vector<std::optional<double>> MeasureVolumes(std::span<const FoundObject> elements,
                                                  unsigned threads) {
  if (elements.empty()) return {};
  Evaluators evaluators(threads);
  const auto in_parallel = [&](std::size_t count, auto&& work) {
    platform::ParallelRanges(threads, count, kBodiesPerTask,
                             [&](std::size_t begin, std::size_t end, unsigned worker) {
                               for (std::size_t i = begin; i < end; ++i) work(i, worker);
                             });
  };
  std::vector<BodyKey> keys(elements.size());
  in_parallel(elements.size(), [&](std::size_t i, unsigned worker) {
    keys[i] = BodyKeyOf(evaluators.Of(*elements[i].model, worker), elements[i].object);
  });

  absl::flat_hash_map<std::vector<std::uint64_t>, std::size_t> first_with;
  std::vector<std::size_t> original(elements.size());
  std::vector<std::size_t> pending;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    original[i] = first_with.try_emplace(std::move(keys[i].words), i).first->second;
    if (original[i] == i) pending.push_back(i);
  }

  std::vector<std::optional<double>> volumes(elements.size());
  in_parallel(pending.size(), [&](std::size_t task, unsigned worker) {
    const auto [model, element] = elements[pending[task]];
    shape::Evaluator& evaluator = evaluators.Of(*model, worker);
    volumes[pending[task]] = PlainVolume(evaluator, shape::ElementBody::Of(evaluator, element));
  });
  std::erase_if(pending, [&](std::size_t i) { return volumes[i].has_value(); });
  RunWithinBudget(threads, pending.size(), BudgetForVolumes(elements),
                  [&](std::size_t task, unsigned worker, shape::Work& work) {
                    const auto [model, element] = elements[pending[task]];
                    volumes[pending[task]] =
                        SolidVolume(evaluators.Of(*model, worker), element, work);
                  });

  for (std::size_t i = 0; i < elements.size(); ++i) {
    if (const std::optional<double> volume = volumes[original[i]]) {
      volumes[i] = *volume * (keys[i].scale / keys[original[i]].scale);
    }
  }
  return volumes;
}

}  // namespace ifcrev::engine
