// A model as objects and relationships, keyed by GlobalId and hashed by facet.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "ifcrev/model.h"
#include "memory/bytes.h"
#include "model/object.h"
#include "model/units.h"
#include "step/table.h"

namespace ifcrev::model {

struct ObjectGraph;
struct ModelParts;

// Immutable once built, so safe to share between threads.
class CanonicalModel {
 public:
  // The way from bytes to the public handle, and from that to here.
  static absl::StatusOr<Model> Load(std::string name, memory::Bytes bytes,
                                    const ReadOptions& options);
  static const CanonicalModel& Of(const Model& model) { return *model.data_; }
  // See Model::Empty.
  static Model EmptyLike(std::string name, const CanonicalModel& like);
  // `model` itself, unless one of its units is unreadable: then the model read with that unit as in
  // `other`, so that the damage is one change and not one for each measure.
  static absl::StatusOr<Model> WithReadableUnits(const Model& model, const Model& other,
                                                 unsigned threads);
  ~CanonicalModel();

  const step::Table& table() const { return *table_; }
  // Whether it stands for a file that does not exist.
  bool absent() const { return absent_; }
  const Units& units() const { return units_; }
  const Limits& limits() const { return limits_; }
  const ModelInfo& info() const { return info_; }
  const std::vector<std::string>& warnings() const { return warnings_; }
  // What belongs to the model as a whole: see model/parts.h.
  const ModelParts& parts() const { return *parts_; }

  std::span<const Object> objects() const;
  // Visiting them in this order reads the file from start to end, which is several times faster.
  std::span<const ObjectId> in_file_order() const;
  const Object& object(ObjectId id) const { return objects()[id]; }
  step::Instance instance(ObjectId id) const { return table()[object(id).instance]; }
  ObjectId Find(std::string_view global_id) const;   // the first with it, or kNoObject
  ObjectId ObjectOf(step::Instance instance) const;  // kNoObject if it is no object

  // Both ends of a relationship have a link. Property sets and materials are no objects, and have
  // none.
  std::span<const Link> links(ObjectId id) const;
  // Of a relationship's class and its own data, without its ends.
  std::uint64_t RelationshipHash(step::Instance relationship) const;

  // Equal for instances of any two models only if they say the same in SI.
  std::uint64_t Hash(step::Instance instance) const;
  // The same for the content of an object, a relationship or a context: its own values, and what
  // it refers to from the slots that `counts` accepts.
  std::uint64_t ContentHash(step::Instance instance,
                            absl::FunctionRef<bool(std::size_t)> counts) const;

  ObjectRef Ref(ObjectId id) const;
  // The spatial elements above the object, outermost first, and their names.
  std::vector<ObjectId> Places(ObjectId id) const;
  std::string PlaceName(ObjectId place) const;
  std::vector<std::string> Location(ObjectId id) const;

 private:
  CanonicalModel(std::shared_ptr<const step::Table> table, const Limits& limits,
                 const Units* fallback = nullptr);
  absl::Status Build(unsigned threads);
  void WarnOfGlobalIds();
  std::uint64_t InUnits(std::uint64_t hash) const;

  std::shared_ptr<const step::Table> table_;
  Limits limits_;
  step::Instance project_;
  Units units_;
  std::unique_ptr<const ObjectGraph> graph_;
  std::unique_ptr<const ModelParts> parts_;
  bool absent_ = false;
  ModelInfo info_;
  std::vector<std::string> warnings_;
};

}  // namespace ifcrev::model
