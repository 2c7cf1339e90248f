# LEMON calls members of std::allocator that C++20 removed.
add_library(lemon_reference STATIC lemon/reference.cpp)
set_target_properties(lemon_reference PROPERTIES CXX_STANDARD 17)
# It also copies nodes before it fills them in, which an optimising GCC warns of.
target_compile_options(lemon_reference PRIVATE -O0)

matlift_add_test(analysis matlift::solvers lemon_reference)
