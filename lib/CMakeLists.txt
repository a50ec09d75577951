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

# orthounfold_fenced(NAME FOLDERS ... SEES ... USES ...): a stage that is compiled against a folder of
# links, in which only its own headers and those of the folders that it sees exist.
function(orthounfold_fenced name)
  cmake_parse_arguments(PARSE_ARGV 1 stage "" "" "FOLDERS;SEES;USES")
  set(fence ${CMAKE_CURRENT_BINARY_DIR}/seen-by-${name})
  file(MAKE_DIRECTORY ${fence}/orthounfold)
  foreach(folder IN LISTS stage_FOLDERS stage_SEES)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/orthounfold/${folder} ${fence}/orthounfold/${folder} SYMBOLIC)
  endforeach()
  orthounfold_stage(${name} FOLDERS ${stage_FOLDERS})
  list(TRANSFORM stage_USES PREPEND orthounfold_)
  target_include_directories(orthounfold_${name} PRIVATE ${fence})
  target_link_libraries(orthounfold_${name} PUBLIC Boost::headers INTERFACE ${stage_USES})
endfunction()

orthounfold_fenced(solid FOLDERS core solid)
target_include_directories(orthounfold_solid INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(orthounfold_solid PRIVATE PkgConfig::orthounfold_gmp Threads::Threads)

# A verifier that shares the unfolder's mistakes proves nothing.
orthounfold_fenced(verify FOLDERS net verify SEES core solid USES solid)

# The algorithms are siblings: none sees another, and only the table sees them all.
set(ground core solid net)
orthounfold_fenced(interface FOLDERS unfolder cells SEES ${ground} USES solid)
orthounfold_fenced(spiral FOLDERS bands spiral SEES ${ground} unfolder USES interface)
orthounfold_fenced(route FOLDERS route SEES ${ground} unfolder bands spiral USES spiral)
orthounfold_fenced(weave FOLDERS weave SEES ${ground} unfolder bands spiral USES spiral)
orthounfold_fenced(grid FOLDERS grid SEES ${ground} unfolder cells USES interface)
orthounfold_fenced(ramps FOLDERS ramps SEES ${ground} unfolder cells bands spiral USES spiral)
orthounfold_fenced(orthotree FOLDERS orthotree SEES ${ground} unfolder USES interface)
orthounfold_fenced(edges FOLDERS edges SEES ${ground} unfolder USES interface)
orthounfold_stage(unfold FOLDERS table USES route weave grid ramps orthotree edges)
# The test of the recipes links a table of its own in place of this one.
set_source_files_properties(orthounfold/table/table.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

orthounfold_stage(io FOLDERS io/text io/mesh io/net USES verify)

if(ORTHOUNFOLD_DRAW)
  pkg_check_modules(orthounfold_cairo REQUIRED IMPORTED_TARGET GLOBAL cairo)
  orthounfold_stage(draw FOLDERS draw draw/paper draw/web USES unfold io)
  include(${PROJECT_SOURCE_DIR}/cmake/web_page.cmake)
  set(web_assets ${CMAKE_CURRENT_BINARY_DIR}/web_assets.cpp)
  orthounfold_embed_web_page(${CMAKE_CURRENT_SOURCE_DIR}/orthounfold/draw/web ${web_assets})
  target_sources(orthounfold_draw PRIVATE ${web_assets})
  target_link_libraries(orthounfold_draw PRIVATE PkgConfig::orthounfold_cairo)
endif()
