# Bundles the HTML report's viewer inside the build folder, for html/assets.cc to embed.

set(IFCREV_VIEWER AUTO CACHE STRING "The HTML report's 3D viewer: ON, OFF, or AUTO if npm can get it")
set_property(CACHE IFCREV_VIEWER PROPERTY STRINGS AUTO ON OFF)

set(viewer_source ${CMAKE_CURRENT_LIST_DIR})
set(viewer_work ${PROJECT_BINARY_DIR}/viewer)

# Installs the locked packages, unless they are there. Sets `fault` to why that failed, or to "".
function(ifcrev_install_viewer_packages fault)
  find_program(IFCREV_NODE NAMES node nodejs)
  find_program(IFCREV_NPM NAMES npm)
  if(NOT IFCREV_NODE OR NOT IFCREV_NPM)
    set(${fault} "Node.js 18 or later and npm are not installed" PARENT_SCOPE)
    return()
  endif()
  set(${fault} "" PARENT_SCOPE)
  foreach(name package.json package-lock.json)
    configure_file(${viewer_source}/${name} ${viewer_work}/${name} COPYONLY)
  endforeach()
  file(SHA256 ${viewer_source}/package-lock.json digest)
  set(stamp ${viewer_work}/node_modules/.installed-${digest})
  if(EXISTS ${stamp})
    return()
  endif()

  message(STATUS "Installing the viewer's packages with npm")
  set(quietly WORKING_DIRECTORY ${viewer_work} RESULT_VARIABLE status OUTPUT_QUIET ERROR_VARIABLE log)
  execute_process(COMMAND ${IFCREV_NPM} ci --omit=dev --ignore-scripts --prefer-offline --no-audit
                          --no-fund --fetch-retries=1 TIMEOUT 300 ${quietly})
  if(status EQUAL 0)
    execute_process(COMMAND ${IFCREV_NODE} -e "require('esbuild').transformSync('')" ${quietly})
  endif()
  if(status EQUAL 0)
    file(TOUCH ${stamp})
  else()
    set(${fault} "npm could not install its packages (${status}):\n${log}" PARENT_SCOPE)
  endif()
endfunction()

set(viewer_fault "")
if(IFCREV_VIEWER)
  ifcrev_install_viewer_packages(viewer_fault)
endif()
if(NOT viewer_fault STREQUAL "" AND IFCREV_VIEWER STREQUAL "AUTO")
  message(WARNING "HTML reports will have no 3D view and no filters: ${viewer_fault}\n"
                  "Run CMake again once that is mended, or set IFCREV_VIEWER=OFF.")
elseif(NOT viewer_fault STREQUAL "")
  message(FATAL_ERROR "IFCREV_VIEWER is ON, but ${viewer_fault}")
endif()

set(viewer_pieces script.js policy.txt engine.html)
if(IFCREV_VIEWER AND viewer_fault STREQUAL "")
  set(viewer_bundle ${viewer_work}/bundle)
  list(TRANSFORM viewer_pieces PREPEND ${viewer_bundle}/)
  file(GLOB_RECURSE viewer_scripts CONFIGURE_DEPENDS ${viewer_source}/src/*.ts)
  set(viewer_tools bundle.js tsconfig.json)
  list(TRANSFORM viewer_tools PREPEND ${viewer_source}/)
  # The sources go beside the packages, so that packages in the source folder play no part.
  add_custom_command(
    OUTPUT ${viewer_pieces}
    COMMAND ${CMAKE_COMMAND} -E rm -rf src
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${viewer_source}/src src
    COMMAND ${CMAKE_COMMAND} -E copy ${viewer_tools} .
    COMMAND ${IFCREV_NODE} bundle.js ${viewer_bundle}
    DEPENDS ${viewer_scripts} ${viewer_tools} ${viewer_source}/package-lock.json
    WORKING_DIRECTORY ${viewer_work}
    COMMENT "Bundling the viewer"
    VERBATIM)
else()
  set(viewer_bundle ${viewer_work}/empty)
  list(TRANSFORM viewer_pieces PREPEND ${viewer_bundle}/)
  foreach(piece IN LISTS viewer_pieces)
    file(CONFIGURE OUTPUT ${piece} CONTENT "")
  endforeach()
endif()

# Link-time optimization does not see the symbols that assembly defines.
set_source_files_properties(
  html/assets.cc
  PROPERTIES COMPILE_DEFINITIONS
             "IFCREV_VIEWER_SOURCE=\"${viewer_source}\";IFCREV_VIEWER_BUNDLE=\"${viewer_bundle}\""
             COMPILE_OPTIONS -fno-lto
             OBJECT_DEPENDS "${viewer_pieces};${viewer_source}/page.css;${viewer_source}/app.css"
             SKIP_UNITY_BUILD_INCLUSION ON)
