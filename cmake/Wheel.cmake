# What the Python wheel holds beside the package's sources: the module, the program, the plugins,
# every shared library that they need but the C and C++ runtimes, and those libraries' licences.

function(matlift_put_in_wheel folder to_libraries)
  set_target_properties(${ARGN} PROPERTIES INSTALL_RPATH $ORIGIN/${to_libraries})
  install(TARGETS ${ARGN} DESTINATION matlift/${folder})
  # A process has one C++ runtime: the first to be loaded. A conda environment's is newer than the
  # system's, and its packages need it. Python's own RPATH leads there, and is heeded by a module
  # with an RPATH, but not by one with a RUNPATH. The bundled libraries inherit an RPATH too.
  foreach(target IN LISTS ARGN)
    target_link_options(${target} PRIVATE LINKER:--disable-new-dtags)
  endforeach()
endfunction()

matlift_targets_below(modules plugins)
matlift_put_in_wheel(. lib matlift_python)
matlift_put_in_wheel(bin ../lib matlift)
matlift_put_in_wheel(${MATLIFT_PLUGIN_DIR} .. ${modules})

# The libraries that are compiled in from their headers, each known by its package's folder.
find_package(Python REQUIRED COMPONENTS Interpreter)
foreach(name Boost CLI11 nlohmann_json pybind11)
  list(APPEND compiled_in ${${name}_DIR})
endforeach()

install(CODE "
  file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR libraries
    EXECUTABLES \"$<TARGET_FILE:matlift>\"
    PRE_EXCLUDE_REGEXES [[^(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+|c\\+\\+(abi)?))\\.so]])
  set(compiled_in \"${compiled_in}\")
  execute_process(COMMAND \"${Python_EXECUTABLE}\" \"${CMAKE_CURRENT_LIST_DIR}/bundle.py\"
    \"\${CMAKE_INSTALL_PREFIX}/matlift\" \"${SKBUILD_METADATA_DIR}/licenses\"
    --shared \${libraries} --compiled-in \${compiled_in} COMMAND_ERROR_IS_FATAL ANY)")
