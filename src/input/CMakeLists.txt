ifcrev_layer(input USES archive step xml)
