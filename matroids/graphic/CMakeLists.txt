matlift_add_library(graphic src)
target_link_libraries(matlift_graphic PUBLIC matlift::core PRIVATE Threads::Threads)
# The sweep is the slowest file to compile, and what is inlined in it must not depend on its neighbours.
set_source_files_properties(src/sweep/fast_sweep.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
