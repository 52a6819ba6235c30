find_package(GTest REQUIRED)
get_property(layers GLOBAL PROPERTY IFCREV_LAYERS)

# One test program per folder that holds C++ tests: tests/step/ becomes step_test.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cc)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cc)
  set(target ${folder}_test)
  add_executable(${target} ${sources})
  ifcrev_warnings(${target})
  # Test code is not worth the optimizer's time.
  target_compile_options(${target} PRIVATE -O0)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  # The tests of the public API see nothing else.
  if(NOT folder STREQUAL api)
    foreach(layer IN LISTS layers)
      target_include_directories(${target}
                                 PRIVATE $<TARGET_PROPERTY:${layer},INTERFACE_INCLUDE_DIRECTORIES>)
    endforeach()
  endif()
  target_link_libraries(${target} PRIVATE ifcrev GTest::gtest_main)
  add_test(NAME ${folder} COMMAND ${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
