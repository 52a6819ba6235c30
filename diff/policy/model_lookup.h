// What a rule needs to know and only the models can tell.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/object_finder.h"
#include "policy/rule.h"
#include "shape/evaluator.h"

namespace ifcrev::policy {

// The arguments must outlive it. For one thread.
class ModelLookup {
 public:
  ModelLookup(const ChangeSet& changes, std::span<const Model> old_models,
              std::span<const Model> new_models);

  // The same object with its class, name and location as the new version has them.
  ObjectChange Completed(ObjectChange object) const;
  // Where a modified object was, if that is not where it is.
  std::optional<std::vector<std::string>> FormerLocation(const ObjectChange& object) const;

  // Whether one version of the object has all these, as its own or from its type.
  bool Has(const ObjectChange& object, std::span<const WantedProperty> properties) const;

  // Along which the old body is boxed. Its own turn with it; the new version's show whether a
  // reshaped body stayed, although the file gives it other axes.
  enum class BoxAxes : std::uint8_t { kOwn, kNew };
  // How far it went and turned, if it is a product whose place is known in both versions.
  std::optional<Movement> MovementOf(const ObjectChange& object, BoxAxes axes = BoxAxes::kOwn);

  // A warning for each place and property that the rule names and no model has.
  std::vector<std::string> UnknownNameWarnings(const Rule& rule) const;

 private:
  // Two versions of a model, both in the new one's coordinates.
  struct Sides {
    Sides(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model);

    shape::Evaluator before;
    shape::Evaluator after;
  };

  engine::ObjectFinder finder_;
  std::vector<const model::CanonicalModel*> models_;
  std::map<std::pair<const model::CanonicalModel*, const model::CanonicalModel*>, Sides> sides_;
};

}  // namespace ifcrev::policy
