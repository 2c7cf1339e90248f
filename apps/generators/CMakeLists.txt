add_library(matlift_generators STATIC families.cpp reductions.cpp)
target_include_directories(matlift_generators PUBLIC ..)
target_link_libraries(matlift_generators PUBLIC matlift::core PRIVATE fmt::fmt)

# Apart, since the program does not need it.
add_library(matlift_network_files STATIC network_files.cpp)
target_link_libraries(matlift_network_files PUBLIC matlift_generators PRIVATE fmt::fmt)
