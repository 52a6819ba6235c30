#include "shape/alignment/stationing.h"

#include "model/properties.h"
#include "model/relationships.h"

namespace ifcrev::shape {
namespace {

bool IsOnCurves(step::Instance placement, step::Instance curve) {
  constexpr int kMostLevels = 4;
  const step::Instance own = CurveOfLinearPlacement(placement);
  for (int level = 0; own && curve && level < kMostLevels; ++level, curve = CurveBelow(curve)) {
    if (own.hash() == curve.hash()) return true;
  }
  return false;
}

bool IsNestedIn(const model::CanonicalModel& model, model::ObjectId referent,
                const AlignmentObject& alignment) {
  const std::vector<step::Instance> wholes =
      model::Linked(model, referent, "IfcRelDecomposes", true);
  return std::any_of(wholes.begin(), wholes.end(), [&](step::Instance whole) {
    const model::ObjectId id = model.ObjectOf(whole);
    return id != model::kNoObject && (id == alignment.id || id == alignment.parent);
  });
}

}  // namespace

Stationing::Stationing(GeometryReader& reader, Alignments& alignments,
                       const AlignmentObject& alignment, std::span<const model::ObjectId> referents,
                       double start) {
  const model::CanonicalModel& model = reader.model();
  std::vector<Mark> unplaced;
  for (const model::ObjectId referent : referents) {
    const step::Instance placement = model.instance(referent).Follow("ObjectPlacement");
    if (!IsNestedIn(model, referent, alignment) && !IsOnCurves(placement, alignment.curve))
      continue;
    Mark mark{alignments.DistanceAlong(placement),
              reader.Length(model.instance(referent), "RestartDistance"), 1};
    for (const model::Property& property : model::OwnProperties(model, referent)) {
      if (property.set != "Pset_Stationing") continue;
      if (property.name == "HasIncreasingStation" &&
          !property.instance["NominalValue"].boolean(true))
        mark.sense = -1;
      if (property.name != "Station") continue;
      const model::Measured measured = model::ValueOf(model, property);
      if (const double* station = measured.value.real())
        mark.station = measured.unit.empty() ? *station * reader.metres_per_unit() : *station;
    }
    if (IsKnown(mark.station)) (IsKnown(mark.distance) ? marks_ : unplaced).push_back(mark);
  }
  // An alignment without a curve has nothing to place the referent of its start on.
  if (marks_.empty() && !unplaced.empty()) {
    marks_ = {*std::min_element(unplaced.begin(), unplaced.end(), [](auto& a, auto& b) {
      return a.station * a.sense < b.station * b.sense;
    })};
    marks_.front().distance = start;
  }
  std::stable_sort(marks_.begin(), marks_.end(),
                   [](const Mark& a, const Mark& b) { return a.distance < b.distance; });
}

double Stationing::StationAt(double distance) const {
  if (marks_.empty()) return distance;
  const auto after = std::partition_point(marks_.begin() + 1, marks_.end(), [&](const Mark& mark) {
    return mark.distance <= distance;
  });
  const Mark& mark = *(after - 1);
  return mark.station + mark.sense * (distance - mark.distance);
}

}  // namespace ifcrev::shape
