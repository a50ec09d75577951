# Gives orthounfold::orthounfold, orthounfold::harness and, where Cairo is installed, orthounfold::draw.

include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Boost CONFIG)
find_dependency(PkgConfig)
find_dependency(Threads)

pkg_check_modules(orthounfold_gmp QUIET IMPORTED_TARGET gmp)
if(NOT orthounfold_gmp_FOUND)
  set(orthounfold_FOUND FALSE)
  set(orthounfold_NOT_FOUND_MESSAGE "orthounfold needs GMP (libgmp-dev)")
  return()
endif()
include(${CMAKE_CURRENT_LIST_DIR}/orthounfold-targets.cmake)

pkg_check_modules(orthounfold_cairo QUIET IMPORTED_TARGET cairo)
if(orthounfold_cairo_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/orthounfold-draw-targets.cmake OPTIONAL)
endif()
