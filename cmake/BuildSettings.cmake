# How our own targets are compiled. Nothing here reaches a project that links them.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  # A conda environment's compiler needs that environment's libraries, not the system's.
  cmake_path(SET conda "$ENV{CONDA_PREFIX}")
  cmake_path(IS_PREFIX conda "${CMAKE_CXX_COMPILER}" compiler_is_in_conda)
  if(conda AND compiler_is_in_conda)
    list(APPEND CMAKE_PREFIX_PATH ${conda})
  endif()
  find_program(CMAKE_CXX_COMPILER_LAUNCHER ccache)
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "")
  endif()
endif()

# Most of a file's compiling goes into templates that its neighbours use too, so a target's files are
# compiled joined. Larger batches save little more, and make each edit wait longer.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif()
# For a target that has no hot loop. With less than -O1, the linker could give hot code this
# target's slow copy of a template.
set(matlift_compile_quickly $<$<CONFIG:Release>:-O1>)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
# The libraries end up inside plugins, which export one symbol each.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

add_compile_options(-Wall -Wextra -Wconversion)
if(MATLIFT_WERROR)
  add_compile_options(-Werror)
endif()
if(MATLIFT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  if(NOT MATLIFT_FUZZ)
    # These checks are a large part of the compiling, and AddressSanitizer sees most of what they do.
    add_compile_options(-fno-sanitize=null,alignment,object-size,pointer-overflow)
  endif()
  add_link_options(-fsanitize=address,undefined)
endif()
