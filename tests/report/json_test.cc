#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <limits>
#include <random>

#include "ifcrev/report.h"

namespace ifcrev {
namespace {

Value RandomValue(std::mt19937_64& random, int depth) {
  switch (random() % (depth > 0 ? 7 : 5)) {
    case 0:
      return {};
    case 1:
      return random() % 2 == 0;
    case 2:
      return static_cast<std::int64_t>(random());
    case 3: {
      const auto real = std::bit_cast<double>(random());
      return std::isnan(real) || random() % 4 == 0 ? static_cast<double>(random() % 100) : real;
    }
    case 4:
      return std::string("\"\\é壁") + static_cast<char>(random() % 128);
    case 5:
      return Value::List{RandomValue(random, depth - 1), RandomValue(random, depth - 1)};
    default:
      return Value::Record{{"b", RandomValue(random, depth - 1)},
                           {"a", RandomValue(random, depth - 1)}};
  }
}

std::string JsonOf(const ChangeSet& changes, bool compact = true) {
  return Render(changes, {.format = "json", .compact = compact}).value();
}

Value ThroughJson(const Value& value) {
  return ChangeSetFromJson(JsonOf({.model = {{.old_value = value}}})).value().model[0].old_value;
}

TEST(Json, AnyValueComesBackTheSame) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    const Value value = RandomValue(random, 3);
    ASSERT_TRUE(ThroughJson(value) == value) << JsonOf({.model = {{.old_value = value}}});
  }
}

TEST(Json, KeepsTheEdgesOfNumbers) {
  using Real = std::numeric_limits<double>;
  for (const double real : {Real::max(), Real::min(), Real::denorm_min(), Real::infinity(),
                            -Real::infinity(), 1e21, 123456789012345678901.0, 0.1}) {
    EXPECT_TRUE(ThroughJson(real) == Value(real)) << real;
  }
  EXPECT_TRUE(std::isnan(*ThroughJson(Real::quiet_NaN()).real()));
  EXPECT_TRUE(std::signbit(*ThroughJson(-0.0).real()));
  EXPECT_TRUE(ThroughJson("NaN") == Value("NaN"));
}

TEST(Json, ReplacesBytesThatAreNotUtf8) { EXPECT_EQ(*ThroughJson("a\xFFz").text(), "a\uFFFDz"); }

TEST(Json, EveryFieldComesBack) {
  const ModelInfo info{"a.ifc", "IFC4", "12", 3, {{"K", "°C", 1, 273.15}}};
  const Change change{.kind = ChangeKind::kPlacement,
                      .old_value = 1.0,
                      .unit = "m",
                      .name = "n",
                      .set = "s",
                      .path = "p",
                      .relationship = "r",
                      .role = "o",
                      .representation = "Body",
                      .file = "f",
                      .movement = Movement{5, {3, 4, 0}, 90, 2, {0, 0, 2}},
                      .affects = {{"x", "IfcDoor", std::nullopt}, {"y", "IfcDoor", ""}},
                      .breaks = {"WR1"},
                      .outside_filter = true};
  const ChangeSet changes{
      .old_model = info,
      .new_model = info,
      .summary = {1, 2, 3, 4, 2},
      .model = {change},
      .objects =
          {{ObjectStatus::kRemoved, {"w", "IfcWall", "W"}, {"Site"}, {change}, "h", "i", "f"}},
      .reidentified = {{"a", "b", "tag", true}},
      .ignored = {{"tolerance", 2}},
      .warnings = {"careful"},
      .totals = {{Total::By::kMaterial, "Oak", "NetVolume", "m3", 1, 2, 3, 4, 2, true, 5}},
      .files = {{info, std::nullopt, {0, 1, 0, 0}}},
      .filter = "class=IfcWall",
      .affected = {{{"x", "IfcDoor"}, std::nullopt},
                   {{"y", "IfcDoor"}, std::vector<std::string>{"Site"}, "f", true, true}},
      .regrouped = {{{"a"}, {"b", "c"}}}};
  for (const bool compact : {true, false}) {
    const ChangeSet back = ChangeSetFromJson(JsonOf(changes, compact)).value();
    EXPECT_EQ(JsonOf(back), JsonOf(changes));
    EXPECT_EQ(back.objects[0].changes[0].affects, change.affects);
    EXPECT_EQ(back.objects[0].changes[0].movement->translation, change.movement->translation);
    EXPECT_EQ(back.objects[0].changes[0].movement->body_distance, 2);
    EXPECT_EQ(back.objects[0].changes[0].movement->body_translation[2], 2);
    EXPECT_EQ(back.old_model.units[0].offset, 273.15);
    EXPECT_EQ(back.regrouped, changes.regrouped);
    EXPECT_EQ(back.totals[0].unmeasured, 5);
    EXPECT_TRUE(back.objects[0].changes[0].outside_filter);
    EXPECT_EQ(back.summary.affected, 2);
    EXPECT_EQ(back.affected[0].location, std::nullopt);
    EXPECT_EQ(back.affected[1].location, changes.affected[1].location);
    EXPECT_TRUE(back.affected[1].modified && back.affected[1].outside_filter);
  }
}

TEST(Json, KeepsTheMeasuresOfAShape) {
  const Change change{.kind = ChangeKind::kGeometry,
                      .deviation = 0.5,
                      .reshaping = Reshaping{{{1, 2, 3}}, {4, 5}, {.length = 6}, "why"}};
  const ChangeSet changes{.objects = {{.changes = {change}}}, .remeshed_gap = 0.25};
  const ChangeSet back = ChangeSetFromJson(JsonOf(changes)).value();
  const Reshaping read = back.objects[0].changes[0].reshaping.value_or(Reshaping());
  EXPECT_EQ(back.objects[0].changes[0].deviation, 0.5);
  EXPECT_EQ(read.deviation_at, (std::array{1.0, 2.0, 3.0}));
  EXPECT_EQ(read.old_size.volume, 4);
  EXPECT_EQ(read.old_size.area, 5);
  EXPECT_EQ(read.new_size.volume, std::nullopt);
  EXPECT_EQ(read.new_size.length, 6);
  EXPECT_EQ(read.note, "why");
  EXPECT_EQ(back.remeshed_gap, 0.25);
}

TEST(Json, RefusesEveryCutAndSurvivesEveryDamagedByte) {
  const std::string json =
      JsonOf({.objects = {{.changes = {{.kind = ChangeKind::kPlacement, .movement = Movement{}}}}},
              .ignored = {{"header", 1}}});
  std::size_t refused = 0;
  for (std::size_t i = 0; i < json.size(); ++i) {
    EXPECT_FALSE(ChangeSetFromJson(json.substr(0, i)).ok());
    std::string damaged = json;
    damaged[i] = '[';
    refused += !ChangeSetFromJson(damaged).ok();
  }
  EXPECT_GT(refused, json.size() / 2);
}

TEST(Json, NamesWhatIsWrong) {
  EXPECT_EQ(ChangeSetFromJson("[]").status().message(),
            "not a change set: \"format\" is not ifcrev-changes");
  std::string json = JsonOf({.model = {{.old_value = "deep"}}});
  json.replace(json.find("\"deep\""), 6, std::string(100000, '[') + std::string(100000, ']'));
  EXPECT_EQ(ChangeSetFromJson(json).status().message(),
            "not a change set: \"old or new\" is nested too deeply");
}

}  // namespace
}  // namespace ifcrev
