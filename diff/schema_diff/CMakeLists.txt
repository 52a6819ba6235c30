ifcrev_layer(schema_diff USES schema)
