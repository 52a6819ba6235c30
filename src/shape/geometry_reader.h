// Reads the smallest geometric resources of a model in SI.
#pragma once

#include <cstddef>
#include <vector>

#include "model/canonical_model.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// A value that is required and absent reads as kUnknown. Keep one for each model and thread.
class GeometryReader {
 public:
  explicit GeometryReader(const model::CanonicalModel& model);

  const model::CanonicalModel& model() const { return model_; }
  double metres_per_unit() const { return metres_; }
  double radians_per_unit() const { return radians_; }

  double Length(step::Instance owner, step::Symbol attribute, double otherwise = kUnknown) const {
    return owner[attribute].real(otherwise / metres_) * metres_;
  }
  double Angle(step::Instance owner, step::Symbol attribute, double otherwise = kUnknown) const {
    return owner[attribute].real(otherwise / radians_) * radians_;
  }

  // An IfcCartesianPoint, or an IfcVertexPoint on one.
  Vec3 Point(step::Instance point);
  std::vector<Vec3> PointList(step::Instance list);
  // Of length 1. `otherwise` stands for a null instance.
  Vec3 Direction(step::Instance direction, const Vec3& otherwise = Vec3(kUnknown));
  // An IfcAxis1Placement or IfcAxis2Placement; the identity for a null instance.
  Transform Axes(step::Instance placement);
  // An IfcCartesianTransformationOperator; the identity for a null instance.
  Transform Operator(step::Instance transformation);

 private:
  Vec3 Triple(step::Instance instance);

  const model::CanonicalModel& model_;
  double metres_;
  double radians_;
  std::vector<double> numbers_;
};

// Bounds the work on one item, whose parts may nest without end or be shared exponentially often.
class Budget {
 public:
  // Holds one level of nesting for as long as it lives. False once the budget is spent.
  class Step {
   public:
    explicit Step(Budget& budget) : budget_(budget) {
      if (++budget_.depth_ > kDeepest) budget_.left_ = 0;
      budget_.Spend(1);
    }
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() { --budget_.depth_; }
    explicit operator bool() const { return !budget_.spent(); }

   private:
    Budget& budget_;
  };

  // Every edge or corner takes two bytes of a file at least, unless parts are used repeatedly.
  explicit Budget(const step::Table& table) : left_(table.text().size() / 2 + kAllowance) {}

  void Spend(std::size_t work) { left_ -= std::min(left_, work); }
  bool spent() const { return left_ == 0; }

 private:
  static constexpr int kDeepest = 48;
  static constexpr std::size_t kAllowance = 10'000;

  std::size_t left_;
  int depth_ = 0;
};

}  // namespace ifcrev::shape
