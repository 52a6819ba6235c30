// What an HTML page says, in words and not yet in markup. Change sets and audits both become this.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "ifcrev/change_set.h"
#include "model/old_ids.h"
#include "report/overview.h"

namespace ifcrev::report::html {

// The style sheet and the viewer know these by name: those of ObjectStatus and of Severity, and
// "affected".
struct Status {
  std::string_view name;
  std::string_view symbol;
  std::int64_t count = 0;
  std::string_view plural;  // what follows a count other than 1, where that is not the name
};

// One line of an entry's table.
struct Line {
  std::string kind;
  std::string subject;
  std::string note;
  std::optional<std::pair<std::string, std::string>> values;  // old and new
};

struct LabelledText {
  std::string label;
  std::string text;
};

struct Move {
  double metres = 0;
  std::string text;
};

// A changed object, or a finding.
struct Entry {
  std::size_t status = 0;  // a position in Page::statuses
  std::string title;
  std::string ifc_class;
  std::string id;  // empty unless it is about one object
  std::string place;
  std::string summary;  // what happened, in a few words
  std::optional<Move> move;
  std::vector<std::string> kinds;
  std::vector<LabelledText> facts;
  std::vector<Line> lines;
  // GlobalIds: the objects that take the status's colour, and those that they carry along.
  std::vector<std::string> objects;
  std::vector<std::string> affects;
};

struct Version {
  std::string label;  // "Old"
  ModelInfo model;
};

struct Page {
  std::string heading;
  std::string noun;              // what an entry is: "change"
  std::string place_noun;        // what an entry's place is
  bool places_in_order = false;  // the entries come by place, in an order to be kept
  std::vector<Version> versions;
  std::vector<Status> statuses;  // most important first
  std::optional<std::int64_t> unchanged;
  std::string verdict;
  std::vector<std::string> notices;
  std::vector<Line> model_lines;  // about the model as a whole
  std::vector<Table> tables;
  std::vector<Table> folded_tables;
  std::vector<std::string> warnings;
  std::string footnote;
  std::vector<Entry> entries;
  model::OldIds old_ids;  // it points into the change set
};

}  // namespace ifcrev::report::html
