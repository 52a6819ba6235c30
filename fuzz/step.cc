// The STEP reader, and all that is done with a model: comparing, auditing and reporting.
#include <algorithm>
#include <vector>

#include "ifcrev/audit.h"
#include "ifcrev/canon.h"
#include "ifcrev/diff.h"
#include "ifcrev/report.h"
#include "memory/bytes.h"
#include "targets.h"

namespace ifcrev::fuzz {
namespace {

struct FixedModel {
  memory::Bytes bytes;
  Model model;
};

// The comparers run only on objects that both sides have, so an input is compared with the fixture
// that it starts like.
const Model& FixtureLike(std::string_view bytes) {
  static const auto* const fixtures = [] {
    auto* read = new std::vector<FixedModel>;
    for (const char* name :
         {"input/shed", "input/fence", "building/v1", "bridge/v1", "html/curved-deck",
          "cases/cant-curve-zero-length-end/old", "cases/opening-cut-into-host/old",
          "cases/pipe-reversed/old", "cases/round-column-tessellated/old",
          "cases/site-offset-into-map-conversion/old", "cases/turn-in-place-called-moved/old"}) {
      const std::string path = Cat(IFCREV_FIXTURES "/", name, ".ifc");
      read->push_back({memory::Bytes::Read(path).value(), Model::Read(path).value()});
    }
    return read;
  }();
  const auto shared = [&](const FixedModel& fixed) {
    const std::string_view text = fixed.bytes.view();
    return std::mismatch(bytes.begin(), bytes.end(), text.begin(), text.end()).first;
  };
  const auto less_alike = [&](const FixedModel& a, const FixedModel& b) {
    return shared(a) < shared(b);
  };
  return std::max_element(fixtures->begin(), fixtures->end(), less_alike)->model;
}

void CompareAndReport(const Model& old_model, const Model& new_model, std::size_t choice) {
  const absl::StatusOr<ChangeSet> changes =
      Diff(old_model, new_model, {.strict = choice % 5 == 0, .threads = 1});
  if (!changes.ok()) return Require(absl::IsResourceExhausted(changes.status()), "Diff succeeds");
  const ReportFormat& format = ReportFormats()[choice % ReportFormats().size()];
  Require(Render(*changes, {.format = std::string(format.name),
                            .old_models = {old_model},
                            .new_models = {new_model},
                            .threads = 1})
              .ok(),
          "a change set can be written");
  const std::string json = Render(*changes, {.format = "json"}).value();
  const absl::StatusOr<ChangeSet> again = ChangeSetFromJson(json);
  Require(again.ok() && Render(*again, {.format = "json"}).value() == json,
          "JSON reads back to the same change set");
}

}  // namespace

void FuzzStep(std::string_view bytes) {
  const ReadOptions options = {.lenient = true, .threads = 1, .limits = {.mapped_items = 10'000}};
  const absl::StatusOr<Model> model = Model::Parse("input", std::string(bytes), options);
  if (!model.ok()) return;
  const Model copy = Model::Parse("copy", std::string(bytes), options).value();
  const absl::StatusOr<ChangeSet> same = Diff(*model, copy, {.threads = 1});
  Require(!same.ok() || (same->model.empty() && same->objects.empty()), "a model equals its copy");

  // Each input takes one of the ways on, which lets more inputs be tried.
  const std::size_t choice = bytes.size() / 4;
  switch (bytes.size() % 4) {
    case 0:
      return CompareAndReport(FixtureLike(bytes), *model, choice);
    case 1:
      return CompareAndReport(*model, FixtureLike(bytes), choice);
    case 2:
      return Require(!CanonicalText(Canonicalize(*model, 1)).empty(), "a model has lines");
    default:
      return Require(Render(AuditModel(*model, 1)).ok(), "an audit can be written");
  }
}

}  // namespace ifcrev::fuzz
