include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)

file(GLOB tables CONFIGURE_DEPENDS tables/*.txt)
ifcrev_embed_tables(${CMAKE_CURRENT_BINARY_DIR}/tables.cc ifcrev::validate ${tables})
ifcrev_layer(validate USES model SOURCES ${CMAKE_CURRENT_BINARY_DIR}/tables.cc)
