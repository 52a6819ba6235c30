ifcrev_layer(policy USES filter wording)
