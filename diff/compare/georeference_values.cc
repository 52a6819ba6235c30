#include "compare/georeference_values.h"

#include <array>

#include "base/strings.h"
#include "compare/shape/shape_context.h"

namespace ifcrev::compare {
namespace {

Value NumberOrNull(std::optional<double> number) {
  return number && shape::IsKnown(*number) ? Value(*number) : Value();
}

Value FrameValue(const shape::Transform& frame) {
  if (!frame.known()) return {};
  return Value::Record{{"origin", model::Measured{CoordinatesValue(frame.origin), "m"}.Nested()},
                       {"x_axis", CoordinatesValue(frame.linear[0])},
                       {"z_axis", CoordinatesValue(frame.linear[2])}};
}

const char* OffsetName(const shape::CoordinateOperation& operation, int axis) {
  constexpr std::array kOfRigid = {"FirstCoordinate", "SecondCoordinate", "Height"};
  constexpr std::array kOfConversion = {"Eastings", "Northings", "OrthogonalHeight"};
  return (operation.rigid ? kOfRigid : kOfConversion).at(axis);
}

model::Measured OffsetValue(const shape::CoordinateOperation& operation, int axis) {
  return {NumberOrNull(operation.offset[axis]), operation.angular && axis < 2 ? "rad" : "m"};
}

// A property set is described like the instance that it stands for.
Value OperationValue(const model::CanonicalModel& model, const shape::Georeference& georeference) {
  if (!georeference.operation) return {};
  const shape::CoordinateOperation& operation = *georeference.operation;
  if (operation.instance) return model::Describe(model, operation.instance);
  Value::Record fields = {{"class", "ePSet_MapConversion"}};
  if (!georeference.crs.empty()) {
    Value::Record crs = {{"class", "ePSet_ProjectedCRS"}};
    for (const auto& [name, text] : georeference.crs) crs.push_back({name, text});
    fields.push_back({"TargetCRS", std::move(crs)});
  }
  for (int axis = 0; axis < 3; ++axis)
    fields.push_back({OffsetName(operation, axis), OffsetValue(operation, axis).Nested()});
  fields.push_back({"XAxisAbscissa", operation.x_axis.x});
  fields.push_back({"XAxisOrdinate", operation.x_axis.y});
  fields.push_back({"Scale", operation.scale});
  return fields;
}

class GeoreferenceComparer {
 public:
  GeoreferenceComparer(const Comparison& comparison, shape::ExtentOf extent)
      : comparison_(comparison),
        base_(comparison.matching.coordinate_base),
        old_(base_.before),
        new_(base_.after),
        precision_(PrecisionOf(comparison.tolerance)),
        extent_(extent) {}

  std::vector<Difference> Run() && {
    if (old_.operation.has_value() == new_.operation.has_value()) CompareCrs();
    if (old_.operation && new_.operation) {
      CompareOffsets(*old_.operation, *new_.operation);
      CompareAxes(*old_.operation, *new_.operation);
      CompareScales(*old_.operation, *new_.operation);
      DescribeUnreadable(old_.operation->instance, new_.operation->instance);
    } else if (old_.operation || new_.operation) {
      found_.push_back({"CoordinateOperation", OperationValue(comparison_.old_model, old_),
                        OperationValue(comparison_.new_model, new_)});
    }
    CompareContexts();
    CompareSites();
    if (base_.rebase) {
      found_.push_back({"CoordinateBase", FrameValue(old_.site_frame),
                        FrameValue(*base_.rebase * old_.site_frame)});
    }
    // An operation that came or went alone is the whole change.
    if (found_.size() == 1 && found_.front().path == "CoordinateOperation")
      found_.front().path.clear();
    return std::move(found_);
  }

 private:
  using Operation = shape::CoordinateOperation;

  void AddNumber(const char* name, double before, double after) {
    if (before != after) found_.push_back({name, NumberOrNull(before), NumberOrNull(after)});
  }

  // An unreadable number is shown by its text, and the same damage in both versions is no change.
  void DescribeUnreadable(step::Instance before, step::Instance after) {
    if (!before.holds_unreadable() && !after.holds_unreadable()) return;
    for (Difference& difference : found_) {
      const auto attribute = step::Symbol(std::string_view(difference.path));
      const auto describe = [&](const model::CanonicalModel& model, step::Instance operation,
                                Value& value) {
        if (operation[attribute].kind() == step::Parameter::Kind::kUnreadable)
          value = model::Describe(model, operation[attribute].instance());
      };
      describe(comparison_.old_model, before, difference.old_value);
      describe(comparison_.new_model, after, difference.new_value);
    }
    std::erase_if(found_, [](const Difference& difference) {
      return difference.old_value.record() != nullptr &&
             difference.old_value == difference.new_value;
    });
  }

  bool SameLength(std::optional<double> a, std::optional<double> b) const {
    if (!a || !b) return !a && !b;
    return std::abs(*a - *b) <= precision_.At({*a, 0, 0}).length;
  }

  bool SameTurn(double a, double b) const {
    return precision_.Same(shape::TurnAboutZ(a), shape::TurnAboutZ(b), extent_);
  }

  bool SameFactor(double a, double b) const {
    return std::abs(a - b) <= precision_.At({}).relative * std::abs(a);
  }

