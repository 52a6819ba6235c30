ifcrev_layer(audit USES schema_diff validate wording)
