// The splits and joins of a change set, with the objects that it lists for them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ifcrev/change_set.h"

namespace ifcrev::report {

struct Regrouped {
  const Regrouping* ids;
  // At least one. The first speaks for all: it is the whole, unless a filter left that out.
  std::vector<const ObjectChange*> objects;
  bool has_whole = false;
  std::vector<std::string_view> unlisted;  // the parts that are not among `objects`

  // What happened to the first: "split into 2", or "part of ID, split into 2".
  std::string Text() const;
};

// It points into `changes`. No object is in two of them.
std::vector<Regrouped> RegroupedIn(const ChangeSet& changes);

// "split into 2" or "joined from 3".
std::string RegroupingText(const Regrouping& ids);

// The GlobalId of the element that was split, or that the others were joined into.
const std::string& WholeOf(const Regrouping& ids);

}  // namespace ifcrev::report
