ifcrev_layer(filter USES config engine)
