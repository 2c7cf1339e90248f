matlift_add_library(transversal src)
target_link_libraries(matlift_transversal PUBLIC matlift::core)
