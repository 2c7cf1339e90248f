matlift_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(matlift_generators STATIC ${sources})
target_include_directories(matlift_generators PUBLIC ..)
target_link_libraries(matlift_generators PUBLIC matlift::core PRIVATE fmt::fmt)
