// Which of a product's representations is its body, and which openings are taken out of it.
#pragma once

#include <cstdint>
#include <vector>

#include "model/canonical_model.h"

namespace ifcrev::shape {

// How well a representation stands for its object. The best comes first.
enum class RepresentationRank : std::uint8_t {
  kBody,       // called Body, in any letter case
  kOtherBody,  // a solid or surface under another name, or none
  kAxis,
  kOutline,
  kBox,
  kNone,  // no part of the object: a clearance, a light, a centre of gravity
};

RepresentationRank RankOf(step::Instance representation);

// The representations of a product, or in the maps of a type, that together are its body: those
// called Body, or else those that are solids or surfaces under another name.
class Body {
 public:
  explicit Body(step::Instance object);

  bool exists() const { return rank_ <= RepresentationRank::kOtherBody; }
  // `representation` is one of the object's.
  bool Includes(step::Instance representation) const {
    return exists() && RankOf(representation) == rank_;
  }
  // The items of the body or, if there is none, of the next best representations. None for a type,
  // whose maps have no place in the world.
  std::vector<step::Instance> BestItems() const;

 private:
  step::Instance object_;
  std::vector<step::Instance> representations_;         // those that have items
  RepresentationRank rank_ = RepresentationRank::kBox;  // the best among them
};

// False for an opening whose representation is a Reference: it is cut out of the body already.
bool IsSubtracted(step::Instance opening);

// The element's own openings, and those of the element that it is a part of.
std::vector<model::ObjectId> AllOpeningsOf(const model::CanonicalModel& model,
                                           model::ObjectId element);
// Those of them that are subtracted.
std::vector<model::ObjectId> OpeningsOf(const model::CanonicalModel& model,
                                        model::ObjectId element);

}  // namespace ifcrev::shape
