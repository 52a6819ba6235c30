// A split is a whole in the old version with its parts in the new, and a join is the reverse, so
// one search serves both. A whole is an element that the other version lacks, or has in another
// shape; then that is one of its parts. Its other parts are elements that its own version lacks.
//
// Boxes choose the candidates for each whole, and engine/partition decides. An element that is in
// two groupings, as with duplicates on one spot, voids both.
#include "engine/splits_and_joins.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <map>

#include "base/strings.h"
#include "engine/partition.h"
#include "engine/shape_tasks.h"
#include "platform/parallel.h"
#include "shape/bounds.h"
#include "shape/box_tree.h"
#include "shape/solid/element_body.h"

namespace ifcrev::engine {
namespace {

// No more elements of its class than this may have their middle in the box of a whole.
constexpr std::size_t kMostCandidates = 256;

struct BoxedElement {
  model::ObjectId object;
  shape::Bounds box;  // in the new version's world. Empty if it cannot be evaluated.
};

// The changed elements of one class. Each array has the old version and then the new.
struct ClassElements {
  std::array<std::vector<BoxedElement>, 2> alone;
  std::array<std::vector<BoxedElement>, 2> reshaped;     // pairs, in the same order
  std::array<std::optional<shape::BoxTree>, 2> middles;  // of those that are alone

  bool MayHaveWholes(bool is_new) const {
    const std::size_t parts = alone[!is_new].size();
    return (parts >= 2 && !alone[is_new].empty()) || (parts >= 1 && !reshaped[is_new].empty());
  }
};

struct Whole {
  const ClassElements* peers;
  bool is_new;
  const BoxedElement* element;
  const BoxedElement* partner;  // null unless the other version has it
  std::vector<model::ObjectId> parts;
};

// IfcWallStandardCase is an IfcWall.
std::string_view GeneralClass(std::string_view name) {
  for (const char* suffix : {"StandardCase", "ElementedCase"}) {
    if (name.ends_with(suffix)) name.remove_suffix(std::string_view(suffix).size());
  }
  return name;
}

bool Encloses(const shape::Bounds& outer, const shape::Bounds& inner) {
  return outer.Overlaps({inner.min, inner.min}) && outer.Overlaps({inner.max, inner.max});
}

class RegroupingSearch {
 public:
  RegroupingSearch(const compare::Comparison& comparison, unsigned threads)
      : comparison_(comparison), threads_(threads), evaluators_(threads) {}

