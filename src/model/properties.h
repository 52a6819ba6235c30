// The properties and quantities of an object, one entry for each value.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/canonical_model.h"
#include "model/describe.h"

namespace ifcrev::model {

struct Property {
  std::string set;
  std::string name;  // "Outer.Inner" inside a complex property
  bool quantity = false;
  // The IfcProperty or IfcPhysicalQuantity; or a predefined set such as IfcDoorLiningProperties,
  // whose attribute `name` is the value.
  step::Instance instance;
  step::Instance complex;  // the complex property or quantity that holds it, if any
};

// Orders by set, then name; a property comes before a quantity of the same name.
bool ByName(const Property& a, const Property& b);

// The IfcPropertySetDefinitions that the object itself has.
std::vector<step::Instance> PropertySets(const CanonicalModel& model, ObjectId object);

// Whether the set's attributes are its values, as with IfcDoorLiningProperties.
bool IsPredefinedSet(step::Instance set);

// What a set is called: its Name, or the class of one that is predefined or unnamed.
std::string SetName(step::Instance set);

// Appends the members of one set.
void AppendProperties(step::Instance set, std::vector<Property>& out);

// Sorted by set and name. Invalid files repeat a name with different values; equal ones count once.
std::vector<Property> PropertiesOf(std::span<const step::Instance> sets);
std::vector<Property> OwnProperties(const CanonicalModel& model, ObjectId object);
// Those, and the ones that the object inherits from its type.
std::vector<Property> EffectiveProperties(const CanonicalModel& model, ObjectId object);

// The attributes of Property::instance that make up the value. The rest describe it.
std::vector<const step::Slot*> ValueSlots(const Property& property);

// Of an IfcProperty or an IfcPhysicalQuantity. IFC4X3 calls that of a property its Specification.
std::string DescriptionOf(step::Instance property);

// A single value as itself, an enumerated or list value as a list, and the rest as a record.
Measured ValueOf(const CanonicalModel& model, const Property& property);

}  // namespace ifcrev::model
