# LEMON calls members of std::allocator that C++20 removed.
add_library(lemon_reference STATIC lemon/reference.cpp)
set_target_properties(lemon_reference PROPERTIES CXX_STANDARD 17)
# It also copies the nodes and arcs that it is about to fill in.
target_compile_options(lemon_reference PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

matlift_add_test(analysis matlift::solvers lemon_reference)
