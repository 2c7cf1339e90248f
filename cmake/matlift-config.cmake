# What find_package(matlift) reads: the matlift:: targets, and the function matlift_add_plugin.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/matlift-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/AddPlugin.cmake)
