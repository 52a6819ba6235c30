// The steps between a change set and its outline.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "engine/affected.h"
#include "model/value_text.h"
#include "report/outline/outline.h"

namespace ifcrev::report {

// Changes that read the same have the same number.
using LineId = std::uint32_t;

struct ItemLine {
  LineId line;
  std::span<const Change* const> changes;
};

// An object, and what is left to say about it.
struct Item {
  const ObjectChange* object;
  std::vector<const Change*> changes;
  std::vector<const ObjectChange*> openings;  // folded into it
  std::vector<const Change*> opening_changes;
  std::vector<ItemLine> lines;  // they point into the two lists of changes
  bool affected = false;
  bool regrouped = false;  // the entry of a split or join stands for it
};

// Words changes, and keeps each wording once.
class LineTable {
 public:
  // Values are cut to about `width` columns, unless `unfold` is set.
  LineTable(const ChangeSet& changes, bool unfold, std::size_t width);

  std::size_t size() const { return lines_.size(); }

  // Sorts the item's changes for reading, and fills in its lines from them.
  void WordChanges(Item& item);
  // Fills in the lines of an affected object: each cause, and what changed on it.
  void WordCauses(std::span<const engine::Cause> causes, Item& item);
  Line ModelLine(const Change& change);
  // The line, with what all these changes together affect and measure.
  Line LineFor(LineId id, std::span<const Change* const> changes) const;

 private:
  // From now on, measures are in the units of this file of a delivery.
  void UseUnitsOf(std::string_view file);
  LineId Add(const Change& change, std::string_view prefix);
  void AddLines(std::vector<const Change*>& changes, std::string_view prefix, Item& item);
  LineId AddRun(std::span<const Change* const> run, std::string_view prefix);
  LineId Intern(std::string key, Line line);

  std::map<std::string_view, model::ValueText> values_by_file_;
  const model::ValueText* values_ = nullptr;
  bool unfold_;
  std::size_t width_;
  absl::flat_hash_map<std::string, LineId> ids_;
  absl::flat_hash_map<const Change*, LineId> cause_lines_;
  std::vector<Line> lines_;
  std::vector<const model::ValueText*> values_of_line_;
};

// Moves each opening into the item of its filling or host, where that has one to which the same
// happened.
void FoldOpenings(std::vector<Item>& items);

// Each takes changes that run through the whole model out of the items, and gives them as entries.
// The first comes before the items are worded, and the second after.
std::vector<Entry> TakeSetsOfWholeClasses(const ChangeSet& changes, std::vector<Item>& items);
std::vector<Entry> TakeModelWideLines(const ChangeSet& changes, const LineTable& table,
                                      std::vector<Item>& items);

// One entry for each split and join, which starts from what `entry_of` gives for its whole. With
// `unfold`, the parts keep their own entries too.
std::vector<Entry> TakeRegrouped(const ChangeSet& changes, bool unfold, std::vector<Item>& items,
                                 absl::FunctionRef<Entry(Item*)> entry_of);

// Whether two worded items can share an entry.
bool FoldsWith(const Item& a, const Item& b);

// The changes behind one line, in all of these items.
std::vector<const Change*> ChangesBehind(LineId line, std::span<Item* const> items);

}  // namespace ifcrev::report