  void Run(ChangeSet& changes) {
    Collect(changes);
    for (auto& [name, peers] : classes_) ListWholes(peers);
    if (wholes_.empty()) return;
    for (const bool is_new : {false, true}) {
      uses_[is_new] = std::vector<std::atomic<std::uint32_t>>(Version(is_new).objects().size());
    }
    const std::uint64_t limit = comparison_.new_model.limits().shape_work;
    RunWithinBudget(threads_, wholes_.size(), {limit / 5, limit + limit / 2'500 * wholes_.size()},
                    [&](std::size_t task, unsigned worker, shape::Work& work) {
                      Examine(wholes_[task], worker, work);
                    });
    for (const Whole& whole : wholes_) {
      if (IsUncontested(whole)) changes.regrouped.push_back(RegroupingOf(whole));
    }
    std::sort(changes.regrouped.begin(), changes.regrouped.end());
    if (undecided_ == 0) return;
    changes.warnings.push_back(Cat("it takes too much work to tell whether ",
                                   Counted(undecided_.load(), "element was", "elements were"),
                                   " split or joined; raise that with --limit shape-work=VALUE"));
  }

 private:
  const model::CanonicalModel& Version(bool is_new) const {
    return is_new ? comparison_.new_model : comparison_.old_model;
  }

  shape::Evaluator& Side(bool is_new, unsigned worker) {
    shape::Evaluator& side = evaluators_.Of(Version(is_new), worker);
    if (!is_new) side.placements().SetRebase(comparison_.matching.coordinate_base.rebase);
    return side;
  }

  // kNoObject unless it takes up space, and its GlobalId names it alone.
  model::ObjectId ElementWith(std::string_view id, bool is_new) const {
    const model::CanonicalModel& model = Version(is_new);
    const model::ObjectId object = id.empty() ? model::kNoObject : model.Find(id);
    if (object == model::kNoObject) return object;
    const bool repeated = object + 1 < model.objects().size() && model.object(object + 1).id == id;
    return repeated || !shape::FillsSpace(model.instance(object)) ? model::kNoObject : object;
  }

  std::string_view ClassOf(model::ObjectId object, bool is_new) const {
    return GeneralClass(Version(is_new).instance(object).class_name());
  }

  void Collect(const ChangeSet& changes) {
    std::vector<std::string_view> reshaped;
    for (const ObjectChange& listed : changes.objects) {
      for (const Change& change : listed.changes) {
        if (change.kind != ChangeKind::kGeometry) continue;
        reshaped.push_back(listed.object.id);
        for (const ObjectRef& occurrence : change.affects) reshaped.push_back(occurrence.id);
      }
      if (listed.status == ObjectStatus::kModified) continue;
      const bool is_new = listed.status == ObjectStatus::kAdded;
      const model::ObjectId object = ElementWith(listed.object.id, is_new);
      if (object == model::kNoObject) continue;
      classes_[ClassOf(object, is_new)].alone[is_new].push_back({object});
    }
    std::sort(reshaped.begin(), reshaped.end());
    reshaped.erase(std::unique(reshaped.begin(), reshaped.end()), reshaped.end());
    for (const std::string_view id : reshaped) {
      const model::ObjectId after = ElementWith(id, true);
      if (after == model::kNoObject) continue;
      const model::ObjectId before = comparison_.matching.old_of[after];
      if (before == model::kNoObject) continue;
      const auto peers = classes_.find(ClassOf(after, true));
      if (peers == classes_.end() || peers->first != ClassOf(before, false)) continue;
      peers->second.reshaped[0].push_back({before});
      peers->second.reshaped[1].push_back({after});
    }
  }

  void FindBoxes(std::vector<BoxedElement>& elements, bool is_new) {
    constexpr std::size_t kGrain = 64;
    const auto find = [&](std::size_t begin, std::size_t end, unsigned worker) {
      shape::Evaluator& side = Side(is_new, worker);
      for (BoxedElement& element : std::span(elements).subspan(begin, end - begin)) {
        const shape::Position position = side.placements().Locate(element.object);
        if (!position.known()) continue;
        const shape::Bounds box = BoundsOf(side, BodyOf(side, element.object), position.frame);
        if (shape::IsKnown(box.size())) element.box = box;
      }
    };
    platform::ParallelRanges(threads_, elements.size(), kGrain, find);
  }

  void ListWholes(ClassElements& peers) {
    if (!peers.MayHaveWholes(false) && !peers.MayHaveWholes(true)) return;
    for (const bool is_new : {false, true}) {
      FindBoxes(peers.alone[is_new], is_new);
      FindBoxes(peers.reshaped[is_new], is_new);
      std::erase_if(peers.alone[is_new], [](const BoxedElement& each) { return each.box.empty(); });
      std::vector<shape::Bounds> middles;
      middles.reserve(peers.alone[is_new].size());
      for (const BoxedElement& each : peers.alone[is_new]) {
        middles.push_back(shape::Around(each.box.centre(), 0));
      }
      peers.middles[is_new].emplace(middles);
    }
    for (const bool is_new : {false, true}) {
      if (!peers.MayHaveWholes(is_new)) continue;
      for (const BoxedElement& each : peers.alone[is_new]) {
        wholes_.push_back({&peers, is_new, &each, nullptr});
      }
      for (std::size_t i = 0; i < peers.reshaped[is_new].size(); ++i) {
        wholes_.push_back(
            {&peers, is_new, &peers.reshaped[is_new][i], &peers.reshaped[!is_new][i]});
      }
    }
  }

  // Those within the box of the whole, sorted, if together they reach all of its sides.
  static std::vector<model::ObjectId> CandidatesFor(const Whole& whole, double tolerance) {
    const shape::Bounds& box = whole.element->box;
    const std::optional<shape::BoxTree>& middles = whole.peers->middles[!whole.is_new];
    if (box.empty() || !middles) return {};
    // A mesh of a curved body has a smaller box than the body.
    const double slack = tolerance + 0.02 + 0.002 * glm::length(box.size());
    std::vector<model::ObjectId> candidates;
    shape::Bounds reach;
    const auto take = [&](const BoxedElement& part) {
      if (part.box.empty() || !Encloses(box.Grown(slack), part.box)) return false;
      candidates.push_back(part.object);
      reach.Add(part.box);
      return true;
    };
    if (whole.partner != nullptr && !take(*whole.partner)) return {};
    std::size_t seen = 0;
    const bool crowded = middles->Any(box.Grown(tolerance), [&](std::uint32_t index) {
      take(whole.peers->alone[!whole.is_new][index]);
      return ++seen > kMostCandidates;
    });
    if (crowded || candidates.size() < 2 || !Encloses(reach.Grown(slack), box)) return {};
    std::sort(candidates.begin(), candidates.end());
    return candidates;
  }

  void Examine(Whole& whole, unsigned worker, shape::Work& work) {
    constexpr double kRounding = 1e-7;
    const shape::Bounds& box = whole.element->box;
    const double tolerance = std::max({comparison_.tolerance.length, kRounding,
                                       comparison_.tolerance.relative * glm::length(box.size())});
    const std::vector<model::ObjectId> candidates = CandidatesFor(whole, tolerance);
    if (candidates.empty()) return;
    std::vector<model::ObjectId> parts =
        PartitionOf(Side(whole.is_new, worker), whole.element->object, Side(!whole.is_new, worker),
                    candidates, box.centre(), tolerance, work);
    if (work.spent()) {
      // It may be their whole, so no other can be sure of them.
      ++undecided_;
      for (const model::ObjectId each : candidates) ++uses_[!whole.is_new][each];
      return;
    }
    if (parts.empty()) return;
    if (whole.partner != nullptr &&
        !std::binary_search(parts.begin(), parts.end(), whole.partner->object)) {
      return;
    }
    ++uses_[whole.is_new][whole.element->object];
    for (const model::ObjectId part : parts) ++uses_[!whole.is_new][part];
    whole.parts = std::move(parts);
  }

  bool IsUncontested(const Whole& whole) const {
    return !whole.parts.empty() && uses_[whole.is_new][whole.element->object] == 1 &&
           std::all_of(whole.parts.begin(), whole.parts.end(),
                       [&](model::ObjectId part) { return uses_[!whole.is_new][part] == 1; });
  }

  Regrouping RegroupingOf(const Whole& whole) const {
    std::array<std::vector<std::string>, 2> ids;
    ids[whole.is_new].emplace_back(Version(whole.is_new).object(whole.element->object).id);
    for (const model::ObjectId part : whole.parts) {
      ids[!whole.is_new].emplace_back(Version(!whole.is_new).object(part).id);
    }
    return {std::move(ids[0]), std::move(ids[1])};
  }

  const compare::Comparison& comparison_;
  unsigned threads_;
  Evaluators evaluators_;
  std::map<std::string_view, ClassElements> classes_;
  std::vector<Whole> wholes_;
  // For each object of each version, the number of groupings that it is or may be in.
  std::array<std::vector<std::atomic<std::uint32_t>>, 2> uses_;
  std::atomic<std::size_t> undecided_ = 0;
};

}  // namespace

void FindSplitsAndJoins(const compare::Comparison& comparison, unsigned threads,
                        ChangeSet& changes) {
  if (changes.summary.added == 0 && changes.summary.removed == 0) return;
  if (changes.summary.modified == 0 &&
      std::min(changes.summary.added, changes.summary.removed) == 0)
    return;
  RegroupingSearch(comparison, threads).Run(changes);
}

}  // namespace ifcrev::engine
