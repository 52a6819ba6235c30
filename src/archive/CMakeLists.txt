pkg_check_modules(minizip REQUIRED IMPORTED_TARGET GLOBAL minizip)
pkg_check_modules(zlib REQUIRED IMPORTED_TARGET GLOBAL zlib)

ifcrev_layer(archive USES text LIBRARIES PkgConfig::minizip PkgConfig::zlib PkgConfig::zstd)
