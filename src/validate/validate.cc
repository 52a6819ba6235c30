#include "validate/validate.h"

#include <functional>
#include <utility>

#include "platform/parallel.h"
#include "validate/checks.h"
#include "validate/object_rules.h"

namespace ifcrev::validate {
namespace {

using Check = std::function<void(FaultLog&)>;

constexpr std::size_t kInstancesPerCheck = 16384;
constexpr std::size_t kObjectsPerCheck = 2048;

std::vector<FaultLog::Entry> RunChecks(std::vector<Check> checks,
                                       const model::CanonicalModel& model, const ClassMap& classes,
                                       unsigned threads) {
  checks.emplace_back([&](FaultLog& log) { CheckInverses(classes, log); });
  const std::size_t objects = model.objects().size();
  for (std::size_t begin = 0; begin < objects; begin += kObjectsPerCheck) {
    checks.emplace_back([&, begin](FaultLog& log) {
      ObjectRules rules(model, classes.schema());
      for (std::size_t id = begin; id < std::min(objects, begin + kObjectsPerCheck); ++id) {
        const step::Index instance = model.object(id).instance;
        if (!classes.Of(instance).wanted) continue;
        for (Fault& fault : rules.Check(id)) log.Add(instance, std::move(fault));
      }
    });
  }
  const std::size_t instances = model.table().size();
  for (std::size_t begin = 0; begin < instances; begin += kInstancesPerCheck) {
    checks.emplace_back([&, begin](FaultLog& log) {
      CheckValues(classes, begin, std::min(instances, begin + kInstancesPerCheck), log);
    });
  }

  std::vector<FaultLog> logs(checks.size());
  platform::ParallelFor(threads, checks.size(),
                        [&](std::size_t task, unsigned) { checks[task](logs[task]); });
  FaultLog all;
  for (FaultLog& log : logs) {
    for (FaultLog::Entry& entry : log.Take()) all.Add(entry.instances, std::move(entry.fault));
  }
  return all.Take();
}

}  // namespace

std::vector<FaultLog::Entry> Validate(const model::CanonicalModel& model, unsigned threads,
                                      const ClassFilter& wanted) {
  const ClassMap classes(model.table(), model.table().schema(), wanted);
  return RunChecks({[&](FaultLog& log) { CheckClasses(classes, log); },
                    [&](FaultLog& log) { CheckGlobalIds(model.table(), log); }},
                   model, classes, threads);
}

std::vector<FaultLog::Entry> ValidateAs(const model::CanonicalModel& model, const ClassMap& classes,
                                        unsigned threads) {
  return RunChecks({}, model, classes, threads);
}

}  // namespace ifcrev::validate
