# Defines matlift::utf8proc, matlift::uchardet and matlift::zip, each if it is found. Debian's
# packages have no CMake files of their own, or one that needs further packages.
function(matlift_import_library name header)
  string(TOUPPER ${name} prefix)
  find_library(${prefix}_LIBRARY ${name})
  find_path(${prefix}_INCLUDE_DIR ${header})
  if(${prefix}_LIBRARY AND ${prefix}_INCLUDE_DIR AND NOT TARGET matlift::${name})
    add_library(matlift::${name} UNKNOWN IMPORTED)
    set_target_properties(matlift::${name} PROPERTIES
      IMPORTED_LOCATION ${${prefix}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${${prefix}_INCLUDE_DIR}
      INTERFACE_LINK_LIBRARIES "${ARGN}")
  endif()
endfunction()

matlift_import_library(utf8proc utf8proc.h)
matlift_import_library(uchardet uchardet/uchardet.h)
matlift_import_library(zip zip.h ZLIB::ZLIB)
