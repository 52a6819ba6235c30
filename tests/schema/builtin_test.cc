#include "schema/builtin.h"

#include <gtest/gtest.h>

#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "schema/releases.h"

namespace ifcrev::schema {
namespace {

TEST(Builtin, EveryTableLoadsWithEveryTypeResolved) {
  for (const Release& release : kReleases) {
    const Schema* schema = FindBuiltin(release.name);
    ASSERT_NE(schema, nullptr);
    EXPECT_TRUE(schema->FindEntity("IFCWALL")->IsA("IfcRoot")) << release.name;
    for (const Entity& entity : schema->entities()) {
      for (const Attribute& attribute : entity.attributes) {
        const bool named = attribute.type.name.starts_with("Ifc");
        EXPECT_EQ(attribute.type.primitive == Primitive::kNone, named) << attribute.type.name;
      }
    }
  }
}

TEST(Builtin, HasThePublishedNumberOfEntities) {
  EXPECT_EQ(FindBuiltin("IFC2X3")->entities().size(), 653);
  EXPECT_EQ(FindBuiltin("ifc4")->entities().size(), 776);
  EXPECT_EQ(FindBuiltin("IFC4x2")->entities().size(), 816);
  EXPECT_EQ(FindBuiltin("IFC4X3_ADD2")->entities().size(), 876);
}

TEST(Builtin, ListsAttributesInFileOrder) {
  std::string names;
  FindBuiltin("IFC4X3")->FindEntity("IfcBridgePart")->ForEachAttribute([&](const Attribute& it) {
    Append(names, it.name, it.optional ? "? " : " ");
  });
  EXPECT_EQ(names,
            "GlobalId OwnerHistory? Name? Description? ObjectType? ObjectPlacement? "
            "Representation? LongName? CompositionType? UsageType PredefinedType? ");
}

TEST(Builtin, FindsTheNearestSchemaToAnUnpublishedName) {
  const std::vector<std::pair<std::string, std::string>> cases = {{"IFC2X3_FINAL", "IFC2X3"},
                                                                  {"IFC2X2_FINAL", "IFC2X3"},
                                                                  {"IFC2X", "IFC2X3"},
                                                                  {"IFC20_LONGFORM", "IFC2X3"},
                                                                  {"IFC3x2", "IFC2X3"},
                                                                  {"IFC2X4_RC3", "IFC4"},
                                                                  {"IFC4RC4", "IFC4"},
                                                                  {"IFC4_ADD2_TC1", "IFC4"},
                                                                  {"IFC4X3_TC1", "IFC4X3_ADD1"},
                                                                  {"IFC4X3_TC2", "IFC4X3_ADD2"},
                                                                  {"IFC4X3_ALPHA", "IFC4X3_RC1"},
                                                                  {"IFC4x3RC2", "IFC4X3_RC2"},
                                                                  {"IFC4X4_b0", "IFC4X3_ADD2"},
                                                                  {"", "IFC4X3_ADD2"}};
  for (const auto& [name, nearest] : cases) EXPECT_EQ(NearestBuiltin(name).name(), nearest) << name;
}

TEST(Builtin, NeighboursStartWithOtherBuildsOfTheSameName) {
  const std::vector<const Schema*> neighbours = Neighbours(*FindBuiltin("IFC4"));
  ASSERT_EQ(neighbours.size(), kReleases.size() - 1);
  EXPECT_EQ(neighbours[2]->name(), "IFC4_FIRST");
  EXPECT_EQ(neighbours[3]->name(), "IFC4X1");
}

TEST(Builtin, ThreadsGetTheSameSchema) {
  const Schema* other = nullptr;
  std::thread thread([&other] { other = FindBuiltin("IFC4X1"); });
  const Schema* own = FindBuiltin("IFC4X1");
  thread.join();
  EXPECT_EQ(own, other);
}

}  // namespace
}  // namespace ifcrev::schema
