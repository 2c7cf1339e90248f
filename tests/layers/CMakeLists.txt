find_package(Python3 REQUIRED COMPONENTS Interpreter)

if(MATLIFT_BUILD_APPS AND CMAKE_EXPORT_COMPILE_COMMANDS)
  add_test(NAME layers COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_layers.py)
  set_tests_properties(layers PROPERTIES ENVIRONMENT MATLIFT_BUILD=${PROJECT_BINARY_DIR})
endif()
