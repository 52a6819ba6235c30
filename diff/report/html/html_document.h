// Puts a page together from its markup, its data and the viewer.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/report.h"
#include "report/html/assets.h"
#include "report/html/page.h"

namespace ifcrev::report::html {

// One file that refers to nothing outside it, with a 3D view of the options' models.
absl::StatusOr<std::string> WriteDocument(const Page& page, const ReportOptions& options,
                                          const Assets& assets = BuiltInAssets());

}  // namespace ifcrev::report::html
