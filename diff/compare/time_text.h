// Dates, times and durations, which ISO 8601 lets a file spell in several ways.
#pragma once

#include "schema/schema.h"
#include "step/instance.h"

namespace ifcrev::compare {

// Whether `type` is IfcDuration, IfcDateTime or IfcTime, and the two texts say the same:
// "P0Y0M1DT0H90M" and "P1DT1H30M", or "09:00:00.000+00:00" and "09:00:00Z". A day is not 24 hours,
// since a schedule counts working days. `type` may be null.
bool SameTime(const schema::Type* type, step::Parameter a, step::Parameter b);

}  // namespace ifcrev::compare
