// Connections whose two ends have no order: A to B says what B to A says.
#pragma once

#include "model/canonical_model.h"

namespace ifcrev::model {

// True for a connection of two elements, of two ports of which neither is a source or a sink, and
// for an interference that implies no order.
bool IsUndirected(step::Instance relationship);

// The link as it would be if an undirected relationship had the lesser GlobalId at its relating
// end. That is the link itself where the relationship says anything of one end, such as where on
// its path the joint is. Digests and canonical lines use it, and so do not depend on the direction.
Link InCanonicalDirection(const CanonicalModel& model, ObjectId object, const Link& link);

}  // namespace ifcrev::model
