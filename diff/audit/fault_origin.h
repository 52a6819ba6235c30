// Tells the faults that a migration brought from those that were there before.
#pragma once

#include <string>
#include <tuple>

#include "audit/finding_collector.h"
#include "audit/migrated_pair.h"
#include "validate/fault.h"

namespace ifcrev::audit {

using FaultIdentity = std::tuple<validate::FaultKind, std::string, std::string>;

// A fault that is no matter of the migration, and so is at most a warning in an audit of one.
FindingDraft ExistingFaultDraft(const validate::Fault& fault);

// Checks the new model against its schema.
void AddFaultsByOrigin(const MigratedPair& pair, unsigned threads, FindingCollector& collector);

}  // namespace ifcrev::audit
