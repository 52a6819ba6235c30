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
void WriteModelInfoJson(const ModelInfo& info, JsonStream& json);

}  // namespace ifcrev::report
