# LEMON calls members of std::allocator that C++20 removed.
add_library(lemon_reference STATIC lemon/reference.cpp)
set_target_properties(lemon_reference PROPERTIES CXX_STANDARD 17)

matlift_add_test(analysis matlift::solvers lemon_reference)
