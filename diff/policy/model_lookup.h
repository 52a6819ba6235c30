// What a rule needs to know and only the models can tell.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/object_finder.h"
#include "policy/rule.h"
#include "shape/shape_queries.h"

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

  // How far its origin went and it turned, if it has a known placement in both versions.
  std::optional<Movement> MovementOf(const ObjectChange& object);
  // How far its whole box went, in metres; 0 if that is not known.
  double BoxShift(const ObjectChange& object);

  // A warning for each place and property that the rule names and no model has.
  std::vector<std::string> UnknownNameWarnings(const Rule& rule) const;

 private:
  shape::ShapeQueries& ShapeQueriesOf(engine::FoundObject found);

  engine::ObjectFinder finder_;
  std::vector<const model::CanonicalModel*> models_;
  std::map<const model::CanonicalModel*, shape::ShapeQueries> shape_queries_;
};

}  // namespace ifcrev::policy
