# The benchmark checks its answers. At a hundredth of their size, these tables take seconds.
if(MATLIFT_BUILD_APPS AND NOT MATLIFT_SANITIZE)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  add_test(NAME benchmark COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/apps/benchmark/main.py
           --build ${PROJECT_BINARY_DIR} --shrink 100 huge questions growth matroids reading dense
           growth common)
endif()
