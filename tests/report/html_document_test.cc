// The page of a build without the viewer, which the command under test may not be.

#include <gtest/gtest.h>

#include "base/strings.h"
#include "report/html/html_document.h"

namespace ifcrev::report::html {
namespace {

std::string PlainDocument(std::size_t max_size) {
  Page page{.noun = "change", .statuses = {{"added", "+", 1000}}};
  for (int i = 0; i < 1000; ++i) page.entries.push_back({.title = Cat("Wall ", i, ".")});
  return WriteDocument(page, {.max_size = max_size}, Assets{}).value();
}

TEST(HtmlDocument, WithoutTheViewerListsEverythingAndSaysWhatItLacks) {
  const std::string document = PlainDocument(0);
  EXPECT_NE(document.find("Wall 999."), std::string::npos);
  EXPECT_NE(document.find("built without its viewer"), std::string::npos);
  EXPECT_EQ(document.find("<script"), std::string::npos);
}

TEST(HtmlDocument, WithoutTheViewerStaysUnderTheSizeAndSaysWhatItLeftOut) {
  const std::string document = PlainDocument(20'000);
  EXPECT_LE(document.size(), 20'000U);
  EXPECT_NE(document.find("Wall 0."), std::string::npos);
  EXPECT_NE(document.find(" of 1000 changes. A larger --max-size"), std::string::npos);
}

}  // namespace
}  // namespace ifcrev::report::html
