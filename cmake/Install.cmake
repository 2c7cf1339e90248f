# What `cmake --install` and CPack deliver. No installed file names the prefix, so it can be moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

matlift_targets_below(matroid_libraries matroids)
install(
  TARGETS matlift_framework matlift_core matlift_matroid matlift_analysis matlift_solvers
          matlift_abi matlift_plugin ${matroid_libraries}
  EXPORT matlift INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
file(GLOB header_folders framework/include/matlift matroids/*/include/matlift)
install(DIRECTORY ${header_folders} TYPE INCLUDE)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/matlift)
install(EXPORT matlift NAMESPACE matlift:: FILE matlift-targets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(matlift-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/matlift-config.cmake cmake/AddPlugin.cmake cmake/ReaderLibraries.cmake
              cmake/plugin_exports.map ${PROJECT_BINARY_DIR}/matlift-config-version.cmake
        DESTINATION ${package_dir})

get_target_property(fmt_type fmt::fmt TYPE)
set(fmt_name TARGET_FILE_NAME)
if(fmt_type STREQUAL SHARED_LIBRARY)
  set(fmt_name TARGET_SONAME_FILE_NAME)
endif()
configure_file(cmake/Fmt.cmake.in Fmt.cmake.in @ONLY)
file(GENERATE OUTPUT Fmt-$<CONFIG>.cmake INPUT ${PROJECT_BINARY_DIR}/Fmt.cmake.in)
install(FILES ${PROJECT_BINARY_DIR}/Fmt-$<CONFIG>.cmake RENAME Fmt.cmake DESTINATION ${package_dir})

if(MATLIFT_BUILD_APPS)
  # The program looks for its plugins one folder up from its own, so neither place is an option.
  matlift_targets_below(modules plugins)
  install(TARGETS matlift EXPORT matlift DESTINATION bin)
  install(TARGETS matlift_host matlift_read matlift_problem matlift_write matlift_toolkit
          EXPORT matlift-toolkit INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT matlift-toolkit NAMESPACE matlift:: DESTINATION ${package_dir})
  install(TARGETS ${modules} DESTINATION ${MATLIFT_PLUGIN_DIR})
  install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN build EXCLUDE)
  install(FILES README.md TYPE DOC OPTIONAL)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  # The format demands a maintainer. Whoever distributes a package gives their own.
  set(CPACK_PACKAGE_CONTACT "unspecified" CACHE STRING "The maintainer named in the .deb")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "The matlift program and its plugins, with the C++ libraries, headers and\nCMake package for using and extending it.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, libfmt-dev, libboost-dev, libpugixml-dev, libuchardet-dev, libutf8proc-dev, libzip-dev, zlib1g-dev")
  include(CPack)
endif()
