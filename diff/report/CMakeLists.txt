ifcrev_layer(report USES canon engine shape_file wording)
include(viewer/viewer.cmake)
