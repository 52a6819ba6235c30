# The headers say what ifcrev needs of a system, and posix/ is all that provides it on one.
ifcrev_layer(platform USES base)
