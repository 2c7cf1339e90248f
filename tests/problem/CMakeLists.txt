find_package(ZLIB REQUIRED)

matlift_add_test(problem matlift::write matlift::partition ZLIB::ZLIB)
target_sources(test_problem PRIVATE ../read/reading.cpp)
add_dependencies(test_problem matlift_plugins)

set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/modules)
matlift_add_plugin(own_uniform SOURCES modules/own_uniform.cpp)
set_property(SOURCE plain_greedy_test.cpp PROPERTY COMPILE_DEFINITIONS
  OWN_UNIFORM="$<TARGET_FILE:own_uniform_plugin>")
add_dependencies(test_problem own_uniform_plugin)
