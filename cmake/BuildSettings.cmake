# How our own targets are compiled. Nothing here reaches a project that links them.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  find_program(CMAKE_CXX_COMPILER_LAUNCHER ccache)
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "")
  endif()
endif()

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
  add_link_options(-fsanitize=address,undefined)
endif()

# Sets `variable` to every source file below `folder`.
function(matlift_find_sources variable folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Adds the static library matlift::`name` from the sources in `folder`. Headers under include/ are
# public; those under src/ can be reached only from inside this build.
function(matlift_add_library name folder)
  matlift_find_sources(sources ${folder})
  add_library(matlift_${name} STATIC ${sources})
  add_library(matlift::${name} ALIAS matlift_${name})
  set_target_properties(matlift_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(matlift_${name} PUBLIC cxx_std_20)
  target_include_directories(matlift_${name}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/framework/src)
  target_link_libraries(matlift_${name} PRIVATE fmt::fmt)
endfunction()
