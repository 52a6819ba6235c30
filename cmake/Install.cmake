# What `cmake --install` installs, and the Debian package of the same.

option(IFCREV_INSTALL "Add the rules that install ifcrev" ${PROJECT_IS_TOP_LEVEL})
if(NOT IFCREV_INSTALL)
  return()
endif()
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(generated ${PROJECT_BINARY_DIR}/generated)
set(data ${CMAKE_INSTALL_DATADIR})

# The command, with the man page and the completions that it writes from its table of commands.
install(TARGETS ifcrev_cli)
add_custom_command(
  OUTPUT ${generated}/ifcrev.1 ${generated}/ifcrev ${generated}/_ifcrev ${generated}/ifcrev.fish
  COMMAND ifcrev_cli manual ${generated}/ifcrev.1
  COMMAND ifcrev_cli completion bash -o ${generated}/ifcrev
  COMMAND ifcrev_cli completion zsh -o ${generated}/_ifcrev
  COMMAND ifcrev_cli completion fish -o ${generated}/ifcrev.fish
  DEPENDS ifcrev_cli
  COMMENT "Writing the man page and the completions"
  VERBATIM)
add_custom_target(ifcrev_manual ALL DEPENDS ${generated}/ifcrev.1)
install(FILES ${generated}/ifcrev.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/ifcrev DESTINATION ${data}/bash-completion/completions)
install(FILES ${generated}/ifcrev.fish DESTINATION ${data}/fish/vendor_completions.d)
# Under /usr, Debian's zsh looks in a folder of its own.
install(CODE [[
  set(zsh_folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES "/usr/?$" AND EXISTS /etc/debian_version)
    set(zsh_folder vendor-completions)
  endif()]])
install(FILES ${generated}/_ifcrev DESTINATION "${data}/zsh/\${zsh_folder}")

# The library and its CMake package.
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/ifcrev)
install(TARGETS ifcrev EXPORT ifcrevTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ifcrev TYPE INCLUDE)
install(EXPORT ifcrevTargets NAMESPACE ifcrev:: DESTINATION ${package})
ifcrev_pkg_config_prefixes(prefixes)
set(module_finders "")
foreach(prefix IN LISTS prefixes)
  string(APPEND module_finders "ifcrev_find_module(${prefix} ${${prefix}_MODULE_NAME})\n")
endforeach()
configure_file(cmake/ifcrevConfig.cmake.in ${generated}/ifcrevConfig.cmake @ONLY)
write_basic_package_version_file(${generated}/ifcrevConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${generated}/ifcrevConfig.cmake ${generated}/ifcrevConfigVersion.cmake
        DESTINATION ${package})

# The manual, and the licences of all that is compiled in, as the system's packages give them.
set(linked_packages libabsl-dev libexpat1-dev libminizip-dev libutf8proc-dev libxxhash-dev
                    libzstd-dev zlib1g-dev)
set(header_packages libcli11-dev libfast-float-dev libglm-dev libnanoflann-dev libtomlplusplus-dev
                    rapidjson-dev)
install(FILES LICENSE NOTICE README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
install(FILES ${PROJECT_BINARY_DIR}/viewer/node_modules/three/LICENSE
        DESTINATION ${CMAKE_INSTALL_DOCDIR}/licenses RENAME viewer OPTIONAL)
foreach(name IN LISTS linked_packages header_packages)
  file(REAL_PATH /usr/share/doc/${name}/copyright terms)
  install(FILES ${terms} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licenses RENAME ${name} OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ifcrev authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
list(JOIN linked_packages ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
string(PREPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS "git, pkg-config, ")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS git-lfs)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Compares building and infrastructure models by what they say, acts as git's
diff driver for them, keeps deliveries in a compact log and audits migrations
between schemas. Holds the command and the C++ library.")
include(CPack)
