ifcrev_layer(wording USES model)
