#include "memory/bytes.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <string>

#include "archive/zip_reader.h"
#include "archive/zip_writer.h"
#include "base/strings.h"
#include "platform/clean_exit.h"
#include "platform/output.h"
#include "text/encoding.h"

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

TEST(TextFile, ReadsTheSameInEveryEncoding) {
  using std::string_literals::operator""s;
  for (const std::string& bytes :
       {"ä\nb"s, "\xEF\xBB\xBFä\r\nb"s, "a\u0308\rb"s, "\xFF\xFE\xE4\0\n\0b\0"s,
        "\xFE\xFF\0\xE4\0\n\0b"s, "\xE4\0\n\0b\0"s}) {
    std::vector<std::string> warnings;
    EXPECT_EQ(text::DecodeTextFile("a.toml", Bytes(bytes), "", warnings).value(), "ä\nb");
    EXPECT_TRUE(warnings.empty());
  }
}

TEST(TextFile, NamesItsGuess) {
  std::vector<std::string> warnings;
  EXPECT_EQ(text::DecodeTextFile("a.toml", Bytes("\n\xE4"), "windows-1251", warnings).value(),
            "\nд");
  EXPECT_EQ(text::DecodeTextFile("a.toml", Bytes("\n\xE4"), "", warnings).value(), "\nä");
  ASSERT_EQ(warnings.size(), 1);
  EXPECT_TRUE(warnings[0].starts_with(
      "a.toml:2: the text is not UTF-8, so the file was read as Windows-1252"));
}

TEST(Zip, ReadsWhatItWrites) {
  const std::vector<archive::ZipMember> members = {{"a/b.txt", std::string(200'000, 'x')},
                                                   {"empty", ""}};
  const std::string archive = archive::WriteZip(members);
  const std::vector<archive::ZipEntry> entries = archive::ListZip("a.zip", archive).value();
  ASSERT_EQ(entries.size(), members.size());
  for (std::size_t at = 0; at < entries.size(); ++at) {
    std::string content;
    const auto gather = [&](std::string_view block, std::size_t /*used*/) {
      content.append(block);
      return absl::OkStatus();
    };
    EXPECT_TRUE(archive::Unzip("a.zip", entries[at], gather).ok());
    EXPECT_EQ(entries[at].name, members[at].name);
    EXPECT_EQ(content, members[at].content);
  }
}

}  // namespace
}  // namespace ifcrev::memory
