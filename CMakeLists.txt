cmake_minimum_required(VERSION 3.22)
project(
  ifcrev
  VERSION 1.0.0
  DESCRIPTION "Says what changed between two versions of an IFC model"
  LANGUAGES CXX)

option(IFCREV_BUILD_TESTS "Build the tests" OFF)
option(IFCREV_BUILD_FUZZERS "Build everything for libFuzzer, under the sanitizers (Clang only)" OFF)
option(IFCREV_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(IFCREV_ASSERTIONS "Check preconditions and invariants while running" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 takes longer to compile and measures no faster.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(IFCREV_ASSERTIONS OR IFCREV_BUILD_FUZZERS OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  add_compile_definitions(IFCREV_ASSERTIONS)
endif()
if(IFCREV_BUILD_FUZZERS)
  add_compile_options(-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Compiling each layer in one piece is several times faster than file by file.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
endif()

include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)

add_library(ifcrev STATIC)
add_library(ifcrev::ifcrev ALIAS ifcrev)
target_compile_features(ifcrev PUBLIC cxx_std_20)
target_include_directories(ifcrev PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(ifcrev PUBLIC absl::status absl::statusor)
set_target_properties(ifcrev PROPERTIES LINKER_LANGUAGE CXX)

# Data flows one way: a layer may use only the layers above it in this list.
add_subdirectory(src/base)
add_subdirectory(src/platform)
add_subdirectory(src/memory)
add_subdirectory(src/text)
add_subdirectory(src/archive)
add_subdirectory(src/schema)
add_subdirectory(src/step)
add_subdirectory(src/xml)
add_subdirectory(src/input)
add_subdirectory(src/model)
add_subdirectory(src/shape)
add_subdirectory(src/drawing)
add_subdirectory(src/canon)
add_subdirectory(src/validate)
add_subdirectory(diff/match)
add_subdirectory(diff/compare)
add_subdirectory(diff/engine)
add_subdirectory(diff/wording)
add_subdirectory(diff/config)
add_subdirectory(diff/filter)
add_subdirectory(diff/policy)
add_subdirectory(diff/delivery)
add_subdirectory(diff/schema_diff)
add_subdirectory(diff/audit)
add_subdirectory(diff/report)
add_subdirectory(history)
add_subdirectory(cli)

include(cmake/Install.cmake)

if(IFCREV_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(IFCREV_BUILD_TESTS OR IFCREV_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
