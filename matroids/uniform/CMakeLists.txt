matlift_add_library(uniform src)
target_link_libraries(matlift_uniform PUBLIC matlift::core PRIVATE matlift::laminar)
