#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "archive/zip_reader.h"
#include "archive/zip_writer.h"

namespace ifcrev::archive {
namespace {

TEST(Zip, ReadsWhatItWrites) {
  const std::vector<ZipMember> members = {{"a/b.txt", std::string(200'000, 'x')}, {"empty", ""}};
  const std::string archive = WriteZip(members);
  const std::vector<ZipEntry> entries = ListZip("a.zip", archive).value();
  ASSERT_EQ(entries.size(), members.size());
  for (std::size_t at = 0; at < entries.size(); ++at) {
    std::string content;
    const auto gather = [&](std::string_view block, std::size_t /*used*/) {
      content.append(block);
      return absl::OkStatus();
    };
    EXPECT_TRUE(Unzip("a.zip", entries[at], gather).ok());
    EXPECT_EQ(entries[at].name, members[at].name);
    EXPECT_EQ(content, members[at].content);
  }
}

TEST(Zip, DatesMembersAlikeAndMarksNamesAsUtf8) {
  // The flags, the method, the time and the date of the first header.
  EXPECT_EQ(WriteZip({{"ä", "x"}}).substr(6, 8), std::string("\0\x08\x08\0\0\0\x21\0", 8));
}

TEST(Zip, HoldsMoreMembersThanTwoBytesCount) {
  const std::string archive = WriteZip(std::vector<ZipMember>(0x10001, {"a", ""}));
  EXPECT_EQ(ListZip("a.zip", archive).value().size(), 0x10001);
  const std::size_t zip64_end = archive.rfind("PK\x06\x06");
  ASSERT_NE(zip64_end, std::string::npos);
  EXPECT_EQ(archive.substr(zip64_end + 32, 4), std::string("\1\0\1\0", 4));
}

TEST(Zip, GivesTheRightContentOrAnErrorWhicheverByteIsDamaged) {
  const std::string content = "ISO-10303-21;";
  const std::string whole = WriteZip({{"a", content}, {"b", content}});
  for (std::size_t at = 0; at < whole.size(); ++at) {
    std::string archive = whole;
    archive[at] = static_cast<char>(~archive[at]);
    const auto entries = ListZip("a.zip", archive);
    if (!entries.ok()) continue;
    EXPECT_EQ(entries->size(), 2) << at;
    for (const ZipEntry& entry : *entries) {
      std::string found;
      const auto gather = [&](std::string_view block, std::size_t /*used*/) {
        found.append(block);
        return absl::OkStatus();
      };
      EXPECT_TRUE(!Unzip("a.zip", entry, gather).ok() || found == content) << at;
    }
  }
}

}  // namespace
}  // namespace ifcrev::archive
