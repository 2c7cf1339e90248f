if(NOT MATLIFT_BUILD_APPS)
  return()
endif()
find_package(ZLIB REQUIRED)

matlift_add_test(read matlift::problem matlift_network_files ZLIB::ZLIB)
set_property(SOURCE round_trip_test.cpp PROPERTY COMPILE_DEFINITIONS
  EXAMPLES_FOLDER="${PROJECT_SOURCE_DIR}/examples")
