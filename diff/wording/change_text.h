// Puts one change into words, for every format that people read.
#pragma once

#include <cstddef>
#include <string>

#include "ifcrev/change_set.h"
#include "model/value_text.h"

namespace ifcrev::wording {

// Each part is one line, safe on a terminal, and of any length.
struct Phrase {
  std::string subject;   // "Pset_BeamCommon.Span", "placement", "Body Depth"
  std::string old_text;  // "24000 mm"; "(none)" where there was no value
  std::string new_text;
  // What happened, where a sentence says it better than the two values: "moved 2500 mm (x +2500)".
  std::string sentence;
  std::string measures;  // of a shape: how far it deviates, and its size before and after
};

Phrase PhraseOf(const Change& change, const model::ValueText& values);

// The sentence, or else "old -> new" with each side cut to `width` columns around the place where
// they differ.
std::string DetailOf(const Phrase& phrase, std::size_t width = 60);

// The subject, the detail and any measures as one line.
std::string LineOf(const Change& change, const model::ValueText& values);

// `carried by IfcWall "North"`, or `through IfcDoorType "Steel"`: how a change on `cause` reaches
// the objects that it affects.
std::string CauseText(const ObjectRef& cause, const Change& change);

// "carries 14 objects: 8 IfcWall, 4 IfcDoor, 2 IfcSlab"; empty if the change affects none.
std::string AffectsText(const Change& change);

}  // namespace ifcrev::wording
