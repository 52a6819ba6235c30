find_path(RAPIDJSON_INCLUDE_DIR rapidjson/document.h REQUIRED)

ifcrev_layer(report USES canon engine shape_file wording)
target_include_directories(ifcrev_report SYSTEM PUBLIC ${RAPIDJSON_INCLUDE_DIR})
include(viewer/viewer.cmake)
