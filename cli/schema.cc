#include "ifcrev/schema.h"

#include "base/status.h"
#include "base/strings.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/render.h"

namespace ifcrev::cli {
namespace {

std::vector<Option> SchemaOutputFlags() { return OutputFlags({"text", "json", "markdown"}); }

Option SchemaArgument(std::string name, std::string_view role) {
  return {.name = std::move(name),
          .help = Cat(role, ": a name from `ifcrev schema list`, or an EXPRESS file"),
          .count = Option::Count::kRequired};
}

template <typename Subject>
absl::StatusOr<Outcome> ShowAboutSchemas(const Arguments& arguments, const Subject& subject) {
  IFCREV_ASSIGN_OR_RETURN(const ReportOptions options, ReportOptionsFrom(arguments));
  return EmitRendered(arguments, Render(subject, options));
}

absl::StatusOr<Outcome> RunSchemaList(const Arguments& arguments) {
  return ShowAboutSchemas(arguments, BuiltinSchemas());
}

absl::StatusOr<Outcome> RunSchemaShow(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const SchemaDefinition definition,
                          FindDefinition(arguments.Get("SCHEMA"), arguments.Get("ENTITY")));
  return ShowAboutSchemas(arguments, definition);
}

absl::StatusOr<Outcome> RunSchemaDiff(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(
      const SchemaChanges changes,
      DiffSchemas(arguments.Get("OLD"), arguments.Get("NEW"), arguments.Get("--entity")));
  return ShowAboutSchemas(arguments, changes);
}

}  // namespace

Command SchemaCommand() {
  return {
      .name = "schema",
      .summary = "List, show and compare IFC schemas",
      .examples = {"ifcrev schema show IFC4X3_ADD2 IfcBridge",
                   "ifcrev schema diff IFC4X2 IFC4X3_ADD2"},
      .subcommands = {
          {.name = "list",
           .summary = "List the built-in schemas",
           .options = SchemaOutputFlags(),
           .examples = {"ifcrev schema list"},
           .run = RunSchemaList},
          {.name = "show",
           .summary = "Show an entity with its inherited attributes, inverses and rules, or a type",
           .options = Join({{SchemaArgument("SCHEMA", "The schema"),
                             {.name = "ENTITY",
                              .help = "An entity or type, in any letter case",
                              .count = Option::Count::kRequired}},
                            SchemaOutputFlags()}),
           .examples = {"ifcrev schema show IFC4X3_ADD2 IfcBridgePart",
                        "ifcrev schema show IFC4x2 IfcBridgeTypeEnum"},
           .run = RunSchemaShow},
          {.name = "diff",
           .summary = "Say what changed between two schemas",
           .options =
               Join({{SchemaArgument("OLD", "The schema to start from"),
                      SchemaArgument("NEW", "The schema to go to"),
                      {.name = "--entity",
                       .value = "NAME",
                       .help = "Compare only this entity or type, with all that it inherits"},
                      {.name = "--summary", .help = "Give only the counts"}},
                     SchemaOutputFlags()}),
           .examples = {"ifcrev schema diff IFC4X2 IFC4X3_ADD2",
                        "ifcrev schema diff IFC4X2 IFC4X3_ADD2 --entity IfcBridge",
                        "ifcrev schema diff IFC4X3_ADD2 draft.exp"},
           .run = RunSchemaDiff},
      }};
}

}  // namespace ifcrev::cli
