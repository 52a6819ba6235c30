ifcrev_layer(shape_file USES shape)
