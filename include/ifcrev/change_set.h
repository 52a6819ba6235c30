// The answer to "what changed?". Plain data: copy it, keep it, and read it from any thread.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ifcrev/value.h"

namespace ifcrev {

// Names an object: any IfcObjectDefinition.
struct ObjectRef {
  std::string id;                   // the GlobalId
  std::string ifc_class;            // as the schema spells it: "IfcWall"
  std::optional<std::string> name;  // absent if the object's Name is unset

  bool operator==(const ObjectRef& other) const = default;
};

// Later releases may add kinds at the end, so give a switch over them a default.
enum class ChangeKind : std::uint8_t {
  // Of an object:
  kClass,
  kAttribute,
  kProperty,
  kQuantity,
  kType,
  kMaterial,
  kClassification,
  kSpatial,
  kRelationship,
  kPlacement,
  kGeometry,
  kStyle,
  // Of an object or of the model:
  kResource,
  // Of the model:
  kSchema,
  kUnits,
  kContext,
  kGeoreference,
  // Of an object that went from one file of a delivery to another:
  kFile,
};

// The name that reports use for a kind ("attribute"), and the way back.
std::string_view KindName(ChangeKind kind);
std::optional<ChangeKind> KindFromName(std::string_view name);

// How far an object moved, in world coordinates. For a georeference, how far the model moved on the
// map: east, north and up.
struct Movement {
  double distance = 0;                  // metres, of the origin
  std::array<double, 3> translation{};  // metres, of the origin
  double rotation = 0;                  // degrees; on the map, anticlockwise
  // Of the middle of the body, wherever the origin is. For a georeference, the distance is that of
  // the model's far end.
  double body_distance = distance;
  std::array<double, 3> body_translation = translation;
};

// A design value of one segment of an alignment.
struct DesignChange {
  std::string layout;        // "horizontal", "vertical", "cant", or "offset" for an offset curve
  std::int64_t segment = 0;  // its place in the layout, from 1; in the old one if it was removed
  double station = 0;        // at its start, in metres
  // As IFC4X3 calls the value: "SegmentLength". Empty for a segment that was added or removed, of
  // which one value is its type and the other null.
  std::string name;
  Value old_value;
  Value new_value;
  std::string unit;
};

// How an alignment runs against its old version. All numbers are in metres.
struct AlignmentChange {
  double from_station = 0;  // the first and the last place that differs, in the new stationing
  double to_station = 0;
  double sideways = 0;  // these four are the greatest differences, and not negative
  double vertical = 0;
  double cant = 0;
  double along = 0;  // of the distance along, at places that both versions pass in plan
  double old_length = 0;
  double new_length = 0;
  std::vector<DesignChange> design;
};

// What a shape fills, with its openings taken out. Each is absent if the shape has none: an open
// surface has no volume, and only curves have a length.
struct ShapeSize {
  std::optional<double> volume;  // m3
  std::optional<double> area;    // m2
  std::optional<double> length;  // m
};

// How much a shape changed, measured on its two surfaces.
struct Reshaping {
  // Where Change::deviation was found, in world coordinates (a type's own).
  std::optional<std::array<double, 3>> deviation_at;
  ShapeSize old_size;
  ShapeSize new_size;
  std::string note;  // what the measures do not show, or why they are absent
};

// One difference. Text fields that do not apply to its kind are empty.
struct Change {
  ChangeKind kind = ChangeKind::kResource;
  Value old_value;   // null where there was none
  Value new_value;   // null where there is none
  std::string unit;  // the SI unit of the two values if they are measures: "m", "m2", "rad"

  std::string name;            // attribute, property, quantity; the kind of unit in `units`
  std::string set;             // property, quantity
  std::string path;            // the part that changed: "MaterialLayers[2].LayerThickness"
  std::string relationship;    // relationship: its class
  std::string role;            // relationship: the inverse attribute on this object
  std::string representation;  // geometry, style: the identifier, such as "Body"
  std::string file;            // a change to one model of a delivery: that model's file

  std::optional<Movement> movement;  // placement, georeference: where both positions are known
  std::vector<ObjectRef> affects;    // objects that inherit the change or are carried along
  std::vector<std::string> breaks;   // rules of the schema that held before and no longer do
  // A filter did not select it, and kept it as the cause of what happened to those in `affects`.
  bool outside_filter = false;

