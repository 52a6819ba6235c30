// A matching under way, and the keys by which the tiers of evidence add to it.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "match/matching.h"

namespace ifcrev::match {

enum Side : std::uint8_t { kOld, kNew };
inline constexpr std::array kSides = {kOld, kNew};

// Something for each of the two models.
template <typename T>
using Both = std::array<T, 2>;

using Objects = std::vector<model::ObjectId>;

// What objects are paired by. Objects with kNoKey are left out.
using Key = std::uint64_t;
inline constexpr Key kNoKey = 0;
using KeyOf = absl::FunctionRef<Key(Side, model::ObjectId)>;

// The values of Reidentification::matched_by.
inline constexpr std::string_view kByContent = "content";
inline constexpr std::string_view kByTag = "tag";
inline constexpr std::string_view kByRole = "role";
inline constexpr std::string_view kByName = "name";
inline constexpr std::string_view kByShape = "shape";

class Pairing {
 public:
  Pairing(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
          unsigned threads);

  const model::CanonicalModel& model(Side side) const { return *models_[side]; }
  step::Instance instance(Side side, model::ObjectId object) const {
    return model(side).instance(object);
  }
  unsigned threads() const { return threads_; }
  std::size_t pairs() const { return pairs_; }

  // kNoObject if it has none yet.
  model::ObjectId Partner(Side side, model::ObjectId object) const {
    return partners_[side][object];
  }
  bool IsPaired(Side side, model::ObjectId object) const {
    return Partner(side, object) != model::kNoObject;
  }
  bool IsAmbiguous(Side side, model::ObjectId object) const {
    return IsPaired(side, object) && ambiguous_[side == kOld ? object : Partner(side, object)];
  }
  // The whole or host that the object is a part, an opening or a port of, or kNoObject.
  model::ObjectId WholeOf(Side side, model::ObjectId object) const;
  // Whether both have a type, and those are a pair or have the same name, which is no default.
  bool HaveSameType(model::ObjectId old_object, model::ObjectId new_object) const;
  // Both are empty if either side has none left.
  Both<Objects> Unpaired() const;

  void Pair(model::ObjectId old_object, model::ObjectId new_object, std::string_view evidence,
            bool ambiguous = false);

  // Calls `take` for each key that one unpaired candidate on each side has, in the order of the
  // old.
  void ForEachUnique(const Both<Objects>& candidates, KeyOf key,
                     absl::FunctionRef<void(model::ObjectId, model::ObjectId)> take) const;
  void PairUnique(const Both<Objects>& candidates, KeyOf key, std::string_view evidence);
  // The unpaired candidates of each key that both sides have, in the order of their first old ones.
  std::vector<Both<Objects>> Groups(const Both<Objects>& candidates, KeyOf key) const;

  Matching Finish() &&;

 private:
  Both<const model::CanonicalModel*> models_;
  unsigned threads_;
  Both<Objects> partners_;
  std::vector<bool> ambiguous_;  // for each old object
  std::size_t pairs_ = 0;
  std::vector<Matching::ReidentifiedPair> reidentified_;
};

// Objects of different categories are never the same thing, whatever else agrees.
enum class Category : std::uint8_t { kProject, kType, kPlace, kOpening, kPort, kProduct, kOther };
Category CategoryOf(step::Instance object);

// The hash of some facets of an object.
Key FacetKey(const model::Object& object, std::initializer_list<model::Facet> facets);
// Of all that an object says without naming another.
Key ContentKey(const model::Object& object);
// kNoKey if the attribute has no text.
Key TextKey(step::Instance object, step::Symbol attribute);
Key ClassKey(step::Instance object);

}  // namespace ifcrev::match
