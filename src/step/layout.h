// What the values of an instance are called, and what part each plays.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "schema/schema.h"
#include "step/symbol.h"

namespace ifcrev::step {

enum class Role : std::uint8_t {
  kResource,
  kObject,              // IfcObjectDefinition
  kRelationship,        // IfcRelationship
  kPropertyDefinition,  // the rest of IfcRoot: property sets and templates
  kContext,             // IfcRepresentationContext
};

enum class AttributeRole : std::uint8_t {
  kValue,         // part of the instance's content
  kGlobalId,      // an object's identity; otherwise bookkeeping
  kOwnerHistory,  // bookkeeping
  kLabel,         // a relationship's Name or Description: bookkeeping
  kDerived,       // the class derives it, so a value in place of `*` says nothing
  kDescribes,     // points at what the instance describes, which takes the instance as content
};

// One position in an instance's parameter list.
struct Slot {
  std::string name;  // "Attribute7" where no schema can name it
  Symbol symbol = "";
  const schema::Attribute* declared = nullptr;  // null where no schema can name it
  AttributeRole role = AttributeRole::kValue;
  std::uint8_t unordered =
      0;                     // bit n is set if lists at depth n are a SET, a BAG or IsUnorderedList
  bool has_default = false;  // CompositionType, where unset and ELEMENT say the same
};

// The layout of a class. Instances with a wrong number of values have a layout of their own.
struct Layout {
  std::string name;  // "IfcWall"; in capitals if no schema knows it
  // The class in the file's own schema; null if that has none.
  const schema::Entity* entity = nullptr;
  // The class that names the slots: `entity`, or that of another schema which fits. May be null.
  const schema::Entity* basis = nullptr;
  bool miscounted = false;  // the instances have more or fewer values than `entity` has attributes
  Role role = Role::kResource;
  std::vector<Slot> slots;      // as many as the instances have values
  std::vector<Symbol> lineage;  // the class, then its supertypes
  // The positions of a relationship's two ends; slots.size() for one that it lacks.
  std::size_t relating = 0;
  std::size_t related = 0;

  bool IsA(Symbol ancestor) const {
    for (const Symbol symbol : lineage) {
      if (symbol == ancestor) return true;
    }
    return false;
  }

  // The position of the named attribute, or slots.size().
  std::size_t Find(Symbol attribute) const {
    std::size_t position = 0;
    while (position < slots.size() && slots[position].symbol != attribute) ++position;
    return position;
  }
};

}  // namespace ifcrev::step
