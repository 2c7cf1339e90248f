# What find_package(matlift) reads: the matlift:: targets, and the function matlift_add_plugin.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_package(fmt QUIET)  # For the project's own use.
include(${CMAKE_CURRENT_LIST_DIR}/Fmt.cmake)
if(NOT TARGET matlift::fmt)
  set(matlift_FOUND FALSE)
  set(matlift_NOT_FOUND_MESSAGE
      "This matlift was built with ${MATLIFT_FMT_NAME}. Install that, or build matlift here.")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/matlift-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/AddPlugin.cmake)

# Only the toolkit needs the readers' libraries, so it is there whenever they are.
find_package(Iconv QUIET)
find_package(pugixml QUIET)
find_package(ZLIB QUIET)
include(${CMAKE_CURRENT_LIST_DIR}/ReaderLibraries.cmake)
if(TARGET Iconv::Iconv AND TARGET pugixml::pugixml AND TARGET ZLIB::ZLIB
   AND TARGET matlift::uchardet AND TARGET matlift::utf8proc AND TARGET matlift::zip)
  include(${CMAKE_CURRENT_LIST_DIR}/matlift-toolkit.cmake OPTIONAL)
endif()
if(TARGET matlift::toolkit)
  set(matlift_toolkit_FOUND TRUE)
elseif(matlift_FIND_REQUIRED_toolkit)
  set(matlift_FOUND FALSE)
  set(matlift_NOT_FOUND_MESSAGE
      "The toolkit needs iconv, libzip, pugixml, uchardet, utf8proc and zlib, and a matlift built with its program.")
endif()
