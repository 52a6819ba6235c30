// What migrating a model to another schema will break, and what it makes possible.
#pragma once

#include "audit/finding_collector.h"
#include "model/canonical_model.h"
#include "validate/class_map.h"

namespace ifcrev::audit {

// Classes that the target lacks or retires, and attributes that it needs, drops or moves.
void CheckClassesInTarget(const validate::ClassMap& classes, FindingCollector& collector);

// Values and objects that are at fault in the target, and those that already are.
void CheckFaultsInTarget(const model::CanonicalModel& model, const validate::ClassMap& classes,
                         unsigned threads, FindingCollector& collector);

// Objects of a general class for which the target has a better one.
void SuggestClasses(const validate::ClassMap& classes, FindingCollector& collector);

}  // namespace ifcrev::audit
