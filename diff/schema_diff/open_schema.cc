#include "schema_diff/open_schema.h"

#include <vector>

#include "base/status.h"
#include "base/strings.h"
#include "memory/bytes.h"
#include "platform/paths.h"
#include "schema/builtin.h"
#include "schema/express.h"
#include "text/list_text.h"
#include "text/suggest.h"

namespace ifcrev::schema_diff {

absl::StatusOr<std::shared_ptr<const schema::Schema>> OpenSchema(const std::string& argument) {
  if (const schema::Schema* builtin = schema::FindBuiltin(argument)) {
    return std::shared_ptr<const schema::Schema>(builtin, [](const schema::Schema*) {});
  }
  if (!platform::PathExists(argument)) {
    const auto names = schema::BuiltinNames();
    const std::string_view nearest = text::Nearest(argument, {names.begin(), names.end()});
    return absl::NotFoundError(
        Cat(argument, " is neither a built-in schema nor a file; ",
            nearest.empty() ? "" : Cat("did you mean \"", nearest, "\"? Otherwise "),
            "give the path of an EXPRESS file, or one of ",
            text::Listed(std::vector<std::string>(names.begin(), names.end()))));
  }
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes text, memory::Bytes::Read(argument));
  IFCREV_ASSIGN_OR_RETURN(schema::Schema read, schema::ReadExpress(text.view(), argument));
  return std::make_shared<const schema::Schema>(std::move(read));
}

absl::Status NotDefined(const std::string& name,
                        std::initializer_list<const schema::Schema*> schemas) {
  std::string searched;
  std::vector<std::string_view> names;
  for (const schema::Schema* schema : schemas) {
    Append(searched, searched.empty() ? "" : " or ", schema->name());
    for (const schema::Entity& entity : schema->entities()) names.push_back(entity.name);
    for (const schema::Type& type : schema->types()) names.push_back(type.name);
  }
  std::vector<std::string> holders;
  for (const std::string_view builtin : schema::BuiltinNames()) {
    const schema::Schema& other = *schema::FindBuiltin(builtin);
    if (other.FindEntity(name) != nullptr || other.FindType(name) != nullptr)
      holders.emplace_back(builtin);
  }
  return absl::NotFoundError(Cat(
      name, " is no entity or type of ", searched,
      holders.empty() ? text::DidYouMean(name, names) : Cat("; it is in ", text::Listed(holders))));
}

}  // namespace ifcrev::schema_diff
