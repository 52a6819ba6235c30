ifcrev_layer(memory USES platform)
