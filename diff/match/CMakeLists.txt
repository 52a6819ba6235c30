find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)

ifcrev_layer(match USES shape)
target_include_directories(ifcrev_match SYSTEM PRIVATE ${NANOFLANN_INCLUDE_DIR})
