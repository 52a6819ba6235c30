pkg_check_modules(expat REQUIRED IMPORTED_TARGET GLOBAL expat)

ifcrev_layer(xml USES step LIBRARIES PkgConfig::expat)
