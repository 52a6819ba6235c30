#include "model/relationships.h"

namespace ifcrev::model {

std::string RoleName(const CanonicalModel& model, ObjectId object, const Link& link) {
  const step::Layout& relationship = model.table()[link.relationship].layout();
  const std::string& attribute =
      relationship.slots[link.related ? relationship.related : relationship.relating].name;
  const step::Layout& layout = model.instance(object).layout();
  for (const schema::Entity* entity = layout.entity != nullptr ? layout.entity : layout.basis;
       entity != nullptr; entity = entity->supertype) {
    for (const schema::Inverse& inverse : entity->inverses) {
      if (inverse.attribute == attribute && relationship.IsA(step::Symbol(inverse.type.name)))
        return std::string(inverse.name);
    }
  }
  return attribute;
}

bool IsOrdered(const CanonicalModel& model, const Link& link) {
  if (link.related || link.other_object == kNoObject) return false;
  const step::Layout& relationship = model.table()[link.relationship].layout();
  const step::Slot& slot = relationship.slots[relationship.related];
  return slot.unordered == 0 && slot.declared != nullptr && !slot.declared->type.levels.empty();
}

bool HasMeaningfulOrder(const CanonicalModel& model, const Link& link) {
  if (!IsOrdered(model, link)) return false;
  const step::Instance member = model.table()[link.other];
  return !member.IsA("IfcPort") && !member.IsA("IfcAlignmentHorizontal") &&
         !member.IsA("IfcAlignmentVertical") && !member.IsA("IfcAlignmentCant");
}

std::vector<step::Instance> Linked(const CanonicalModel& model, ObjectId object,
                                   step::Symbol relationship, bool related) {
  const step::Table& table = model.table();
  std::vector<step::Instance> others;
  for (const Link& link : model.links(object)) {
    if (link.related == related && link.other != step::kNoIndex &&
        table[link.relationship].IsA(relationship)) {
      others.push_back(table[link.other]);
    }
  }
  return others;
}

std::vector<step::Instance> EffectiveMaterials(const CanonicalModel& model, ObjectId object) {
  const Object& self = model.object(object);
  const bool inherits = self.hash(Facet::kMaterial) == 0 && self.type != kNoObject;
  return Linked(model, inherits ? self.type : object, "IfcRelAssociatesMaterial", true);
}

}  // namespace ifcrev::model
