ifcrev_layer(report USES engine shape_file wording)
include(viewer/viewer.cmake)
