# find_package(ferrogl) gives the targets ferrogl::ferrogl and ferrogl::static.
if(NOT TARGET ferrogl::ferrogl)
  get_filename_component(_ferrogl_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
  add_library(ferrogl::ferrogl SHARED IMPORTED)
  set_target_properties(ferrogl::ferrogl PROPERTIES
    IMPORTED_LOCATION "${_ferrogl_prefix}/lib/@SONAME@"
    IMPORTED_SONAME "@SONAME@")
  add_library(ferrogl::static STATIC IMPORTED)
  set_target_properties(ferrogl::static PROPERTIES
    IMPORTED_LOCATION "${_ferrogl_prefix}/lib/libferrogl.a"
    INTERFACE_LINK_LIBRARIES "m;dl;pthread")
  set_target_properties(ferrogl::ferrogl ferrogl::static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_ferrogl_prefix}/include/ferrogl")
  unset(_ferrogl_prefix)
endif()