  void CompareCrs() {
    std::map<std::string, std::pair<Value, Value>> texts;
    for (const auto& [name, text] : old_.crs) texts[name].first = text;
    for (const auto& [name, text] : new_.crs) texts[name].second = text;
    for (const auto& [name, pair] : texts) {
      if (pair.first != pair.second)
        found_.push_back({Cat("TargetCRS.", name), pair.first, pair.second});
    }
  }

  void CompareOffsets(const Operation& a, const Operation& b) {
    for (int axis = 0; axis < 3; ++axis) {
      const bool angles = axis < 2 && (a.angular || b.angular);
      const std::optional<double> latitude = axis == 0 ? std::optional(b.offset.y) : std::nullopt;
      if (angles ? a.angular == b.angular &&
                       SameOnGround(a.offset[axis], b.offset[axis], latitude, comparison_.tolerance)
                 : SameLength(a.offset[axis], b.offset[axis])) {
        continue;
      }
      found_.push_back(
          Difference::Of(OffsetName(b, axis), OffsetValue(a, axis), OffsetValue(b, axis)));
    }
  }

  void CompareAxes(const Operation& a, const Operation& b) {
    if (SameTurn(a.angle(), b.angle())) return;
    AddNumber("XAxisAbscissa", a.x_axis.x, b.x_axis.x);
    AddNumber("XAxisOrdinate", a.x_axis.y, b.x_axis.y);
  }

  void CompareScales(const Operation& a, const Operation& b) {
    constexpr std::array kFactors = {"FactorX", "FactorY", "FactorZ"};
    bool same = true;
    for (int axis = 0; axis < 3; ++axis) {
      same = same && SameFactor(a.ground_scale * a.factors[axis], b.ground_scale * b.factors[axis]);
    }
    if (same) return;
    for (int axis = 0; axis < 3; ++axis)
      AddNumber(kFactors.at(axis), a.factors[axis], b.factors[axis]);
    if (SameFactor(a.ground_scale, b.ground_scale)) return;
    if (!SameFactor(a.scale, b.scale)) return AddNumber("Scale", a.scale, b.scale);
    // Many exporters leave the Scale at 1 whatever the units. Then a new unit shows in the offsets,
    // if there are any.
    const bool same_project_unit = comparison_.old_model.units().length().factor ==
                                   comparison_.new_model.units().length().factor;
    if (same_project_unit && (b.offset == shape::Vec3(0) || !found_.empty()))
      found_.push_back({"TargetCRS.MapUnit", a.map_unit, b.map_unit});
  }

  void CompareContexts() {
    const auto same_instance = [&](step::Symbol attribute) {
      return comparison_.old_model.Hash(old_.context.Follow(attribute)) ==
             comparison_.new_model.Hash(new_.context.Follow(attribute));
    };
    if (!same_instance("WorldCoordinateSystem") &&
        !precision_.Same(old_.world, new_.world, extent_))
      found_.push_back({"WorldCoordinateSystem", FrameValue(old_.world), FrameValue(new_.world)});
    const auto bearing = [](const shape::Vec3& north) { return std::atan2(north.x, north.y); };
    const auto value = [](const shape::Vec3& north) {
      return shape::IsKnown(north) ? Value(Value::List{Tidied(north.x), Tidied(north.y)}) : Value();
    };
    if (!same_instance("TrueNorth") && !SameTurn(bearing(old_.north), bearing(new_.north)))
      found_.push_back({"TrueNorth", value(old_.north), value(new_.north)});
  }

  void CompareSites() {
    const auto add = [&](const char* name) {
      const auto value = [&](const model::CanonicalModel& model, model::ObjectId site) {
        return site == model::kNoObject ? model::Measured()
                                        : model::Describe(model, model.instance(site),
                                                          step::Symbol(std::string_view(name)));
      };
      found_.push_back(Difference::Of(name, value(comparison_.old_model, old_.site),
                                      value(comparison_.new_model, new_.site)));
    };
    if (!SameOnGround(old_.latitude, new_.latitude, std::nullopt, comparison_.tolerance))
      add("RefLatitude");
    if (!SameOnGround(old_.longitude, new_.longitude, new_.latitude.value_or(0),
                      comparison_.tolerance)) {
      add("RefLongitude");
    }
    if (!SameLength(old_.elevation, new_.elevation)) add("RefElevation");
  }

  const Comparison& comparison_;
  const match::CoordinateBase& base_;
  const shape::Georeference& old_;
  const shape::Georeference& new_;
  const shape::Precision precision_;
  shape::ExtentOf extent_;
  std::vector<Difference> found_;
};

}  // namespace

bool SameOnGround(std::optional<double> a, std::optional<double> b,
                  std::optional<double> at_latitude, const Tolerance& tolerance) {
  if (!a || !b) return !a && !b;
  const auto point = [&](double angle) {
    return at_latitude ? shape::Vec3(angle, *at_latitude, 0) : shape::Vec3(0, angle, 0);
  };
  return glm::length(shape::GroundOffset(point(*a), point(*b))) <= tolerance.length;
}

std::vector<Difference> GeoreferenceDifferences(const Comparison& comparison,
                                                shape::ExtentOf extent) {
  return GeoreferenceComparer(comparison, extent).Run();
}

}  // namespace ifcrev::compare
