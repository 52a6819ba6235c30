ifcrev_layer(drawing USES shape)
