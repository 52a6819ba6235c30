// A log of a few tiny models, and the questions that the tests ask of one.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "history/log/add.h"
#include "history/log/log_reader.h"
#include "history/log/simulated_disk.h"
#include "history/log/verify.h"
#include "support/models.h"

namespace ifcrev::testing {

using Numbers = std::vector<std::uint64_t>;

inline std::string ProjectNamed(const std::string& name) {
  return StepFile("#1=IFCPROJECT('0Project00000000000001',$,'" + name + "',$,$,$,$,$,$);");
}

inline absl::StatusOr<Addition> AddTo(SimulatedDisk& disk, const std::string& model,
                                      const std::string& message = "") {
  return history::AddToLog(disk, "log", {"m.ifc", memory::Bytes(model), {.message = message}},
                           {.read = {.threads = 1}, .diff = {.threads = 1}});
}

// Version 2 builds on 1, and 3 has the bytes of 1 again.
struct SmallLog {
  std::vector<std::string> models = {ProjectNamed("Hut"), ProjectNamed("Shed"),
                                     ProjectNamed("Hut")};
  std::string bytes;
  std::vector<std::size_t> ends;  // of each version's record

  SmallLog() {
    SimulatedDisk disk;
    for (const std::string& model : models) {
      EXPECT_TRUE(AddTo(disk, model).ok());
      ends.push_back(disk.bytes().size());
    }
    bytes = disk.bytes();
  }
};

inline absl::StatusOr<history::LogReader> ReadLog(const std::string& bytes) {
  return history::LogReader::Open("log", platform::FileInMemory(bytes));
}

// Those of the models that the log does not give back. Other bytes in their place fail the test.
inline Numbers Missing(const history::LogReader& log, const std::vector<std::string>& models) {
  Numbers missing;
  for (std::uint64_t number = 1; number <= models.size(); ++number) {
    const absl::StatusOr<std::string> bytes = log.Checkout(number);
    EXPECT_EQ(bytes.value_or(models[number - 1]), models[number - 1]);
    if (!bytes.ok()) missing.push_back(number);
  }
  return missing;
}

// Adds one more model, expects it to check out as version `number`, and gives the new log.
inline std::string ExpectAddGoesOn(const std::string& bytes, std::uint64_t number) {
  SimulatedDisk disk(bytes);
  const std::string model = ProjectNamed("Barn");
  const absl::StatusOr<Addition> added = AddTo(disk, model);
  EXPECT_TRUE(added.ok()) << added.status();
  if (added.ok()) {
    EXPECT_EQ(added->version.number, number);
    EXPECT_EQ(ReadLog(disk.synced())->Checkout(number).value_or(""), model);
  }
  return disk.synced();
}

}  // namespace ifcrev::testing
