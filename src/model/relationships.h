// What the schema says of relationships, and the common questions about them.
#pragma once

#include <string>
#include <vector>

#include "model/canonical_model.h"

namespace ifcrev::model {

// The inverse attribute through which `object` sees the link ("Decomposes"), or else the name of
// the relationship's attribute that holds the object.
std::string RoleName(const CanonicalModel& model, ObjectId object, const Link& link);

// Whether the link leads to a member of a LIST, as in IfcRelNests. Such links are in its order.
bool IsOrdered(const CanonicalModel& model, const Link& link);

// The same, unless the member's place in it means nothing: that of a port, or of one of an
// alignment's layouts.
bool HasMeaningfulOrder(const CanonicalModel& model, const Link& link);

// The other ends of the object's links through relationships of a class. `related` selects the
// links where the object is the related end.
std::vector<step::Instance> Linked(const CanonicalModel& model, ObjectId object,
                                   step::Symbol relationship, bool related);

// The object's own materials, or else those of its type: IfcMaterialSelect instances.
std::vector<step::Instance> EffectiveMaterials(const CanonicalModel& model, ObjectId object);

}  // namespace ifcrev::model
