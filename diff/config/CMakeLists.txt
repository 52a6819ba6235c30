# Only its headers are used: one more shared library would slow every start.
find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)

ifcrev_layer(config USES model)
target_include_directories(ifcrev_config SYSTEM PRIVATE ${TOMLPLUSPLUS_INCLUDE_DIR})
