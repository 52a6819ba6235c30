// A change set arranged as a review: by place, with equal changes said once. The text, Markdown
// and BCF writers lay out the same outline. All of its text is printable.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ifcrev/change_set.h"

namespace ifcrev::report {

struct Line {
  std::string subject;  // empty if the detail speaks for itself
  std::string detail;
  std::vector<std::string> notes;  // what the change affects or breaks
};

// One object, or several to which the same happened.
struct Entry {
  ObjectStatus status = ObjectStatus::kModified;
  std::string title;  // `IfcWall "North"`, `12 x IfcBeam "Girder"`
  std::string id;     // empty if it stands for several objects
  std::vector<Line> lines;
  std::vector<const ObjectChange*> objects;  // with the openings that are folded into them
  bool affected = false;                     // its lines are the changes of other objects

  std::string_view StatusText() const;
  std::string_view Sign() const;
};

struct Section {
  std::string title;  // "Site / Station / Level 1"
  std::vector<Entry> entries;
};

struct Outline {
  std::vector<Line> model;
  std::vector<Section> sections;
  std::vector<std::unique_ptr<ObjectChange>> affected;  // what the entries of these point to
};

// The result points into `changes`. With `unfold`, each object has an entry and each change a line.
// Affected objects have entries only then, or if a filter selected them.
Outline OutlineOf(const ChangeSet& changes, bool unfold = false);

// The outline's part about the model as a whole.
std::vector<Line> ModelLines(const ChangeSet& changes, bool unfold = false);

inline constexpr std::string_view kAffectedSign = ">";

// "+", "-" or "~".
std::string_view SignOf(ObjectStatus status);

}  // namespace ifcrev::report
