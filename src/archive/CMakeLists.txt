pkg_check_modules(zlib REQUIRED IMPORTED_TARGET GLOBAL zlib)

ifcrev_layer(archive USES text LIBRARIES PkgConfig::zlib PkgConfig::zstd)
