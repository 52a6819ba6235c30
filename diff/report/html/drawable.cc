#include "report/html/drawable.h"

#include <string>

#include "shape/body.h"

namespace ifcrev::report::html {

std::uint64_t GeometryHash(const model::CanonicalModel& model, model::ObjectId object) {
  const auto own = [&](model::ObjectId id) {
    const model::Object& each = model.object(id);
    return 3 * each.hash(model::Facet::kPlacement) + each.hash(model::Facet::kShape);
  };
  std::uint64_t hash = 5 * own(object);
  for (const model::ObjectId opening : shape::OpeningsOf(model, object)) hash += own(opening);
  return hash;
}

bool IsNonPhysical(step::Instance product) {
  return product.IsA("IfcFeatureElementSubtraction") || product.IsA("IfcVirtualElement") ||
         product.IsA("IfcSpace") || product.IsA("IfcSpatialZone") ||
         product.IsA("IfcExternalSpatialElement");
}

}  // namespace ifcrev::report::html
