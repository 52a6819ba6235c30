// What is said about schemas, for people and for programs.
#pragma once

#include <vector>

#include "ifcrev/schema.h"
#include "report/json_stream.h"
#include "report/schema/table_document.h"

namespace ifcrev::report {

TableDocument DocumentOf(const std::vector<SchemaInfo>& schemas);
TableDocument DocumentOf(const SchemaDefinition& definition);
// A `summary` has only the counts.
TableDocument DocumentOf(const SchemaChanges& changes, bool summary);

// The members of an open object.
void WriteMembers(const std::vector<SchemaInfo>& schemas, JsonStream& json);
void WriteMembers(const SchemaDefinition& definition, JsonStream& json);
void WriteMembers(const SchemaChanges& changes, JsonStream& json);

}  // namespace ifcrev::report
