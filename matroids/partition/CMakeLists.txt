matlift_add_library(partition src)
target_link_libraries(matlift_partition PUBLIC matlift::core PRIVATE matlift::laminar)
