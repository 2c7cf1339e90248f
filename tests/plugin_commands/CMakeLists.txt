if(NOT MATLIFT_BUILD_APPS)
  return()
endif()

matlift_add_plugin(faulty SOURCES faulty/faulty.cpp)
matlift_add_test(plugin_commands program_harness)
target_compile_definitions(test_plugin_commands PRIVATE FAULTY="$<TARGET_FILE:faulty_plugin>")
add_dependencies(test_plugin_commands faulty_plugin)
