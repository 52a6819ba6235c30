#include "model/object_graph.h"

#include <algorithm>
#include <numeric>

#include "base/status.h"
#include "base/strings.h"
#include "step/columns.h"
#include "step/hash.h"

namespace ifcrev::model {
namespace {

// What the relationships of one layout mean.
struct RelationshipKind {
  Facet facet;
  bool shows_on_both_ends;
  int parent_rank;  // above 0 if the relating object is a parent; the highest wins
};

Facet FacetOf(const step::Layout& layout) {
  // IFC2X3's overriding relationship has data of its own.
  if (layout.IsA("IfcRelOverridesProperties")) return Facet::kRelationships;
  if (layout.IsA("IfcRelDefinesByProperties")) return Facet::kProperties;
  if (layout.IsA("IfcRelDefinesByType")) return Facet::kType;
  if (layout.IsA("IfcRelAssociatesMaterial")) return Facet::kMaterial;
  if (layout.IsA("IfcRelAssociatesClassification")) return Facet::kClassification;
  const bool spatial = layout.IsA("IfcRelContainedInSpatialStructure") ||
                       layout.IsA("IfcRelReferencedInSpatialStructure");
  return spatial ? Facet::kSpatial : Facet::kRelationships;
}

int ParentRank(const step::Layout& layout) {
  if (layout.IsA("IfcRelContainedInSpatialStructure")) return 4;
  if (layout.IsA("IfcRelDecomposes") || layout.IsA("IfcRelVoidsElement") ||
      layout.IsA("IfcRelProjectsElement"))
    return 3;
  if (layout.IsA("IfcRelFillsElement")) return 2;
  return layout.IsA("IfcRelReferencedInSpatialStructure") ? 1 : 0;
}

// Orders objects that share a GlobalId by what they say, and not by where the file has them.
std::uint64_t TieBreak(const step::Table& table, step::Index index) {
  std::uint64_t sum = table.columns().RootedOf(index).own_hash;
  for (const step::Reference& reference : table.columns().ReferencesOf(index)) {
    if (table[index].layout().slots[reference.slot].role != step::AttributeRole::kValue) continue;
    sum += step::Mix(table[reference.target].hash());
  }
  return sum;
}

void ListObjects(const step::Table& table, ObjectGraph& graph) {
  const step::Columns& columns = table.columns();
  struct Entry {
    std::uint64_t prefix;  // the id's first bytes as a number, which decide nearly every comparison
    std::string_view id;
    step::Index index;
    ObjectId position;  // among the objects, in file order
  };
  std::vector<Entry> entries;
  for (const step::Rooted& rooted : columns.AllRooted()) {
    if (columns.LayoutOf(rooted.index).role != step::Role::kObject) continue;
    Entry entry = {0,
                   {columns.global_ids.data() + rooted.id_offset, rooted.id_size},
                   rooted.index,
                   static_cast<ObjectId>(entries.size())};
    for (std::size_t i = 0; i < sizeof entry.prefix; ++i) {
      entry.prefix =
          entry.prefix << 8 | (i < entry.id.size() ? static_cast<unsigned char>(entry.id[i]) : 0);
    }
    entries.push_back(entry);
  }
  std::sort(entries.begin(), entries.end(), [&](const Entry& a, const Entry& b) {
    if (a.prefix != b.prefix) return a.prefix < b.prefix;
    if (a.id != b.id) return a.id < b.id;
    return std::pair(TieBreak(table, a.index), a.index) <
           std::pair(TieBreak(table, b.index), b.index);
  });
  graph.objects.reserve(entries.size());
  graph.by_instance.reserve(entries.size());
  graph.in_file_order.resize(entries.size());
  for (const Entry& entry : entries) {
    graph.in_file_order[entry.position] = static_cast<ObjectId>(graph.objects.size());
    graph.by_instance.emplace(entry.index, graph.objects.size());
    graph.objects.push_back({.id = entry.id, .instance = entry.index});
  }
}

class LinkCollector {
 public:
  LinkCollector(const step::Table& table, ObjectGraph& graph) : table_(table), graph_(graph) {
    for (const step::Layout* layout : table.columns().layouts) {
      meanings_.push_back(layout->role != step::Role::kRelationship
                              ? RelationshipKind{}
                              : RelationshipKind{FacetOf(*layout),
                                                 layout->IsA("IfcRelVoidsElement"),
                                                 ParentRank(*layout)});
    }
  }

