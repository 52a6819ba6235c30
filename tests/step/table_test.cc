#include "step/table.h"

#include <gtest/gtest.h>

#include "base/strings.h"
#include "support/models.h"

namespace ifcrev::step {
namespace {

std::unique_ptr<const Table> TableOf(std::string_view data, std::string_view schema = "IFC4",
                                     unsigned threads = 2) {
  return Table::Read({"test.ifc", memory::Bytes(testing::StepFile(data, schema))},
                     {.threads = threads})
      .value();
}

std::uint64_t HashOfFirst(std::string_view data, std::string_view schema = "IFC4") {
  return TableOf(data, schema)->Find(1).hash();
}

TEST(Table, FindsValuesByNameAndInstancesByAnyNumber) {
  const auto table = TableOf(
      "#1=IFCMATERIALLAYER(#92147483647,2.5,.U.,'A''s',$,$,7);#92147483647=IFCMATERIAL('Oak',$,$)"
      ";");
  const Instance layer = table->Find(1);
  EXPECT_EQ(layer["LayerThickness"].real(), 2.5);
  EXPECT_EQ(layer["Name"].text(), "A's");
  EXPECT_EQ(layer["Priority"].integer(), 7);
  EXPECT_EQ(layer.Follow("Material").number(), 92147483647);
  EXPECT_EQ(layer["Material"].instance()["Name"].text(), "Oak");
  EXPECT_FALSE(layer["Nothing"].instance()["Name"]);
}

TEST(Table, IsNotMisledByInstancesInStringsAndCommentsAtChunkBoundaries) {
  std::string decoys;
  while (decoys.size() < 300'000) decoys += "#7=IFCMATERIAL($,$,$);\n";
  const std::string data =
      Cat("#1=IFCMATERIAL('", decoys, "',$,$);/*", decoys, "*/#2=IFCMATERIAL('B',$,$);");
  for (const unsigned threads : {1, 4}) {
    const auto table = TableOf(data, "IFC4", threads);
    EXPECT_EQ(table->size(), 2);
    EXPECT_EQ(table->Find(2)["Name"].text(), "B");
  }
}

TEST(Hash, HeedsTheOrderOfAListAndNotThatOfASet) {
  const std::string points = "#2=IFCCARTESIANPOINT((0.,1.));#3=IFCCARTESIANPOINT((1.,0.));";
  EXPECT_NE(HashOfFirst("#1=IFCPOLYLINE((#2,#3));" + points),
            HashOfFirst("#1=IFCPOLYLINE((#3,#2));" + points));
  EXPECT_EQ(HashOfFirst("#1=IFCGEOMETRICSET((#2,#3));" + points),
            HashOfFirst("#1=IFCGEOMETRICSET((#3,#2));" + points));
}

TEST(Hash, GoesByNameAcrossSchemas) {
  EXPECT_EQ(HashOfFirst("#1=IFCMATERIAL('Oak');", "IFC2X3"),
            HashOfFirst("#1=IFCMATERIAL('Oak',$,$);"));
  EXPECT_NE(HashOfFirst("#1=IFCMATERIAL('Oak','x',$);"),
            HashOfFirst("#1=IFCMATERIAL('Oak',$,'x');"));
}

TEST(Hash, TakesInWhatDescribesAnInstance) {
  const auto on_layer = [](std::string_view name) {
    return HashOfFirst(Cat("#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPRESENTATIONLAYERASSIGNMENT('",
                           name, "',$,(#1),$);"));
  };
  EXPECT_NE(on_layer("A"), on_layer("B"));
}

TEST(Hash, CoversACycleWhereverItIsEntered) {
  const std::string first = "#1=IFCCOMPLEXPROPERTY('A',$,'u',(#2));";
  const std::string second = "#2=IFCCOMPLEXPROPERTY('B',$,'u',(#1));";
  EXPECT_EQ(HashOfFirst(first + second), HashOfFirst(second + first));
  EXPECT_NE(HashOfFirst(first + second),
            HashOfFirst(first + "#2=IFCCOMPLEXPROPERTY('C',$,'u',(#1));"));
}

TEST(Hash, OfADeepChainIsTheSameFromEitherEnd) {
  std::string downward;
  std::string upward;
  for (int i = 1; i < 500; ++i) {
    const std::string line = Cat("#", i, "=IFCCOMPLEXPROPERTY('A',$,'u',(#", i + 1, "));");
    downward += line;
    upward.insert(0, line);
  }
  EXPECT_EQ(HashOfFirst(downward), HashOfFirst(upward));
}

TEST(Layout, OfAWrongCountIsThatOfTheSchemaWhichFits) {
  const auto table =
      TableOf("#1=IFCBRIDGEPART('0000000000000000000001',$,'Deck',$,$,$,$,$,.ELEMENT.,.DECK.);",
              "IFC4X3_ADD2");
  EXPECT_EQ(table->Find(1)["PredefinedType"].literal(), "DECK");
  EXPECT_FALSE(table->Find(1)["UsageType"]);
}

TEST(Layout, OfAnUnknownClassGoesByPosition) {
  const auto table = TableOf("#1=IFCGADGET('0000000000000000000001',$,'G',$,$,$,$,42);");
  EXPECT_EQ(table->Find(1).layout().role, Role::kObject);
  EXPECT_EQ(table->Find(1)["Attribute8"].integer(), 42);
}

}  // namespace
}  // namespace ifcrev::step