  // geometry: the furthest that the surface moved, in metres, where that can be measured
  std::optional<double> deviation;
  std::optional<AlignmentChange> alignment;  // geometry, where an IfcAlignment runs otherwise
  std::optional<Reshaping> reshaping;        // geometry, of any other shape
};

enum class ObjectStatus : std::uint8_t { kAdded, kRemoved, kModified };

// "added", "removed" or "modified".
std::string_view StatusName(ObjectStatus status);

// An object that was added, removed or modified.
struct ObjectChange {
  ObjectStatus status = ObjectStatus::kModified;
  ObjectRef object;                   // as in the new version, or the old one if removed
  std::vector<std::string> location;  // names of the places that hold it, outermost first
  std::vector<Change> changes;        // empty unless modified

  // For an opening, the GlobalIds of the element that it is cut into and of what fills it.
  std::string host;
  std::string filling;

  std::string file;  // in a delivery, the file that holds it
};

// An object that stands in some `affects`: it inherits a change, or is carried along.
struct AffectedObject {
  ObjectRef object;
  // As in ObjectChange. Absent in a change set that release 1.0.0 stored.
  std::optional<std::vector<std::string>> location;
  std::string file;
  bool modified = false;  // it has changes of its own too, so Summary::affected leaves it out
  // A filter did not select it, and kept a change that affects it.
  bool outside_filter = false;
};

// An object that kept its identity and not its GlobalId.
struct Reidentification {
  std::string old_id;
  std::string new_id;
  std::string matched_by;  // the evidence: "content", "tag", "role", "name" or "shape"
  bool ambiguous = false;  // nothing told it apart from another candidate
};

// One element that was split into several, or several that were joined into one: the new fill what
// the old filled. One list has one GlobalId and the other has more, sorted. An element that stays,
// shortened or lengthened, is in both.
struct Regrouping {
  std::vector<std::string> old_ids;
  std::vector<std::string> new_ids;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a defaulted comparison for a pointer
  auto operator<=>(const Regrouping& other) const = default;
};

// A unit in which a model states its measures: SI value = value * factor + offset.
struct DisplayUnit {
  std::string si;      // "m"
  std::string symbol;  // "mm"
  double factor = 1;
  double offset = 0;
};

// One side of a comparison: a model, or a whole delivery.
struct ModelInfo {
  std::string name;    // as it was given
  std::string schema;  // "IFC4"; for a delivery, each of its schemas, with commas between
  std::string digest;  // of the content, in hexadecimal; see Model::info
  std::int64_t objects = 0;
  std::vector<DisplayUnit> units;  // those that are not the SI unit itself
};

// Numbers of objects. One that only got a new GlobalId, or is only affected, is among `unchanged`.
struct Summary {
  std::int64_t added = 0;
  std::int64_t removed = 0;
  std::int64_t modified = 0;
  std::int64_t unchanged = 0;
  std::int64_t affected = 0;  // those among `unchanged` that stand in some `affects`
};

// One quantity, summed over all objects of a class or of a material. In SI, and
// new_total = old_total + added - removed + edited.
struct Total {
  enum class By : std::uint8_t { kClass, kMaterial };

  By by = By::kClass;
  std::string group;     // "IfcWall", "Concrete"
  std::string quantity;  // "NetVolume"; empty for the number of objects
  std::string unit;
  double old_total = 0;
  double new_total = 0;
  double added = 0;
  double removed = 0;
  double edited = 0;  // on objects that are in both versions
  // The quantity "MeasuredVolume", which no model states: the volume of bodies, net of openings. It
  // sums only changed elements, and only those that state no volume.
  bool measured = false;
  std::int64_t unmeasured = 0;  // such elements that it leaves out, as they could not be measured
};

// One model of a delivery, which is a folder of models.
struct FilePair {
  std::optional<ModelInfo> old_model;  // absent if the file is new
  std::optional<ModelInfo> new_model;  // absent if the file is gone
  Summary summary;
};

struct ChangeSet {
  ModelInfo old_model;
  ModelInfo new_model;
  Summary summary;
  std::vector<Change> model;          // changes to the model as a whole
  std::vector<ObjectChange> objects;  // sorted by GlobalId
  std::vector<Reidentification> reidentified;
  std::map<std::string, std::int64_t> ignored;  // differences that are no change, by reason
  std::vector<std::string> warnings;            // from reading and from comparing
  // The totals that differ, and the number of objects of each class that `objects` has.
  std::vector<Total> totals;
  std::vector<FilePair> files;  // empty unless two deliveries were compared
  std::string filter;           // if one was applied, what the lists and the summary are limited to
  std::vector<AffectedObject> affected;  // each that stands in some `affects`, sorted by GlobalId
  double remeshed_gap = 0;  // metres: the widest of the shapes counted in `ignored` as "remeshed"
  std::vector<Regrouping> regrouped;  // sorted; their objects are listed like any other

  // A new GlobalId alone is no change.
  bool HasChange() const { return !model.empty() || !objects.empty(); }
};

}  // namespace ifcrev
