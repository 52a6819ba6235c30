ifcrev_layer(engine USES compare validate)
