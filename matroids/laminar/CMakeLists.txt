matlift_add_library(laminar src)
target_link_libraries(matlift_laminar PUBLIC matlift::core)
