if(NOT MATLIFT_BUILD_APPS)
  return()
endif()
find_package(nlohmann_json REQUIRED)

matlift_add_plugin(scripted SOURCES scripted_solver/scripted.cpp)

# For every test that runs the real program.
add_library(program_harness STATIC harness/program.cpp harness/paths.cpp)
target_include_directories(program_harness PUBLIC harness)
target_link_libraries(program_harness PUBLIC GTest::gmock PRIVATE nlohmann_json::nlohmann_json)
add_dependencies(program_harness matlift scripted_plugin)
set_property(SOURCE harness/paths.cpp PROPERTY COMPILE_DEFINITIONS
  PROGRAM_FOLDER="$<TARGET_FILE_DIR:matlift>"
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
  SCRIPTED_SOLVER="$<TARGET_FILE:scripted_plugin>")

matlift_add_plugin(faulty SOURCES faulty/faulty.cpp)
matlift_add_test(program program_harness matlift_app)
set_property(SOURCE plugins_test.cpp PROPERTY COMPILE_DEFINITIONS
  FAULTY="$<TARGET_FILE:faulty_plugin>")
add_dependencies(test_program faulty_plugin)
