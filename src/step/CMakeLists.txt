find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)

ifcrev_layer(step USES schema LIBRARIES PkgConfig::xxhash)
target_include_directories(ifcrev_step SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
