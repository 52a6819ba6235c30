#include "shape/body.h"

#include <algorithm>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "model/relationships.h"

namespace ifcrev::shape {

RepresentationRank RankOf(step::Instance representation) {
  const std::string name = absl::AsciiStrToLower(representation["RepresentationIdentifier"].text());
  const std::string type = absl::AsciiStrToLower(representation["RepresentationType"].text());
  if (name == "clearance" || name == "lighting" || name == "cog") return RepresentationRank::kNone;
  if (name == "box" || type == "boundingbox") return RepresentationRank::kBox;
  if (name == "body") return RepresentationRank::kBody;
  if (name == "axis") return RepresentationRank::kAxis;
  const bool flat = name == "footprint" || name == "annotation" || name == "profile" ||
                    name == "plan" || absl::StrContains(type, "curve") ||
                    absl::StrContains(type, "2d");
  return flat ? RepresentationRank::kOutline : RepresentationRank::kOtherBody;
}

Body::Body(step::Instance object)
    : object_(object),
      representations_(object.Follow("Representation").FollowAll("Representations")) {
  for (const step::Instance map : object.FollowAll("RepresentationMaps")) {
    representations_.push_back(map.Follow("MappedRepresentation"));
  }
  std::erase_if(representations_,
                [](step::Instance each) { return each.FollowAll("Items").empty(); });
  for (const step::Instance each : representations_) rank_ = std::min(rank_, RankOf(each));
}

std::vector<step::Instance> Body::BestItems() const {
  std::vector<step::Instance> items;
  if (object_.IsA("IfcTypeObject")) return items;
  for (const step::Instance each : representations_) {
    if (RankOf(each) != rank_) continue;
    for (const step::Instance item : each.FollowAll("Items")) items.push_back(item);
  }
  // Before IFC4X3, an alignment holds its curve itself.
  const step::Instance axis = object_.Follow("Axis");
  if (items.empty() && axis.IsA("IfcCurve")) items = {axis};
  return items;
}

bool IsSubtracted(step::Instance opening) {
  for (const step::Instance each : opening.Follow("Representation").FollowAll("Representations")) {
    if (each["RepresentationIdentifier"].text() == "Reference") continue;
    if (RankOf(each) <= RepresentationRank::kOtherBody) return true;
  }
  return false;
}

std::vector<model::ObjectId> AllOpeningsOf(const model::CanonicalModel& model,
                                           model::ObjectId element) {
  if (!Body(model.instance(element)).exists()) return {};
  std::vector<step::Instance> hosts = model::Linked(model, element, "IfcRelAggregates", true);
  hosts.push_back(model.instance(element));
  std::vector<model::ObjectId> openings;
  for (const step::Instance host : hosts) {
    const model::ObjectId id = model.ObjectOf(host);
    if (id == model::kNoObject || !host.IsA("IfcElement")) continue;
    for (const step::Instance opening : model::Linked(model, id, "IfcRelVoidsElement", false)) {
      const model::ObjectId object = model.ObjectOf(opening);
      if (object != model::kNoObject) openings.push_back(object);
    }
  }
  return openings;
}

std::vector<model::ObjectId> OpeningsOf(const model::CanonicalModel& model,
                                        model::ObjectId element) {
  std::vector<model::ObjectId> openings = AllOpeningsOf(model, element);
  std::erase_if(openings, [&](model::ObjectId id) { return !IsSubtracted(model.instance(id)); });
  return openings;
}

}  // namespace ifcrev::shape
