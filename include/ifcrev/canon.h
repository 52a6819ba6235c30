// A model free of its spelling: as lines to read, and as digests. All of it is thread-safe.
// The wording of the lines and the values of the digests are stable within a release only.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/model.h"
#include "ifcrev/report.h"

namespace ifcrev {

// A line is printable text such as `property Pset_WallCommon.FireRating = "30"`. Measures are in SI
// units and rounded, so unlike Diff, lines can miss a tiny change or show one that is only noise.
struct CanonicalObject {
  ObjectRef object;
  std::vector<std::string> lines;
};

struct CanonicalForm {
  std::string schema;
  std::vector<std::string> model;        // lines about the model as a whole
  std::vector<CanonicalObject> objects;  // sorted by GlobalId
};

// `threads` is 0 for every core. The result does not depend on it.
CanonicalForm Canonicalize(const Model& model, unsigned threads = 0);

// The form as text in which every line starts with its object's GlobalId, or with "model".
std::string CanonicalText(const CanonicalForm& form);

// In the formats "text", which is CanonicalText, and "json"; any other is kInvalidArgument.
absl::StatusOr<std::string> RenderCanonicalForm(const CanonicalForm& form,
                                                const ReportOptions& options = {});

// A digest of what a model says of one object, in hexadecimal.
struct ObjectDigest {
  ObjectRef object;
  std::string digest;
};

// What a relationship says about one pair of ends, however the file groups such pairs.
// An end that is no object, such as a material, has an empty id.
struct RelationshipDigest {
  std::string ifc_class;
  std::optional<ObjectRef> relating;
  std::optional<ObjectRef> related;
  std::string digest;
};

// Equal digests mean equal content. They are exact: noise and other units give other digests.
// Both lists are sorted.
std::vector<ObjectDigest> ObjectDigests(const Model& model);
std::vector<RelationshipDigest> RelationshipDigests(const Model& model);

// The model's digest, and `with_objects` both those lists. In the formats "text" and "json"; any
// other is kInvalidArgument.
absl::StatusOr<std::string> RenderDigests(const Model& model, bool with_objects,
                                          const ReportOptions& options = {});

}  // namespace ifcrev
