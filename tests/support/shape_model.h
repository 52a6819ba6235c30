// A model in metres and radians, with its evaluator.
#pragma once

#include <string>
#include <string_view>

#include "shape/evaluator.h"
#include "support/models.h"

namespace ifcrev::testing {

class ShapeModel {
 public:
  explicit ShapeModel(std::string_view data, std::string_view schema = "IFC4X3_ADD2")
      : model_(ModelOf(data, schema)), evaluator_(model::CanonicalModel::Of(model_)) {}

  shape::Evaluator& evaluator() { return evaluator_; }

  // The instance #1.
  step::Instance subject() const {
    const step::Table& table = evaluator_.model().table();
    for (step::Index index = 0; index < table.size(); ++index) {
      if (table[index].number() == 1) return table[index];
    }
    return {};
  }

 private:
  Model model_;
  shape::Evaluator evaluator_;
};

}  // namespace ifcrev::testing