  absl::Status Run() {
    const step::Columns& columns = table_.columns();
    parent_ranks_.resize(graph_.objects.size());
    for (const step::Rooted& rooted : columns.AllRooted()) {
      if (columns.LayoutOf(rooted.index).role != step::Role::kRelationship) continue;
      IFCREV_RETURN_IF_ERROR(Add(rooted.index, meanings_[columns.layout_ids[rooted.index]]));
    }
    auto& firsts = graph_.first_links;
    firsts.assign(graph_.objects.size() + 1, 0);
    for (const auto& owned : found_) ++firsts[owned.first];
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
    graph_.links.resize(found_.size());
    for (auto owned = found_.rbegin(); owned != found_.rend(); ++owned)
      graph_.links[--firsts[owned->first]] = owned->second;
    return absl::OkStatus();
  }

 private:
  struct End {
    step::Index instance = step::kNoIndex;
    ObjectId object = kNoObject;
  };

  void ListEnds(step::Index relationship, std::size_t slot, std::vector<End>& ends) const {
    const step::Columns& columns = table_.columns();
    ends.clear();
    for (const step::Reference& reference : columns.ReferencesOf(relationship)) {
      if (reference.slot != slot || reference.target == step::kNoIndex) continue;
      const bool is_object = columns.LayoutOf(reference.target).role == step::Role::kObject;
      ends.push_back({reference.target, is_object ? graph_.ObjectOf(reference.target) : kNoObject});
    }
  }

  absl::Status Add(step::Index relationship, const RelationshipKind& meaning) {
    ListEnds(relationship, table_[relationship].layout().relating, relating_);
    ListEnds(relationship, table_[relationship].layout().related, related_);
    // IFC2X3 lets a space boundary have no element.
    if (related_.empty() && table_[relationship].IsA("IfcRelSpaceBoundary"))
      related_.emplace_back();
    if (found_.size() + relating_.size() * related_.size() >
        64 * table_.columns().references.size()) {
      return absl::ResourceExhaustedError(
          Cat(table_.name(), ": #", table_[relationship].number(), " relates ", relating_.size(),
              " instances to ", related_.size(),
              " each, which is more than ifcrev can index; split it"));
    }
    const std::size_t before = found_.size();
    for (const End& relating : relating_) {
      for (const End& related : related_) AddPair(relationship, meaning, relating, related);
    }
    if (found_.size() == before) graph_.idle_relationships.push_back(relationship);
    return absl::OkStatus();
  }

  void AddPair(step::Index relationship, const RelationshipKind& meaning, End relating,
               End related) {
    if (relating.object != kNoObject) {
      const bool reported = related.object == kNoObject || meaning.shows_on_both_ends;
      found_.emplace_back(relating.object,
                          Link{relationship, related.instance, related.object,
                               reported ? Facet::kRelationships : meaning.facet, false, reported});
    }
    if (related.object == kNoObject) return;
    // A type or a place that is no object is invalid, which only the general comparer can show.
    const bool needs_object = meaning.facet == Facet::kType || meaning.facet == Facet::kSpatial;
    const Facet facet =
        needs_object && relating.object == kNoObject ? Facet::kRelationships : meaning.facet;
    found_.emplace_back(related.object,
                        Link{relationship, relating.instance, relating.object, facet, true, true});
    if (relating.object == kNoObject) return;
    Object& object = graph_.objects[related.object];
    if (facet == Facet::kType) object.type = std::min(object.type, relating.object);
    int& rank = parent_ranks_[related.object];
    if (meaning.parent_rank > rank ||
        (rank > 0 && meaning.parent_rank == rank && IsBelow(relating.object, object.parent))) {
      rank = meaning.parent_rank;
      object.parent = relating.object;
    }
  }

  // Of several storeys that reference an element, the lowest is its place.
  bool IsBelow(ObjectId a, ObjectId b) const {
    const auto elevation = [&](ObjectId place) {
      return table_[graph_.objects[place].instance]["Elevation"].real();
    };
    return std::pair(elevation(a), a) < std::pair(elevation(b), b);
  }

  const step::Table& table_;
  ObjectGraph& graph_;
  std::vector<RelationshipKind> meanings_;  // by layout
  std::vector<std::pair<ObjectId, Link>> found_;
  std::vector<int> parent_ranks_;
  std::vector<End> relating_;
  std::vector<End> related_;
};

void BreakParentCycles(std::vector<Object>& objects) {
  std::vector<ObjectId> first_visitor(objects.size(), kNoObject);
  for (ObjectId start = 0; start < objects.size(); ++start) {
    for (ObjectId at = start; at != kNoObject && first_visitor[at] == kNoObject;
         at = objects[at].parent) {
      first_visitor[at] = start;
      ObjectId& parent = objects[at].parent;
      if (parent != kNoObject && first_visitor[parent] == start) parent = kNoObject;
    }
  }
}

}  // namespace

absl::StatusOr<ObjectGraph> BuildObjectGraph(const step::Table& table) {
  ObjectGraph graph;
  ListObjects(table, graph);
  IFCREV_RETURN_IF_ERROR(LinkCollector(table, graph).Run());
  BreakParentCycles(graph.objects);
  return graph;
}

}  // namespace ifcrev::model
