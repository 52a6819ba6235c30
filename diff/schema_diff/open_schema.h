// Finds the schema, entity or type that a user names.
#pragma once

#include <initializer_list>
#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "schema/schema.h"

namespace ifcrev::schema_diff {

// `argument` is a built-in schema's name or the path of an EXPRESS file.
absl::StatusOr<std::shared_ptr<const schema::Schema>> OpenSchema(const std::string& argument);

// The error for a name that none of `schemas` defines.
absl::Status NotDefined(const std::string& name,
                        std::initializer_list<const schema::Schema*> schemas);

}  // namespace ifcrev::schema_diff
