#include <xxhash.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "base/strings.h"
#include "ifcrev/canon.h"
#include "model/canonical_model.h"
#include "model/connections.h"
#include "model/parts.h"

namespace ifcrev {
namespace canon {
namespace {

template <std::size_t kCount>
std::string CombinedDigest(const std::array<std::uint64_t, kCount>& hashes) {
  return Cat(absl::Hex(XXH3_64bits(hashes.data(), sizeof hashes), absl::kZeroPad16));
}

struct RelationshipEnd {
  std::optional<ObjectRef> ref;
  std::uint64_t hash = 0;
};

RelationshipEnd EndOf(const model::CanonicalModel& model, step::Instance instance) {
  if (!instance) return {};
  if (const model::ObjectId object = model.ObjectOf(instance); object != model::kNoObject) {
    const std::string_view id = model.object(object).id;
    return {model.Ref(object), XXH3_64bits(id.data(), id.size())};
  }
  ObjectRef resource = {.ifc_class = instance.class_name()};
  if (const step::Parameter name = instance["Name"]) resource.name = name.text();
  return {resource, model.Hash(instance)};
}

RelationshipDigest DigestOfLink(const model::CanonicalModel& model, model::ObjectId object,
                                const model::Link& link) {
  const step::Instance relationship = model.table()[link.relationship];
  RelationshipEnd relating = EndOf(model, model.instance(object));
  RelationshipEnd related = EndOf(model, model.table()[link.other]);
  if (link.related) std::swap(relating, related);
  return {relationship.class_name(), relating.ref, related.ref,
          CombinedDigest<3>({model.RelationshipHash(relationship), relating.hash, related.hash})};
}

auto SortKey(const RelationshipDigest& entry) {
  using View = std::string_view;
  return std::tuple(View(entry.ifc_class), entry.related ? View(entry.related->id) : View(),
                    entry.relating ? View(entry.relating->id) : View(), View(entry.digest));
}

}  // namespace
}  // namespace canon

std::vector<ObjectDigest> ObjectDigests(const Model& model) {
  const model::CanonicalModel& data = model::CanonicalModel::Of(model);
  std::vector<ObjectDigest> digests;
  for (model::ObjectId id = 0; id < data.objects().size(); ++id) {
    digests.push_back({data.Ref(id), canon::CombinedDigest(data.object(id).CanonicalFacets())});
  }
  std::sort(digests.begin(), digests.end(), [](const auto& a, const auto& b) {
    return std::tie(a.object.id, a.digest) < std::tie(b.object.id, b.digest);
  });
  return digests;
}

std::vector<RelationshipDigest> RelationshipDigests(const Model& model) {
  const model::CanonicalModel& data = model::CanonicalModel::Of(model);
  std::vector<RelationshipDigest> digests;
  for (model::ObjectId id = 0; id < data.objects().size(); ++id) {
    for (const model::Link& written : data.links(id)) {
      const model::Link link = model::InCanonicalDirection(data, id, written);
      // Between two objects, each has a link for the same relationship.
      if (link.related || link.other_object == model::kNoObject) {
        digests.push_back(canon::DigestOfLink(data, id, link));
      }
    }
  }
  for (const step::Instance loose : data.parts().loose_relationships) {
    digests.push_back({loose.class_name(), {}, {}, canon::CombinedDigest<1>({data.Hash(loose)})});
  }
  const auto order = canon::SortKey;
  std::sort(digests.begin(), digests.end(), [&](auto& a, auto& b) { return order(a) < order(b); });
  digests.erase(std::unique(digests.begin(), digests.end(),
                            [&](auto& a, auto& b) { return order(a) == order(b); }),
                digests.end());
  return digests;
}

}  // namespace ifcrev
