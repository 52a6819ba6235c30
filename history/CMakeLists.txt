ifcrev_layer(history USES canon config delivery filter report LIBRARIES PkgConfig::xxhash PkgConfig::zstd)
target_compile_definitions(ifcrev_history PRIVATE IFCREV_VERSION="${PROJECT_VERSION}")

# The tests unpack a log once for each of its bytes, which takes minutes without the optimizer.
target_compile_options(ifcrev_history PRIVATE $<$<CONFIG:Sanitized>:-O2>)
