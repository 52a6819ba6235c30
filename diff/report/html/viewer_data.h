// The JSON that the viewer reads. viewer/src/report.ts describes it.
#pragma once

#include <string>

#include "report/html/page.h"
#include "report/html/scene.h"
#include "report/html/scene_objects.h"

namespace ifcrev::report::html {

// The entries, and what to call them.
std::string EntriesJson(const Page& page, const SceneObjects& objects);

// The objects, levels and geometry files. Without a scene there are no files.
std::string ObjectsJson(const SceneObjects& objects, const Scene* scene);

}  // namespace ifcrev::report::html
