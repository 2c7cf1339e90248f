matlift_add_layer(core core)
target_link_libraries(matlift_core PRIVATE $<BUILD_INTERFACE:Boost::headers>)

matlift_add_layer(matroid matroid)
# Joined with this file, its neighbours would call the checked overloads.
set_source_files_properties(src/matroid/checked_operations.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(matlift_matroid PUBLIC matlift::core PRIVATE $<BUILD_INTERFACE:Boost::headers>)

matlift_add_layer(analysis analysis)
target_link_libraries(matlift_analysis PUBLIC matlift::matroid Threads::Threads)

matlift_add_layer(solvers solvers)
target_link_libraries(matlift_solvers PUBLIC matlift::analysis)

# The C boundary, which is one header, and the C++ adapters on both sides of it.
add_library(matlift_abi INTERFACE)
add_library(matlift::abi ALIAS matlift_abi)
set_target_properties(matlift_abi PROPERTIES EXPORT_NAME abi)
target_include_directories(matlift_abi
  INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
matlift_add_layer(plugin plugin)
target_link_libraries(matlift_plugin PUBLIC matlift::core)

# The layers above the solvers need the readers' libraries, and the plugins to be of any use.
if(MATLIFT_BUILD_APPS OR MATLIFT_BUILD_TESTS)
  find_package(Iconv REQUIRED)
  find_package(nlohmann_json REQUIRED)
  find_package(pugixml REQUIRED)
  find_package(ZLIB REQUIRED)
  include(${PROJECT_SOURCE_DIR}/cmake/ReaderLibraries.cmake)
  # Whoever links these layers needs none of the libraries that are only headers.
  set(boost $<BUILD_INTERFACE:Boost::headers>)
  set(json $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

  matlift_add_layer(host host)
  target_link_libraries(matlift_host PUBLIC matlift::plugin PRIVATE ${boost} ${CMAKE_DL_LIBS})
  target_compile_options(matlift_host PRIVATE ${matlift_compile_quickly})
  target_compile_definitions(matlift_host PRIVATE MATLIFT_PLUGIN_DIR="${MATLIFT_PLUGIN_DIR}")

  matlift_add_layer(read read)
  target_link_libraries(matlift_read
    PUBLIC matlift::core
    PRIVATE ${json} Iconv::Iconv pugixml::pugixml ZLIB::ZLIB
            matlift::uchardet matlift::utf8proc matlift::zip)

  matlift_add_layer(problem problem)
  target_link_libraries(matlift_problem
    PUBLIC matlift::read matlift::host matlift::analysis PRIVATE ${boost} ${json})
  # Boost.Geometry is slow to compile, so an edit of a neighbour should not repeat that.
  set_source_files_properties(src/problem/geography/junctions.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

  matlift_add_layer(write write)
  target_link_libraries(matlift_write PUBLIC matlift::problem PRIVATE ${boost} ZLIB::ZLIB)
  set(assets ${CMAKE_CURRENT_SOURCE_DIR}/src/write/report/assets)
  file(GLOB asset_files CONFIGURE_DEPENDS ${assets}/*)
  add_custom_command(OUTPUT assets.cpp
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=assets.cpp -P ${assets}/embed.cmake
    DEPENDS ${asset_files} VERBATIM)
  target_sources(matlift_write PRIVATE assets.cpp)

  # What a C++ user links to do all that the program does.
  add_library(matlift_toolkit INTERFACE)
  add_library(matlift::toolkit ALIAS matlift_toolkit)
  set_target_properties(matlift_toolkit PROPERTIES EXPORT_NAME toolkit)
  target_link_libraries(matlift_toolkit INTERFACE matlift::write matlift::solvers)
  add_dependencies(matlift_toolkit matlift_plugins)
  target_compile_definitions(matlift_toolkit INTERFACE
    $<BUILD_INTERFACE:MATLIFT_BUILT_IN_PLUGINS="${PROJECT_BINARY_DIR}/${MATLIFT_PLUGIN_DIR}">
    $<INSTALL_INTERFACE:MATLIFT_BUILT_IN_PLUGINS="$<INSTALL_PREFIX>/${MATLIFT_PLUGIN_DIR}">)
endif()

# What a C++ user links to solve an Instance.
add_library(matlift_framework INTERFACE)
add_library(matlift::framework ALIAS matlift_framework)
set_target_properties(matlift_framework PROPERTIES EXPORT_NAME framework)
target_link_libraries(matlift_framework INTERFACE matlift::solvers)

# The private headers, for our own apps and tests.
add_library(matlift_internal INTERFACE)
target_include_directories(matlift_internal INTERFACE src)
target_link_libraries(matlift_internal INTERFACE fmt::fmt)
