if(NOT MATLIFT_BUILD_APPS)
  return()
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(suites curve_commands files geography terminal)
# The browser sees the same page from either build.
if(NOT MATLIFT_SANITIZE)
  list(APPEND suites map page table firefox gdal)
endif()
foreach(suite IN LISTS suites)
  add_test(NAME report_${suite} COMMAND Python3::Interpreter -B -m unittest test_${suite}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(report_${suite} PROPERTIES ENVIRONMENT MATLIFT=$<TARGET_FILE:matlift>
                       SKIP_REGULAR_EXPRESSION "Skipped: ")
endforeach()
