// An object, and its ends of relationships.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "step/instance.h"

namespace ifcrev::model {

// An object's position in its model, where objects are sorted by GlobalId.
using ObjectId = std::uint32_t;
inline constexpr ObjectId kNoObject = ~ObjectId{0};

// The parts of an object that are hashed and compared separately.
enum class Facet : std::uint8_t {
  kAttributes,  // its class, and the attributes that no other facet has
  kProperties,  // its own property and quantity sets
  kType,
  kMaterial,
  kClassification,
  kSpatial,
  kRelationships,  // every other relationship that is reported on it
  kPlacement,      // ObjectPlacement, with all that it is relative to
  kShape,          // Representation or RepresentationMaps, with their styles and layers
};
inline constexpr std::size_t kFacetCount = 9;

// What one relationship says about one object and one other end.
struct Link {
  step::Index relationship;
  step::Index other;      // the other end: an object, a resource, or kNoIndex if it is unset
  ObjectId other_object;  // kNoObject unless the other end is an object
  Facet facet;
  bool related;   // this object is the related end, and the other the relating one
  bool reported;  // a change to it is reported on this object, and it is in the facet's hash
};

struct Object {
  std::string_view id;  // the GlobalId. Invalid files repeat it or leave it empty.
  step::Index instance = step::kNoIndex;
  ObjectId type = kNoObject;    // its type object
  ObjectId parent = kNoObject;  // its container, or else its whole or host. Never forms a cycle.
  // Equal in two models only if the facet is; 0 if the object has nothing of the kind.
  std::array<std::uint64_t, kFacetCount> facets{};

  // The hash of kRelationships with each link InCanonicalDirection.
  std::uint64_t canonical_relationships = 0;

  std::uint64_t owner_history = 0;  // its hash
  bool spells_default = false;      // see Slot::has_default

  std::uint64_t hash(Facet facet) const { return facets[static_cast<std::size_t>(facet)]; }

  // What digests are made of.
  std::array<std::uint64_t, kFacetCount> CanonicalFacets() const {
    std::array<std::uint64_t, kFacetCount> canonical = facets;
    canonical[static_cast<std::size_t>(Facet::kRelationships)] = canonical_relationships;
    return canonical;
  }
};

// IFC2X3 has no IfcSpatialElement, only its subtype.
inline bool IsSpatialElement(step::Instance object) {
  return object.IsA("IfcSpatialElement") || object.IsA("IfcSpatialStructureElement");
}

}  // namespace ifcrev::model
