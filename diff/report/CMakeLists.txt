find_path(RAPIDJSON_INCLUDE_DIR rapidjson/document.h REQUIRED)

ifcrev_layer(report USES canon drawing engine wording)
target_include_directories(ifcrev_report SYSTEM PUBLIC ${RAPIDJSON_INCLUDE_DIR})
include(viewer/viewer.cmake)
