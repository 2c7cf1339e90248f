matlift_add_library(graphic src)
target_link_libraries(matlift_graphic PUBLIC matlift::core PRIVATE Threads::Threads)
