ifcrev_layer(step USES schema LIBRARIES PkgConfig::xxhash)
