// What the writer and the reader of change sets in JSON agree on.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "ifcrev/change_set.h"
#include "report/json_stream.h"

namespace ifcrev::report {

inline constexpr std::string_view kChangesFormat = "ifcrev-changes";
inline constexpr std::int64_t kChangesVersion = 1;

struct ChangeTextField {
  std::string_view key;
  std::string Change::*member;
};

inline constexpr std::array<ChangeTextField, 7> kChangeTextFields = {{
    {"file", &Change::file},
    {"set", &Change::set},
    {"name", &Change::name},
    {"relationship", &Change::relationship},
    {"role", &Change::role},
    {"representation", &Change::representation},
    {"path", &Change::path},
}};

// For other JSON documents that hold these parts of a change set.
void WriteChangeJson(const Change& change, JsonStream& json);
void WriteSummaryJson(const Summary& summary, JsonStream& json, bool with_affected = true);
void WriteReidentificationJson(const Reidentification& pair, JsonStream& json);
void WriteRegroupingJson(const Regrouping& group, JsonStream& json);
void WriteModelInfoJson(const ModelInfo& info, JsonStream& json);

// The numbers of an alignment's change.
struct AlignmentField {
  const char* key;
  double AlignmentChange::*member;
};
inline constexpr AlignmentField kAlignmentFields[] = {
    {"from_station", &AlignmentChange::from_station},
    {"to_station", &AlignmentChange::to_station},
    {"sideways", &AlignmentChange::sideways},
    {"vertical", &AlignmentChange::vertical},
    {"cant", &AlignmentChange::cant},
    {"along", &AlignmentChange::along},
    {"old_length", &AlignmentChange::old_length},
    {"new_length", &AlignmentChange::new_length},
};

}  // namespace ifcrev::report
