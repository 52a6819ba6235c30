// The JSON that the viewer reads. viewer/src/report.ts describes it.
#pragma once

#include <string>

#include "report/html/page.h"
#include "report/html/scene.h"
#include "report/html/scene_objects.h"

namespace ifcrev::report::html {

// The entries, and what to call them.
std::string EntriesJson(const Page& page, const Cast& cast);

// The objects, levels and drawings. Without a scene there are no drawings.
std::string ObjectsJson(const Cast& cast, const Scene* scene);

}  // namespace ifcrev::report::html
