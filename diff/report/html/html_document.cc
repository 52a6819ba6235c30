#include "report/html/html_document.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/status.h"
#include "base/strings.h"
#include "report/html/markup.h"
#include "report/html/viewer_data.h"

namespace ifcrev::report::html {
namespace {

// Mail adds a third to this, and most servers take 25 MB.
constexpr std::size_t kDefaultPageSize = 15'000'000;
// Where the viewer lists everything, the plain list serves only previews that run no script.
constexpr std::size_t kPreviewListSize = 100'000;
// For notices and closing tags, which are written after the rest is measured.
constexpr std::size_t kPageReserve = 2'000;

// A document in the order of its text. Notices are added to until the end.
struct Parts {
  std::string opening;
  std::vector<std::string> notices;
  std::string tables;
  std::string_view engine;
  std::string list;
  std::string blocks;

  std::size_t RoomWithin(std::size_t max_size) const {
    const std::size_t used = opening.size() + NoticesMarkup(notices).size() + tables.size() +
                             engine.size() + list.size() + blocks.size() + kPageReserve;
    return max_size - std::min(max_size, used);
  }

  std::string Join() const {
    return Cat(opening, NoticesMarkup(notices), tables, engine, "</section>\n", list, "</main>\n",
               blocks, "</body>\n</html>\n");
  }
};

// The policy is a second guard: whatever got into the page, it could load and run nothing.
std::string Opening(const Page& page, const Assets& assets) {
  std::string text = Cat(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n",
      R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; )",
      "style-src 'unsafe-inline'; img-src data:; ", assets.policy, "\">\n",
      R"(<meta name="viewport" content="width=device-width, initial-scale=1">)", "\n",
      R"(<link rel="icon" href="data:,">)", "\n", TitleMarkup(page), "\n<style>\n",
      assets.page_style, assets.script.empty() ? "" : assets.app_style, "</style>\n");
  if (!assets.script.empty())
    Append(text, R"(<script type="module">)", assets.script, "</script>\n");
  return Cat(text, "</head>\n<body>\n", HeaderMarkup(page),
             R"(<main id="main"><section id="summary">)", VerdictMarkup(page));
}

absl::Status AddBlock(std::string id, std::string_view content, Parts& parts) {
  GzipBlock block(std::move(id));
  block.Append(content);
  return block.Finish(parts.blocks);
}

absl::Status AddGeometry(Scene& scene, Parts& parts) {
  for (std::string& notice : scene.Notices()) parts.notices.push_back(std::move(notice));
  if (!scene.shapes().empty()) return scene.block().Finish(parts.blocks);
  parts.engine = {};
  if (scene.Notices().empty()) {
    parts.notices.emplace_back("There is no 3D view, as there are no shapes to draw.");
  }
  return absl::OkStatus();
}

absl::Status AddViewerData(const Page& page, const ReportOptions& options, const Assets& assets,
                           std::size_t max_size, Parts& parts) {
  SceneObjects objects(page, options);
  IFCREV_RETURN_IF_ERROR(AddBlock("block-entries", EntriesJson(page, objects), parts));
  std::optional<Scene> scene;
  if (options.with_3d && !objects.models().empty()) {
    parts.engine = assets.engine;
    IFCREV_RETURN_IF_ERROR(
        AddGeometry(scene.emplace(objects, options, parts.RoomWithin(max_size)), parts));
  } else {
    parts.notices.emplace_back("There is no 3D view, as the page was written without the models.");
  }
  return AddBlock("block-objects", ObjectsJson(objects, scene ? &*scene : nullptr), parts);
}

}  // namespace

absl::StatusOr<std::string> WriteDocument(const Page& page, const ReportOptions& options,
                                          const Assets& assets) {
  const std::size_t max_size = options.max_size > 0 ? options.max_size : kDefaultPageSize;
  Parts parts{
      .opening = Opening(page, assets), .notices = page.notices, .tables = TablesMarkup(page)};
  if (assets.script.empty()) {
    parts.notices.emplace_back(
        "There is no 3D view and no filter, as this ifcrev was built without its viewer. To get "
        "them, install Node.js and npm and build it again.");
    parts.list =
        PlainListMarkup(page, parts.RoomWithin(max_size), "A larger --max-size keeps more.");
  } else {
    parts.list = PlainListMarkup(page, std::min(kPreviewListSize, parts.RoomWithin(max_size)),
                                 "Open the page in a browser to see them all.");
    IFCREV_RETURN_IF_ERROR(AddViewerData(page, options, assets, max_size, parts));
  }
  return parts.Join();
}

}  // namespace ifcrev::report::html
