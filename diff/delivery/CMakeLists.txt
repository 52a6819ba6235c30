ifcrev_layer(delivery USES engine)
