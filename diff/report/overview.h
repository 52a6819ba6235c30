// What a report says about a change set as a whole. All of its text is printable.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ifcrev/change_set.h"

namespace ifcrev::report {

// "v1.ifc (IFC4X2) -> v2.ifc (IFC4X3_ADD2)"
std::string VersionsText(const ChangeSet& changes);
// "1 added, 0 removed, 14 modified, 398 unchanged (2 of them affected)"
std::string CountsText(const Summary& summary);
// These are empty if there is nothing to say.
std::string ReidentifiedText(const ChangeSet& changes);
std::vector<std::string> IgnoredTexts(const ChangeSet& changes);

struct Table {
  std::string title;
  std::vector<std::string> heads;
  std::size_t text_columns = 1;  // the rest hold numbers
  std::vector<std::vector<std::string>> rows;
};

// Each may have no rows.
Table FileTable(const ChangeSet& changes);
Table ClassTable(const ChangeSet& changes);
Table KindTable(const ChangeSet& changes);
// The totals that differ, in the new model's units: the stated by class and by material, and then
// the measured.
std::vector<Table> TotalTables(const ChangeSet& changes);

}  // namespace ifcrev::report
