// Names the classes that an audit's remedies advise.
#pragma once

#include <span>
#include <string>

#include "schema/schema.h"

namespace ifcrev::audit {

// "IfcBridge, IfcRailway or IfcRoad", cut short if they are many.
std::string Alternatives(std::span<const schema::Entity* const> entities);

// The sentences that say what to use in `target` instead of the entity.
std::string SuccessorAdvice(const schema::Entity& entity, const schema::Schema& target);

}  // namespace ifcrev::audit
