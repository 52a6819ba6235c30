#include "model/facets.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "base/hash128.h"
#include "model/connections.h"
#include "model/parts.h"
#include "model/relationships.h"
#include "platform/parallel.h"
#include "step/columns.h"
#include "step/hash.h"

namespace ifcrev::model {
namespace {

constexpr std::size_t kFacetGrain = 512;

// A word of a facet, whose hash is the sum of its distinct words.
using FacetWord = std::pair<Facet, std::uint64_t>;

void AddWords(Object& object, std::vector<FacetWord>& words) {
  std::sort(words.begin(), words.end());
  words.erase(std::unique(words.begin(), words.end()), words.end());
  for (const auto& [facet, word] : words)
    object.facets[static_cast<std::size_t>(facet)] += step::Mix(word);
}

// Tells apart objects that share a GlobalId.
std::uint64_t OwnContent(const CanonicalModel& model, step::Instance instance) {
  return model.ContentHash(instance, [&](std::size_t slot) {
    return instance.layout().slots[slot].role == step::AttributeRole::kValue;
  });
}

std::uint64_t LinkWord(const CanonicalModel& model, const ObjectGraph& graph, const Link& link) {
  const step::Table& table = model.table();
  std::uint64_t word = model.Hash(table[link.other]);
  if (link.other_object != kNoObject && graph.IsRepeated(link.other_object))
    word += OwnContent(model, table[link.other]);
  // A type may hold its sets itself or through relationships.
  if (link.facet == Facet::kProperties) return word;
  return step::Mix(
      word, model.RelationshipHash(table[link.relationship]) + static_cast<int>(link.related));
}

// Adds the words of the object's links, as they are written or in their canonical direction. Gives
// whether that reversed any.
bool AddLinkWords(const CanonicalModel& model, const ObjectGraph& graph, ObjectId id,
                  bool canonical, std::vector<FacetWord>& words) {
  const step::Table& table = model.table();
  bool reversed = false;
  const Link* previous = nullptr;
  for (const Link& written : graph.LinksOf(id)) {
    if (HasMeaningfulOrder(model, written)) {
      if (previous != nullptr && previous->relationship == written.relationship) {
        words.emplace_back(Facet::kRelationships,
                           step::Mix(table[previous->other].hash(), table[written.other].hash()));
      }
      previous = &written;
    }
    const Link link = canonical ? InCanonicalDirection(model, id, written) : written;
    reversed = reversed || link.related != written.related;
    if (link.reported) words.emplace_back(link.facet, LinkWord(model, graph, link));
  }
  return reversed;
}

void HashObject(const CanonicalModel& model, const ObjectGraph& graph, ObjectId id, Object& object,
                std::vector<FacetWord>& words) {
  const step::Table& table = model.table();
  const step::Instance instance = table[object.instance];
  const step::Instance project = model.parts().project;
  const auto facet_of = [&](std::size_t slot) {
    return FacetOfAttribute(instance, instance.layout().slots[slot], project);
  };
  words.assign({{Facet::kAttributes, model.ContentHash(instance, [&](std::size_t slot) {
                   return facet_of(slot) == Facet::kAttributes;
                 })}});
  for (const step::Reference& reference : instance.references()) {
    const std::optional<Facet> facet = facet_of(reference.slot);
    if (!facet || facet == Facet::kAttributes || reference.target == step::kNoIndex) continue;
    words.emplace_back(*facet, model.Hash(table[reference.target]) + reference.position);
  }
  const bool reversed = AddLinkWords(model, graph, id, true, words);
  AddWords(object, words);
  object.canonical_relationships = object.hash(Facet::kRelationships);
  // A change is reported on the end that the file calls related, so the facet has that direction.
  if (reversed) {
    words.clear();
    AddLinkWords(model, graph, id, false, words);
    std::erase_if(words, [](const FacetWord& word) { return word.first != Facet::kRelationships; });
    object.facets[static_cast<std::size_t>(Facet::kRelationships)] = 0;
    AddWords(object, words);
  }
  object.owner_history = instance.Follow("OwnerHistory").hash();
  object.spells_default = table.columns().RootedOf(object.instance).label_hash != 0;
}

}  // namespace

std::optional<Facet> FacetOfAttribute(step::Instance object, const step::Slot& slot,
                                      step::Instance project) {
  if (slot.role != step::AttributeRole::kValue) return std::nullopt;
  if (slot.symbol == "ObjectPlacement") return Facet::kPlacement;
  if (slot.symbol == "Representation" || slot.symbol == "RepresentationMaps") return Facet::kShape;
  if (slot.symbol == "HasPropertySets") return Facet::kProperties;
  if (slot.symbol == "RepresentationContexts") return std::nullopt;
  if (slot.symbol == "UnitsInContext" &&
      object.Follow("UnitsInContext").hash() == project.Follow("UnitsInContext").hash()) {
    return std::nullopt;
  }
  return Facet::kAttributes;
}

std::uint64_t HashRelationship(const CanonicalModel& model, step::Instance relationship) {
  const step::Layout& layout = relationship.layout();
  return model.ContentHash(relationship, [&](std::size_t slot) {
    return layout.slots[slot].role == step::AttributeRole::kValue && slot != layout.relating &&
           slot != layout.related;
  });
}

void HashFacets(const CanonicalModel& model, ObjectGraph& graph, unsigned threads) {
  constexpr std::size_t kManyEnds = 8;
  for (const step::Rooted& rooted : model.table().columns().AllRooted()) {
    const step::Instance instance = model.table()[rooted.index];
    if (instance.references().size() > kManyEnds &&
        instance.layout().role == step::Role::kRelationship) {
      graph.relationship_hashes.emplace(rooted.index, HashRelationship(model, instance));
    }
  }
  platform::ParallelRanges(
      threads, graph.objects.size(), kFacetGrain,
      [&](std::size_t begin, std::size_t end, unsigned) {
        std::vector<FacetWord> words;
        for (const ObjectId id : model.in_file_order().subspan(begin, end - begin))
          HashObject(model, graph, id, graph.objects[id], words);
      });
}

std::string DigestOf(const CanonicalModel& model) {
  std::vector<std::uint64_t> words = {step::HashText(model.info().schema), model.units().hash()};
  for (const Object& object : model.objects()) {
    const auto facets = object.CanonicalFacets();
    words.push_back(
        step::Mix(step::HashText(object.id), step::HashBytes(facets.data(), sizeof facets)));
  }
  const ModelParts& parts = model.parts();
  for (const Units::Assigned& unit : model.units().assigned()) {
    const std::array<double, 2> size = {unit.scale.factor, unit.scale.offset};
    words.push_back(step::Mix(step::HashText(unit.type + ' ' + unit.scale.si),
                              step::HashBytes(size.data(), sizeof size)));
    for (const step::Instance resource : unit.unit.inverse_resources())
      words.push_back(step::Mix(step::HashText(unit.type), resource.hash()));
  }
  for (const step::Instance context : parts.contexts) words.push_back(OwnContent(model, context));
  for (const step::Instance operation : parts.georeference) words.push_back(model.Hash(operation));
  for (const step::Instance relationship : parts.loose_relationships)
    words.push_back(model.Hash(relationship));
  std::sort(words.begin(), words.end());
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return Hash128::Of({reinterpret_cast<const char*>(words.data()), words.size() * sizeof words[0]})
      .Hex();
}

}  // namespace ifcrev::model
