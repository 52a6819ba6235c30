ifcrev_layer(base LIBRARIES PkgConfig::xxhash)
