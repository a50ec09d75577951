# One target for each stage.

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(orthounfold_gmp REQUIRED IMPORTED_TARGET GLOBAL gmp)

# orthounfold_stage(NAME FOLDERS ... USES ...): every source file in those folders.
function(orthounfold_stage name)
  cmake_parse_arguments(PARSE_ARGV 1 stage "" "" "FOLDERS;USES")
  list(TRANSFORM stage_FOLDERS REPLACE ".+" "orthounfold/\\0/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${stage_FOLDERS})
  orthounfold_part(${name} SOURCES ${sources} USES ${stage_USES})
endfunction()

# A verifier that shares the unfolder's mistakes proves nothing. So it and all that it uses are
# compiled against a folder of links, in which no other header exists.
set(fence ${CMAKE_CURRENT_BINARY_DIR}/verifier-only)
file(MAKE_DIRECTORY ${fence}/orthounfold)
foreach(folder core solid net verify)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/orthounfold/${folder} ${fence}/orthounfold/${folder} SYMBOLIC)
endforeach()

orthounfold_stage(solid FOLDERS core solid)
orthounfold_stage(verify FOLDERS net verify)
foreach(target orthounfold_solid orthounfold_verify)
  target_include_directories(${target} PRIVATE ${fence})
  target_link_libraries(${target} PUBLIC Boost::headers)
endforeach()
target_include_directories(orthounfold_solid INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(orthounfold_solid PRIVATE PkgConfig::orthounfold_gmp Threads::Threads)
target_link_libraries(orthounfold_verify INTERFACE orthounfold_solid)

orthounfold_stage(unfold FOLDERS . bands route spiral weave USES solid)
orthounfold_stage(io FOLDERS io/text io/mesh io/net USES verify)

if(ORTHOUNFOLD_DRAW)
  pkg_check_modules(orthounfold_cairo REQUIRED IMPORTED_TARGET GLOBAL cairo)
  orthounfold_stage(draw FOLDERS draw USES unfold io)
  target_link_libraries(orthounfold_draw PRIVATE PkgConfig::orthounfold_cairo)
endif()
