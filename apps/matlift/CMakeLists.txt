find_package(CLI11 REQUIRED)

# All but main() and its allocator, so that tests can link the parts. It links no matroid and no solver.
matlift_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(FILTER sources EXCLUDE REGEX "/(main|allocation)\\.cpp$")
add_library(matlift_app STATIC ${sources})
target_include_directories(matlift_app PUBLIC .)
target_link_libraries(matlift_app
  PUBLIC matlift::write fmt::fmt
  PRIVATE matlift_generators Boost::headers CLI11::CLI11 Threads::Threads)
target_compile_options(matlift_app PRIVATE ${matlift_compile_quickly})
set_source_files_properties(command_line/command.cpp PROPERTIES
  COMPILE_DEFINITIONS MATLIFT_VERSION="${PROJECT_VERSION}")

add_executable(matlift main.cpp allocation.cpp)
add_executable(matlift::matlift ALIAS matlift)
target_link_libraries(matlift PRIVATE matlift_app)
add_dependencies(matlift matlift_plugins)
set_target_properties(matlift matlift_app PROPERTIES MATLIFT_LAYERED ON MATLIFT_SEES_PRIVATE ON)
