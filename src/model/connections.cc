#include "model/connections.h"

#include "base/strings.h"

namespace ifcrev::model {
namespace {

bool HasFlowDirection(step::Instance port) {
  const std::string direction = port["FlowDirection"].literal();
  return direction == "SOURCE" || direction == "SINK";
}

bool ImpliesOrder(step::Instance interference) {
  // The standard's oriented types, which files also use without setting ImpliedOrder.
  const std::string type = Capitals(interference["InterferenceType"].text());
  return interference["ImpliedOrder"].boolean() || type == "CROSSES" || type.starts_with("PASSES");
}

bool HasDataOfOneEnd(step::Instance relationship) {
  return relationship.IsA("IfcRelConnectsPathElements") ||
         relationship.Follow("ConnectionGeometry") || relationship.Follow("InterferenceGeometry");
}

}  // namespace

bool IsUndirected(step::Instance relationship) {
  if (relationship.IsA("IfcRelConnectsPorts")) {
    return !HasFlowDirection(relationship.Follow("RelatingPort")) &&
           !HasFlowDirection(relationship.Follow("RelatedPort"));
  }
  return relationship.IsA("IfcRelConnectsElements") ||
         (relationship.IsA("IfcRelInterferesElements") && !ImpliesOrder(relationship));
}

Link InCanonicalDirection(const CanonicalModel& model, ObjectId object, const Link& link) {
  if (link.facet != Facet::kRelationships || link.other_object == kNoObject) return link;
  const bool in_order = link.related ? link.other_object <= object : object <= link.other_object;
  const step::Instance relationship = model.table()[link.relationship];
  if (in_order || !IsUndirected(relationship) || HasDataOfOneEnd(relationship)) return link;
  Link reversed = link;
  reversed.related = !link.related;
  reversed.reported = reversed.related;
  return reversed;
}

}  // namespace ifcrev::model
