cmake_minimum_required(VERSION 3.22)
project(matlift VERSION 1.2.0 LANGUAGES C CXX
        DESCRIPTION "Raise weights within a budget to make a matroid's lightest base heavy")

option(MATLIFT_BUILD_APPS "Build the program, its plugins and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(MATLIFT_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(MATLIFT_BUILD_PYTHON "Build the Python package" OFF)
option(MATLIFT_INSTALL "Add the rules for cmake --install" ${PROJECT_IS_TOP_LEVEL})
option(MATLIFT_WERROR "Treat warnings as errors" OFF)
option(MATLIFT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

# Where the program's own plugins are, in the build tree and under any prefix alike.
set(MATLIFT_PLUGIN_DIR lib/matlift)

include(cmake/BuildSettings.cmake)
include(cmake/Libraries.cmake)
include(cmake/AddPlugin.cmake)

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(framework)
add_subdirectory(matroids)
if(MATLIFT_BUILD_APPS OR MATLIFT_BUILD_TESTS)
  add_subdirectory(plugins)
endif()
if(MATLIFT_BUILD_APPS)
  add_subdirectory(apps)
endif()
if(MATLIFT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(SKBUILD)
  include(cmake/Wheel.cmake)
elseif(MATLIFT_INSTALL)
  include(cmake/Install.cmake)
elseif(NOT PROJECT_IS_TOP_LEVEL AND NOT MATLIFT_BUILD_APPS AND NOT MATLIFT_BUILD_TESTS)
  # A project that fetches this one builds only the libraries that it links.
  set_directory_properties(PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
