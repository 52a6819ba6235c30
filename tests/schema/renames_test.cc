#include "schema/renames.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <string>

#include "base/strings.h"
#include "schema/builtin.h"
#include "schema/express.h"
#include "schema/releases.h"
#include "schema/renames_table.h"
#include "schema/table_format.h"

namespace ifcrev::schema {
namespace {

const Entity& EntityOf(std::string_view schema, std::string_view name) {
  return *FindBuiltin(schema)->FindEntity(name);
}

template <typename Predicate>
bool SomeSchema(Predicate holds) {
  return std::any_of(kReleases.begin(), kReleases.end(),
                     [&](const Release& release) { return holds(*FindBuiltin(release.name)); });
}

void ExpectDefined(std::string_view names) {
  while (!names.empty()) {
    const std::string_view name = TakeUntil(names, ' ');
    EXPECT_TRUE(SomeSchema([name](const Schema& schema) {
      return schema.FindEntity(name) != nullptr || schema.FindType(name) != nullptr;
    })) << name;
  }
}

// Each of the members is an attribute or literal of one of the owners, in some schema.
void ExpectMembers(std::string_view owners, std::string_view members) {
  ExpectDefined(owners);
  while (!members.empty()) {
    const std::string_view member = TakeUntil(members, ' ');
    EXPECT_TRUE(SomeSchema([&](const Schema& schema) {
      for (std::string_view rest = owners; !rest.empty();) {
        const std::string_view owner = TakeUntil(rest, ' ');
        const Entity* entity = schema.FindEntity(owner);
        const Type* type = schema.FindType(owner);
        if (entity != nullptr && FindAttribute(*entity, member) != nullptr) return true;
        if (type != nullptr && std::count(type->items.begin(), type->items.end(), member) > 0)
          return true;
      }
      return false;
    })) << owners
        << " " << member;
  }
}

TEST(Replacement, TheTableNamesOnlyWhatSomeSchemaHas) {
  for (const table::Rename& row : table::kRenames) {
    ExpectDefined(row.before);
    ExpectDefined(row.after);
  }
  for (const std::span<const table::MemberRename> rows :
       {std::span<const table::MemberRename>(table::kAttributeRenames), {table::kLiteralRenames}}) {
    for (const table::MemberRename& row : rows) {
      ExpectMembers(row.owners, row.before);
      ExpectMembers(row.owners, row.after);
    }
  }
  for (const table::Move& row : table::kMoves) {
    ExpectMembers(row.owners, row.attributes);
    ExpectDefined(row.given);
  }
  for (const table::Successor& row : table::kSuccessors) {
    ExpectDefined(row.entities);
    ExpectDefined(row.successors);
  }
  for (const table::Deprecation& row : table::kDeprecations) {
    ExpectMembers(row.names, row.attributes);
    EXPECT_LT(ReleaseIndex(row.first), ReleaseIndex(row.last));
  }
}

TEST(Replacement, AttributesAreFoundUnderEitherName) {
  const Entity& before = EntityOf("IFC2X3", "IfcClassificationReference");
  const Entity& after = EntityOf("IFC4", "IfcClassificationReference");
  EXPECT_EQ(Counterpart(before, "ItemReference", after)->name, "Identification");
  EXPECT_EQ(Counterpart(after, "Identification", before)->name, "ItemReference");
  EXPECT_EQ(Counterpart(after, "Sort", before), nullptr);
}

TEST(Replacement, AClassBecomesItsSuccessorButNotAProxy) {
  const Schema& target = *FindBuiltin("IFC4X3_ADD2");
  const Entity& standard_case = EntityOf("IFC4", "IfcBeamStandardCase");
  EXPECT_TRUE(Becomes(standard_case, *target.FindEntity("IfcBeam"), target));
  EXPECT_FALSE(Becomes(standard_case, *target.FindEntity("IfcColumn"), target));
  EXPECT_FALSE(Becomes(*target.FindEntity("IfcKerb"), EntityOf("IFC4", "IfcBuildingElementProxy"),
                       *FindBuiltin("IFC4")));
}

TEST(Express, DamagedTextGivesASchemaOrAnErrorWithItsLine) {
  const std::string whole =
      "SCHEMA s; TYPE t = LIST [1:?] OF STRING(3); WHERE w : PredefinedType = USERDEFINED OR "
      "EXISTS(SELF\\a.b); END_TYPE; TYPE u = SELECT (a, t); END_TYPE; ENTITY a; b : OPTIONAL u; "
      "INVERSE i : SET OF c FOR b; END_ENTITY; ENTITY c SUBTYPE OF (a); END_ENTITY; END_SCHEMA;";
  ASSERT_TRUE(ReadExpress(whole, "s.exp").ok());
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    std::string text = whole;
    text.replace(random() % text.size(), random() % 8,
                 whole.substr(random() % whole.size(), random() % 8));
    const absl::Status status = ReadExpress(text, "s.exp").status();
    EXPECT_TRUE(status.ok() || ToStd(status.message()).starts_with("s.exp:1: ")) << text;
  }
}

}  // namespace
}  // namespace ifcrev::schema
