include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)

file(GLOB tables CONFIGURE_DEPENDS tables/*.txt)
ifcrev_embed_tables(${CMAKE_CURRENT_BINARY_DIR}/tables.cc ifcrev::schema ${tables})
ifcrev_layer(schema USES text LIBRARIES PkgConfig::xxhash SOURCES ${CMAKE_CURRENT_BINARY_DIR}/tables.cc)

# Regenerates tables/ from the EXPRESS files: see docs/schemas.md.
add_executable(generate_schema_tables EXCLUDE_FROM_ALL
               ${PROJECT_SOURCE_DIR}/scripts/generate_schema_tables.cc)
ifcrev_warnings(generate_schema_tables)
target_link_libraries(generate_schema_tables PRIVATE ifcrev_schema)
