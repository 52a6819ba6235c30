#include "memory/bytes.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <string>

#include "base/strings.h"
#include "platform/clean_exit.h"
#include "platform/output.h"

namespace ifcrev::memory {
namespace {

class MappedFile : public ::testing::Test {
 protected:
  void TearDown() override { unlink(path_.c_str()); }

  Bytes Map(const std::string& content) const {
    EXPECT_TRUE(platform::WriteOutput(path_, content).ok());
    return Bytes::Read(path_).value();
  }

  const std::string path_ = Cat(::testing::TempDir(), "/mapped-", getpid(), ".ifc");
};

TEST_F(MappedFile, HasZerosAfterItAndSurvivesRelease) {
  for (const std::size_t size : {0, 1, 4095, 4096, 4097, 65536}) {
    const std::string content(size, 'x');
    const Bytes bytes = Map(content);
    bytes.Release(bytes.view());
    EXPECT_EQ(std::string_view(bytes.view().data(), size + Bytes::kPadding),
              content + std::string(Bytes::kPadding, '\0'));
  }
}

TEST_F(MappedFile, EndsTheProcessCleanlyIfItShrinks) {
  const Bytes bytes = Map(std::string(1 << 20, 'x'));
  ASSERT_EQ(truncate(path_.c_str(), 0), 0);
  const auto touch = [&] {
    platform::ExitCleanlyOnFailure(2);
    _exit(bytes.view()[1000]);
  };
  EXPECT_EXIT(touch(), ::testing::ExitedWithCode(2), "mapped-[0-9]+.ifc: the file shrank");
}

}  // namespace
}  // namespace ifcrev::memory
