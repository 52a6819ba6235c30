find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cc)
set(include_path ${PROJECT_BINARY_DIR}/layers/cli)
file(MAKE_DIRECTORY ${include_path})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_path}/cli SYMBOLIC)

add_executable(ifcrev_cli ${sources})
ifcrev_warnings(ifcrev_cli)
set_target_properties(ifcrev_cli PROPERTIES OUTPUT_NAME ifcrev RUNTIME_OUTPUT_DIRECTORY
                                                               ${PROJECT_BINARY_DIR})
# The command sees the public API and the general helpers: text, and the layers that it uses.
target_include_directories(
  ifcrev_cli PRIVATE ${include_path} $<TARGET_PROPERTY:ifcrev_text,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(ifcrev_cli PRIVATE IFCREV_VERSION="${PROJECT_VERSION}")
target_compile_options(ifcrev_cli PRIVATE -ffunction-sections)
target_link_options(ifcrev_cli PRIVATE LINKER:--gc-sections)
target_link_libraries(ifcrev_cli PRIVATE ifcrev CLI11::CLI11)

include(${PROJECT_SOURCE_DIR}/cmake/StaticCommand.cmake)
