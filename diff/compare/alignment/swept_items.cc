#include "compare/alignment/swept_items.h"

#include <set>

#include "compare/alignment/alignment_changes.h"
#include "shape/alignment/curve_segment.h"
#include "shape/resource_walk.h"

namespace ifcrev::compare {
namespace {

// A stretch of a curve that an item follows. An end that is infinite is that of the curve.
struct CurveUse {
  step::Instance curve;
  shape::Stretch stretch{-shape::kInfinity, shape::kInfinity};
};

void AppendUsesOfSweep(shape::Evaluator& side, step::Instance item, std::vector<CurveUse>& uses) {
  const step::Instance directrix = item.Follow("Directrix");
  const shape::Alignment* alignment = side.alignments().Of(directrix);
  if (alignment == nullptr) return uses.push_back({directrix});
  const double metres = side.reader().metres_per_unit();
  const auto end = [&](step::Parameter value, double otherwise) {
    if (!value) return otherwise;
    return value.type() == nullptr || shape::IsParameterValue(value)
               ? alignment->DistanceAtParameter(value.real(), metres)
               : value.real() * metres;
  };
  std::vector<double> distances;
  std::vector<step::Instance> curves = {directrix};
  for (const step::Parameter position : item["CrossSectionPositions"]) {
    const step::Instance curve =
        shape::DistanceExpressionOf(position.instance()).Follow("BasisCurve");
    if (curve && curve != curves.back()) curves.push_back(curve);
    distances.push_back(position.instance()
                            ? side.alignments().StationOf(position.instance(), directrix).distance
                            : position.real(shape::kUnknown) * metres);
  }
  if (distances.empty()) {
    distances = {end(item["StartParam"], -shape::kInfinity),
                 end(item["EndParam"], shape::kInfinity)};
  }
  CurveUse use;
  if (std::none_of(distances.begin(), distances.end(), [](double d) { return std::isnan(d); })) {
    const auto [from, to] = std::minmax_element(distances.begin(), distances.end());
    use.stretch = {*from, *to};
  }
  for (const step::Instance curve : curves) uses.push_back({curve, use.stretch});
}

std::vector<CurveUse> CurveUsesOf(shape::Evaluator& side, step::Instance item) {
  std::vector<CurveUse> uses;
  shape::ForEachReferencedResource(item, [&](step::Instance part) {
    if (part.Follow("Directrix")) {
      AppendUsesOfSweep(side, part, uses);
    } else if (part.IsA("IfcPointByDistanceExpression")) {
      const double distance = side.alignments().DistanceAlong(part);
      uses.push_back({part.Follow("BasisCurve"), {distance, distance}});
    } else if (shape::IsCurveOfAlignment(part)) {
      uses.push_back({part});
    } else {
      return !part.IsA("IfcTopologicalRepresentationItem") && !part.IsA("IfcProfileDef");
    }
    return false;
  });
  return uses;
}

bool SameOnStretch(const shape::AlignmentPair& curves, shape::Stretch stretch) {
  const auto close = [&](double& end, double before, double after) {
    if (!std::isinf(end)) return true;
    end = after;
    return std::abs(before - after) <= curves.precision.length;
  };
  return close(stretch.from, curves.before.start(), curves.after.start()) &&
         close(stretch.to, curves.before.end(), curves.after.end()) && curves.RunTheSame(stretch);
}

// As FollowsAlignments, of one item. It adds to `found` only if it gives true.
bool ItemFollows(ShapeContext& context, CurveCauses& causes, step::Instance before,
                 step::Instance after, std::set<model::ObjectId>& found) {
  if (context.SameHash(before, after)) return true;
  const std::vector<CurveUse> old_uses = CurveUsesOf(context.old_side, before);
  const std::vector<CurveUse> new_uses = CurveUsesOf(context.new_side, after);
  if (new_uses.empty() || old_uses.size() != new_uses.size()) return false;
  // A turn of its own that is more than rounding is left to be judged by its effect.
  Comparison exact = context.comparison;
  exact.tolerance.angle =
      std::min(exact.tolerance.angle, exact.tolerance.relative * 180 / shape::kPi);
  StructureComparer structure(exact);
  for (std::size_t i = 0; i < new_uses.size(); ++i)
    structure.equality().TakeAsEqual(old_uses[i].curve, new_uses[i].curve);
  if (!structure.Equal(before, after)) return false;
  std::vector<model::ObjectId> own;
  for (std::size_t i = 0; i < new_uses.size(); ++i) {
    // Equal parameters are other places on a curve that is cut into other parts.
    const shape::Stretch& was = old_uses[i].stretch;
    const shape::Stretch& is = new_uses[i].stretch;
    if (std::abs(was.from - is.from) > context.precision.length ||
        std::abs(was.to - is.to) > context.precision.length) {
      return false;
    }
    const auto curves = causes.Pair(old_uses[i].curve, new_uses[i].curve);
    if (curves ? SameOnStretch(*curves, new_uses[i].stretch)
               : context.SameHash(old_uses[i].curve, new_uses[i].curve))
      continue;
    own.push_back(causes.CauseOf(old_uses[i].curve, new_uses[i].curve));
    if (own.back() == model::kNoObject) return false;
  }
  found.insert(own.begin(), own.end());
  return true;
}

}  // namespace

bool FollowsAlignments(ShapeContext& context, CurveCauses& causes, ObjectPair object,
                       const shape::Representation& before, const shape::Representation& after,
                       Findings& findings) {
  // Items are a SET. They nearly always keep their order, so only a few others are tried.
  constexpr std::size_t kMostTried = 16;
  const AlignmentChanges* alignments = context.comparison.alignments;
  if (alignments == nullptr || !alignments->any() || before.items.size() != after.items.size())
    return false;
  // AlignmentChanges answers for the curves of an alignment itself.
  if (context.new_side.model().instance(object.new_object).IsA("IfcAlignment") &&
      std::any_of(after.items.begin(), after.items.end(), shape::IsCurveOfAlignment)) {
    return false;
  }
  std::vector<step::Instance> rest(before.items.rbegin(), before.items.rend());
  std::set<model::ObjectId> found;
  for (const step::Instance item : after.items) {
    const auto last =
        rest.rbegin() + static_cast<std::ptrdiff_t>(std::min(rest.size(), kMostTried));
    const auto same = std::find_if(rest.rbegin(), last, [&](step::Instance old_item) {
      return ItemFollows(context, causes, old_item, item, found);
    });
    if (same == last) return false;
    rest.erase(std::next(same).base());
  }
  for (const model::ObjectId cause : found)
    findings.inherited_changes.push_back(alignments->Following(cause));
  return true;
}

}  // namespace ifcrev::compare
