// A test that runs in an empty working folder, cut off from the user's git settings.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

#include "support/models.h"

namespace ifcrev::testing {

inline const std::string kWallId = "0Wall00000000000000001";

// A project with one wall, which its tag identifies if its GlobalId changes.
inline std::string ModelWithWall(const std::string& name, const std::string& id = kWallId) {
  return StepFile("#1=IFCPROJECT('0Project00000000000001',$,'Hut',$,$,$,$,$,$);\n#2=IFCWALL('" +
                  id + "',$,'" + name + "',$,$,$,$,'W1',$);");
}

class InScratchFolder : public ::testing::Test {
 protected:
  void SetUp() override {
    std::string folder = ::testing::TempDir() + "ifcrev-XXXXXX";
    ASSERT_NE(mkdtemp(folder.data()), nullptr);
    folder_ = folder;
    std::filesystem::create_directory(folder_ / "work");
    std::filesystem::current_path(folder_ / "work");
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs yet.
    for (const char* name : {"HOME", "XDG_CONFIG_HOME", "GIT_CEILING_DIRECTORIES"}) {
      setenv(name, folder.c_str(), 1);
    }
    setenv("GIT_CONFIG_NOSYSTEM", "1", 1);
    for (const char* name : {"GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_CONFIG_GLOBAL",
                             "GIT_AUTHOR_NAME", "GIT_AUTHOR_EMAIL"}) {
      unsetenv(name);
    }
    // NOLINTEND(concurrency-mt-unsafe)
  }

  void TearDown() override {
    std::filesystem::current_path(start_);
    std::filesystem::remove_all(folder_);
  }

  static void Write(const std::string& path, const std::string& bytes) {
    std::ofstream(path, std::ios::binary) << bytes;
  }

 private:
  std::filesystem::path start_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

}  // namespace ifcrev::testing
