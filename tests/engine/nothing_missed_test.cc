// Change any one value of any instance, and the change set shows it or counts it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <random>

#include "absl/strings/str_format.h"
#include "base/strings.h"
#include "ifcrev/diff.h"
#include "model/canonical_model.h"

namespace ifcrev {
namespace {

using Kind = step::Parameter::Kind;

struct Mutation {
  std::string_view old_text;  // a view of the file
  std::string new_text;
  step::Instance instance;
};

class Mutator {
 public:
  Mutator(const step::Table& table, unsigned seed) : table_(table), random_(seed) {}

  std::vector<Mutation> All() {
    for (step::Index index = 0; index < table_.size(); ++index) {
      auto slot = table_[index].layout().slots.begin();
      for (const step::Parameter value : table_[index].parameters())
        Add(table_[index], *slot++, value);
    }
    return mutations_;
  }

 private:
  void Add(step::Instance instance, const step::Slot& slot, step::Parameter value) {
    const auto to = [&](std::string text) {
      mutations_.push_back({value.spelling(), std::move(text), instance});
    };
    switch (value.kind()) {
      case Kind::kInteger:
        return to(Cat(value.integer() + 1 + random_() % 3));
      case Kind::kReal:
        return to(absl::StrFormat("%.9E", value.real() * 1.25 + 0.5 + random_() % 3));
      case Kind::kString:
        return to(Cat("'x", value.spelling().substr(1)));
      case Kind::kLiteral:
        return to(value.literal() == "T" ? ".F." : ".T.");
      case Kind::kReference:
        if (const step::Instance other = AnotherLike(value.instance()))
          to(Cat("#", other.number()));
        return;
      case Kind::kNull:
        if (slot.declared != nullptr && slot.declared->type.levels.empty() &&
            slot.declared->type.name == "IfcLabel")
          to("'x'");
        return;
      case Kind::kTyped:
        return Add(instance, slot, value.inner());
      default:
        for (const step::Parameter member : value) Add(instance, slot, member);
    }
  }

  // One of the same class that says something else.
  step::Instance AnotherLike(step::Instance target) {
    if (!target) return {};
    std::vector<step::Instance> others = table_.All(step::Symbol(target.class_name()));
    std::erase_if(others, [&](step::Instance other) { return other.hash() == target.hash(); });
    return others.empty() ? step::Instance() : others[random_() % others.size()];
  }

  const step::Table& table_;
  std::mt19937 random_;
  std::vector<Mutation> mutations_;
};

void ExpectNothingMissed(const std::string& path, std::size_t most) {
  const absl::StatusOr<Model> read = Model::Read(path);
  ASSERT_TRUE(read.ok()) << read.status();
  const Model& original = *read;
  const step::Table& table = model::CanonicalModel::Of(original).table();
  std::vector<Mutation> mutations = Mutator(table, 1).All();
  std::shuffle(mutations.begin(), mutations.end(), std::mt19937(2));
  mutations.resize(std::min(most, mutations.size()));
  std::size_t shown = 0;
  for (const Mutation& mutation : mutations) {
    std::string text(table.text());
    text.replace(mutation.old_text.data() - table.text().data(), mutation.old_text.size(),
                 mutation.new_text);
    SCOPED_TRACE(Cat(path, " #", mutation.instance.number(), "=", mutation.instance.class_name(),
                     ": ", mutation.old_text, " -> ", mutation.new_text));
    // Every mutation keeps the syntax, so none may be refused.
    const absl::StatusOr<Model> mutated = Model::Parse("new", text, {.threads = 1});
    ASSERT_TRUE(mutated.ok()) << mutated.status();
    const absl::StatusOr<ChangeSet> compared = Diff(original, *mutated, {.threads = 1});
    ASSERT_TRUE(compared.ok()) << compared.status();
    const ChangeSet& changes = *compared;
    shown += changes.HasChange() ? 1 : 0;
    EXPECT_TRUE(changes.HasChange() || !changes.ignored.empty() || !changes.reidentified.empty());
  }
  // Counting everything as ignored would pass the check above.
  EXPECT_GT(3 * shown, 2 * mutations.size()) << path;
}

TEST(NothingMissed, EveryValueOfAModelWithEveryKind) {
  ExpectNothingMissed("fixtures/every-kind/model.ifc", 10'000);
}

TEST(NothingMissed, SomeValuesOfABridgeAndABuilding) {
  for (const char* path :
       {"fixtures/bridge/v1.ifc", "fixtures/bridge/v2.ifc", "fixtures/building/v1.ifc"}) {
    ExpectNothingMissed(path, 150);
  }
}

TEST(NothingMissed, SomeValuesOfRealModels) {
  const char* shared = std::getenv("IFCREV_SHARED");
  const std::string corpus = Cat(shared != nullptr ? shared : "../shared", "/corpus/");
  if (!std::filesystem::exists(corpus)) GTEST_SKIP() << "no corpus of real models in " << corpus;
  for (const char* name :
       {"revisions/revit-wall-moved/01.ifc", "revisions/archicad-compare-by-guid/01.ifc",
        "revisions/bonsai-simple-house/20.ifc", "migration/spec-structural-curve/IFC4.ifc",
        "migration/bridge-cambridge/IFC4X2.ifc", "migration/drainage-road/IFC4X3_RC3.ifc"}) {
    ExpectNothingMissed(corpus + name, 300);
  }
}

}  // namespace
}  // namespace ifcrev
