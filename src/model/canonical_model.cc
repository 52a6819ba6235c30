#include "model/canonical_model.h"

#include <algorithm>

#include "base/status.h"
#include "base/strings.h"
#include "input/prepare.h"
#include "model/facets.h"
#include "model/object_graph.h"
#include "model/parts.h"
#include "step/columns.h"
#include "step/edges.h"

namespace ifcrev::model {

CanonicalModel::CanonicalModel(std::shared_ptr<const step::Table> table, const Limits& limits,
                               const Units* fallback)
    : table_(std::move(table)),
      limits_(limits),
      project_(FindProject(*table_)),
      units_(project_.Follow("UnitsInContext"), fallback),
      warnings_(table_->warnings()) {}

CanonicalModel::~CanonicalModel() = default;

absl::StatusOr<Model> CanonicalModel::Load(std::string name, memory::Bytes bytes,
                                           const ReadOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(step::Source source,
                          input::Prepare(std::move(name), std::move(bytes), options));
  IFCREV_ASSIGN_OR_RETURN(auto table, step::Table::Read(std::move(source), options));
  std::shared_ptr<CanonicalModel> model(new CanonicalModel(std::move(table), options.limits));
  IFCREV_RETURN_IF_ERROR(model->Build(options.threads));
  return Model(std::move(model));
}

Model CanonicalModel::EmptyLike(std::string name, const CanonicalModel& like) {
  step::Source source = {
      .name = std::move(name),
      .text = memory::Bytes(Cat("ISO-10303-21;HEADER;FILE_SCHEMA(('", like.table().schema().name(),
                                "'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;"))};
  std::shared_ptr<CanonicalModel> model(
      new CanonicalModel(step::Table::Read(std::move(source), {}).value(), like.limits_));
  model->Build(1).IgnoreError();  // Only relationships can make it fail.
  model->absent_ = true;
  model->info_.schema = like.info_.schema;
  model->info_.units = like.info_.units;
  return Model(std::move(model));
}

absl::StatusOr<Model> CanonicalModel::WithReadableUnits(const Model& model, const Model& other,
                                                        unsigned threads) {
  const CanonicalModel& own = Of(model);
  if (!own.units().has_unreadable() || Of(other).absent()) return model;
  std::shared_ptr<CanonicalModel> read(
      new CanonicalModel(own.table_, own.limits_, &Of(other).units()));
  IFCREV_RETURN_IF_ERROR(read->Build(threads));
  read->info_.digest = own.info_.digest;
  read->warnings_.push_back(Cat(
      own.table().name(), ": a unit is unreadable, and is taken to be as in the other version"));
  return Model(std::move(read));
}

absl::Status CanonicalModel::Build(unsigned threads) {
  IFCREV_ASSIGN_OR_RETURN(ObjectGraph built, BuildObjectGraph(table()));
  auto owned = std::make_unique<ObjectGraph>(std::move(built));
  ObjectGraph& graph = *owned;
  graph_ = std::move(owned);
  parts_ = std::make_unique<ModelParts>(FindParts(table(), project_, graph.idle_relationships));
  HashFacets(*this, graph, threads);
  info_ = {.name = table().name(),
           .schema = table().schema_name().empty() ? std::string(table().schema().name())
                                                   : table().schema_name(),
           .objects = static_cast<std::int64_t>(graph.objects.size()),
           .units = units_.ForDisplay()};
  info_.digest = DigestOf(*this);
  WarnOfGlobalIds();
  return absl::OkStatus();
}

void CanonicalModel::WarnOfGlobalIds() {
  std::size_t repeated = 0;
  ObjectId first = kNoObject;
  for (ObjectId id = 0; id < objects().size(); ++id) {
    if (!graph_->IsRepeated(id)) continue;
    ++repeated;
    first = std::min(first, id);
  }
  if (repeated == 0) return;
  warnings_.push_back(Cat(table().name(), ": ", repeated,
                          " objects have a repeated GlobalId (first \"", object(first).id,
                          "\"); they are paired by content"));
}

std::span<const Object> CanonicalModel::objects() const { return graph_->objects; }
std::span<const ObjectId> CanonicalModel::in_file_order() const { return graph_->in_file_order; }
std::span<const Link> CanonicalModel::links(ObjectId id) const { return graph_->LinksOf(id); }
ObjectId CanonicalModel::ObjectOf(step::Instance instance) const {
  return graph_->ObjectOf(instance.index());
}

ObjectId CanonicalModel::Find(std::string_view global_id) const {
  const std::span<const Object> all = objects();
  const auto found = std::partition_point(all.begin(), all.end(),
                                          [&](const Object& o) { return o.id < global_id; });
  return found != all.end() && found->id == global_id ? static_cast<ObjectId>(found - all.begin())
                                                      : kNoObject;
}

std::uint64_t CanonicalModel::InUnits(std::uint64_t hash) const {
  return (hash & step::kHasNumber) != 0 ? hash ^ (units_.hash() << 1) : hash;
}

std::uint64_t CanonicalModel::Hash(step::Instance instance) const {
  return InUnits(instance.hash());
}

std::uint64_t CanonicalModel::ContentHash(step::Instance instance,
                                          absl::FunctionRef<bool(std::size_t)> counts) const {
  const step::Columns& columns = table().columns();
  step::HashSum sum(columns.RootedOf(instance.index()).own_hash);
  for (const step::Reference& reference : instance.references()) {
    if (!counts(reference.slot)) continue;
    sum.Add(step::EdgeOf(instance.layout().slots[reference.slot], reference),
            reference.target == step::kNoIndex ? step::kDanglingHash
                                               : columns.hashes[reference.target]);
  }
  return InUnits(sum.Finish());
}

std::uint64_t CanonicalModel::RelationshipHash(step::Instance relationship) const {
  const auto known = graph_->relationship_hashes.find(relationship.index());
  return known != graph_->relationship_hashes.end() ? known->second
                                                    : HashRelationship(*this, relationship);
}

ObjectRef CanonicalModel::Ref(ObjectId id) const {
  const step::Instance self = instance(id);
  ObjectRef ref = {std::string(object(id).id), self.class_name()};
  if (const step::Parameter name = self["Name"]) ref.name = name.text();
  return ref;
}

std::vector<ObjectId> CanonicalModel::Places(ObjectId id) const {
  constexpr int kMostAncestors = 64;
  std::vector<ObjectId> places;
  for (int step = 0; step < kMostAncestors && (id = object(id).parent) != kNoObject; ++step) {
    if (IsSpatialElement(instance(id))) places.push_back(id);
  }
  std::reverse(places.begin(), places.end());
  return places;
}

std::string CanonicalModel::PlaceName(ObjectId place) const {
  std::string name = instance(place)["Name"].text();
  if (name.empty()) name = instance(place)["LongName"].text();
  return name.empty() ? instance(place).class_name() : name;
}

std::vector<std::string> CanonicalModel::Location(ObjectId id) const {
  std::vector<std::string> names;
  for (const ObjectId place : Places(id)) names.push_back(PlaceName(place));
  return names;
}

}  // namespace ifcrev::model
