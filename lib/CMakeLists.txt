# One target for each stage. `verify` uses `solid` alone, so it cannot call the unfolder.

find_package(PkgConfig REQUIRED)
pkg_check_modules(orthounfold_gmp REQUIRED IMPORTED_TARGET GLOBAL gmp)

# orthounfold_stage(NAME FOLDERS ... USES ...): every source file in those folders.
function(orthounfold_stage name)
  cmake_parse_arguments(PARSE_ARGV 1 stage "" "" "FOLDERS;USES")
  list(TRANSFORM stage_FOLDERS REPLACE ".+" "orthounfold/\\0/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${stage_FOLDERS})
  orthounfold_part(${name} SOURCES ${sources} USES ${stage_USES})
endfunction()

orthounfold_stage(solid FOLDERS core solid)
target_include_directories(orthounfold_solid PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(orthounfold_solid PUBLIC Boost::headers)

orthounfold_stage(unfold FOLDERS . bands route net USES solid)
target_link_libraries(orthounfold_unfold PRIVATE PkgConfig::orthounfold_gmp)

orthounfold_stage(verify FOLDERS verify USES solid)

# Both are header-only, so users of the installed library need neither.
orthounfold_stage(io FOLDERS io USES verify)
target_link_libraries(orthounfold_io PRIVATE
  $<BUILD_INTERFACE:CGAL::CGAL> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(ORTHOUNFOLD_DRAW)
  pkg_check_modules(orthounfold_cairo REQUIRED IMPORTED_TARGET GLOBAL cairo)
  orthounfold_stage(draw FOLDERS draw USES unfold io)
  target_link_libraries(orthounfold_draw PRIVATE PkgConfig::orthounfold_cairo)
endif()
