# The benchmark runs the program. These are its helpers, which the target matlift_benchmark builds.
add_executable(bench-write write_network.cpp)
target_link_libraries(bench-write PRIVATE matlift_network_files)

add_executable(bench-kruskal peers/kruskal.cpp)
target_link_libraries(bench-kruskal PRIVATE matlift::core)

matlift_add_plugin(ablation SOURCES ablation.cpp LIBRARIES matlift::solvers matlift_internal)
set_target_properties(ablation_plugin PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmark)

add_custom_target(matlift_benchmark)
add_dependencies(matlift_benchmark matlift bench-write bench-kruskal ablation_plugin)

# Only where the compiler looks, which in a conda environment is not the system's folder.
find_path(LEMON_INCLUDE_DIR lemon/nagamochi_ibaraki.h
  PATHS ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} NO_DEFAULT_PATH)
if(LEMON_INCLUDE_DIR)
  add_executable(bench-lemon peers/lemon.cpp)
  # LEMON calls members of std::allocator that C++20 removed.
  set_target_properties(bench-lemon PROPERTIES CXX_STANDARD 17)
  add_dependencies(matlift_benchmark bench-lemon)
endif()
