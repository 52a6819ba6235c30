#include <gtest/gtest.h>

#include <cmath>

#include "ifcrev/config.h"
#include "model/value_text.h"
#include "text/pattern.h"
#include "text/printable.h"
#include "text/suggest.h"
#include "wording/change_text.h"

namespace ifcrev {
namespace {

model::ValueText InMillimetres() { return model::ValueText({{"m", "mm", 0.001}}); }

Value PlacesValue(const std::vector<std::string>& contained,
                  const std::vector<std::string>& referenced) {
  const auto list = [](const std::vector<std::string>& names) {
    Value::List places;
    for (const std::string& name : names) {
      places.emplace_back(Value::Record{{"id", name}, {"class", "IfcSpace"}, {"name", name}});
    }
    return places;
  };
  return Value::Record{{"contained_in", list(contained)}, {"referenced_in", list(referenced)}};
}

std::string SpatialSentence(const Value& before, const Value& after) {
  return wording::PhraseOf({ChangeKind::kSpatial, before, after}, InMillimetres()).sentence;
}

TEST(Printable, DisarmsWhatATerminalWouldObey) {
  EXPECT_EQ(text::Printable("a\x1b[2J\n\xC2\x9B\xE2\x80\xAE\xFF壁"),
            "a\\u001b[2J\\n\\u009b\\u202e\uFFFD壁");
}

TEST(Printable, MeasuresAndCutsByColumns) {
  EXPECT_EQ(text::DisplayWidth("壁e\u0301"), 3);
  EXPECT_EQ(text::Shortened("壁壁壁壁", 8), "壁壁壁壁");
  EXPECT_EQ(text::Shortened("壁壁壁壁", 6), "壁...");
  EXPECT_EQ(text::Elided("abcdefgh壁壁壁", 10), "abc...壁壁");
  EXPECT_EQ(text::Padded("壁", 3), "壁 ");
}

TEST(Pattern, FitsWholeTextsInAnyLetterCase) {
  EXPECT_TRUE(text::FitsPattern("pset_*common", "Pset_WallCommon"));
  EXPECT_TRUE(text::FitsPattern("T?R *", "Tür 1"));
  EXPECT_TRUE(text::FitsPattern("ЭТАЖ*", "этаж"));
  EXPECT_TRUE(text::FitsPattern("*ab", "aab"));
  EXPECT_FALSE(text::FitsPattern("Level 1", "Level 10"));
  EXPECT_FALSE(text::FitsPattern("?", ""));
}

TEST(Suggest, FindsSlipsAndStaysSilentOtherwise) {
  EXPECT_EQ(text::Nearest("lenght", {"angle", "length"}), "length");
  EXPECT_EQ(text::Nearest("prop", {"sets", "properties"}), "properties");
  EXPECT_EQ(text::DidYouMean("colour", {"a", "b"}), "; expected one of: a, b");
}

TEST(Measures, TakeUnitsAndFractions) {
  EXPECT_DOUBLE_EQ(ParseLength("0.1mm").value(), 1e-4);
  EXPECT_DOUBLE_EQ(ParseLength(" 1/16 in").value(), 0.0254 / 16);
  EXPECT_DOUBLE_EQ(ParseAngle("0.5°").value(), 0.5);
  EXPECT_EQ(ParseLength("0").value(), 0);
  for (const char* text : {"", "5", "-1mm", "nanmm", "1/0in", "0,5mm", "3deg"}) {
    EXPECT_FALSE(ParseLength(text).ok()) << text;
  }
}

TEST(ValueText, ShowsMeasuresInTheModelsUnits) {
  const model::ValueText values = InMillimetres();
  EXPECT_EQ(values.Of(2.7, "m"), "2700 mm");
  EXPECT_EQ(values.Of(6543210.123, "m"), "6543210123 mm");
  EXPECT_EQ(model::ValueText().Of(6543210.1234, "m"), "6543210.123 m");
  EXPECT_EQ(values.Of(Value::List{1e-17, 0.0015}, "m"), "(0, 1.5) mm");
  EXPECT_EQ(values.Of(Value::Record{{"value", std::acos(0.0)}, {"unit", "rad"}}), "90 deg");
  EXPECT_EQ(values.Of(Value::Record{{"class", "IfcMaterial"}, {"Name", "Oak"}, {"Category", {}}}),
            "IfcMaterial \"Oak\"");
}

TEST(ValueText, TwoValuesVisiblyDiffer) {
  using Texts = std::pair<std::string, std::string>;
  EXPECT_EQ(InMillimetres().OfPair(120.0, 120.0002, "m"), Texts("120000 mm", "120000.2 mm"));
  const auto type = [](const char* id) {
    return Value::Record{{"id", id}, {"class", "IfcWallType"}, {"name", "T"}};
  };
  EXPECT_EQ(InMillimetres().OfPair(type("a"), type("b")),
            Texts("IfcWallType \"T\" a", "IfcWallType \"T\" b"));
}

TEST(ChangeText, LongValuesAreCutAroundTheirDifference) {
  const std::string start(200, 'x');
  const std::string end(200, 'y');
  const wording::Phrase phrase{.old_text = start + "1" + end, .new_text = start + "2" + end};
  EXPECT_EQ(wording::DetailOf(phrase, 20), "...xxxxxxxxxxxx1y... -> ...xxxxxxxxxxxx2y...");
}

TEST(ChangeText, AShapeGivesTheEndsOfItsBoundsThatDiffer) {
  const auto shape = [](const char* words, double x, double z) {
    const Value::Record bounds = {{"min", Value::List{0.0, 0.0, z}},
                                  {"max", Value::List{x, 1.0, z + 3}}};
    return Value::Record{{"shape", words}, {"bounds", bounds}};
  };
  const auto line = [](const Value& before, const Value& after) {
    return wording::LineOf({ChangeKind::kGeometry, before, after}, InMillimetres());
  };
  EXPECT_EQ(line(shape("mesh", 4, 0), shape("extrusion", 5, 1)),
            "shape: mesh -> extrusion; max x 4000 -> 5000, z 0..3000 -> 1000..4000 mm");
  EXPECT_EQ(line(shape("mesh", 4, 0), shape("mesh", 4, 0)), "shape: reshaped (mesh)");
}

TEST(ChangeText, ALargeValueGivesThePartsThatDiffer) {
  const auto address = [](const char* town, Value::List lines) {
    return Value::Record{{"class", "IfcPostalAddress"},
                         {"Description", std::string(80, 'x')},
                         {"Town", town},
                         {"Lines", std::move(lines)}};
  };
  EXPECT_EQ(wording::LineOf(
                {ChangeKind::kResource, address("Bergen", {"a"}), address("Oslo", {"a", "b"})},
                InMillimetres()),
            "resource: Town \"Bergen\" -> \"Oslo\"; Lines 1 -> 2 items, gains \"b\"");
}

TEST(ChangeText, ALayerSetReadsAsItsBuildUp) {
  const auto layer = [](const char* name, double thickness) {
    return Value::Record{{"Material", Value::Record{{"class", "IfcMaterial"}, {"Name", name}}},
                         {"LayerThickness", Value::Record{{"value", thickness}, {"unit", "m"}}}};
  };
  const Value set =
      Value::Record{{"MaterialLayers", Value::List{layer("Brick", 0.1), layer("Wool", 0.05)}}};
  EXPECT_EQ(wording::LineOf({ChangeKind::kMaterial, {}, set}, InMillimetres()),
            "material: (none) -> \"Brick\" 100 mm + \"Wool\" 50 mm");
}

TEST(ChangeText, SaysWhatHappenedToPlaces) {
  EXPECT_EQ(SpatialSentence(PlacesValue({"A"}, {}), PlacesValue({"B"}, {})),
            "was contained in \"A\", now in \"B\"");
  EXPECT_EQ(SpatialSentence(PlacesValue({"A"}, {"B"}), PlacesValue({}, {"A", "C"})),
            "was contained in \"A\", now only referenced (ContainsElements -> ReferencesElements); "
            "now referenced in \"C\"; no longer referenced in \"B\"");
  EXPECT_EQ(SpatialSentence(PlacesValue({}, {"A"}), PlacesValue({"A"}, {})),
            "was only referenced in \"A\", now contained (ReferencesElements -> ContainsElements)");
}

}  // namespace
}  // namespace ifcrev
