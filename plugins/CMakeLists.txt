# Each folder is one module. The target matlift_plugins builds them all, where the program looks.
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${MATLIFT_PLUGIN_DIR})
add_custom_target(matlift_plugins)

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
  get_directory_property(modules DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  add_dependencies(matlift_plugins ${modules})
endforeach()
