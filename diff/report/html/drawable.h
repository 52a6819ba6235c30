// What the 3D view needs to know of an object before it draws it.
#pragma once

#include <cstdint>

#include "model/canonical_model.h"

namespace ifcrev::report::html {

// Equal in two models only if the object is drawn alike in both.
std::uint64_t GeometryHash(const model::CanonicalModel& model, model::ObjectId object);

// Spaces, zones and openings, which would hide what is built.
bool IsNonPhysical(step::Instance product);

}  // namespace ifcrev::report::html
