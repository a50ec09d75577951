cmake_minimum_required(VERSION 3.22)
project(orthounfold
  VERSION 0.1.0
  DESCRIPTION "Exact, verified unfoldings of orthogonal polyhedra"
  LANGUAGES CXX)

# As a subproject, only the library is built, and only its own packages are looked for.
option(ORTHOUNFOLD_PROGRAM "Build the program (needs CLI11)" ${PROJECT_IS_TOP_LEVEL})
option(ORTHOUNFOLD_DRAW "Build the pictures (needs Cairo)" ${ORTHOUNFOLD_PROGRAM})
option(ORTHOUNFOLD_TESTS "Build the tests (needs CGAL, GoogleTest, RapidCheck and nlohmann/json)" ${ORTHOUNFOLD_PROGRAM})
option(ORTHOUNFOLD_BENCHMARKS "Build the benchmarks (needs CGAL and Google Benchmark)" ${ORTHOUNFOLD_PROGRAM})
option(ORTHOUNFOLD_PYTHON "Build the Python module (needs pybind11 and Python's headers)" OFF)
option(ORTHOUNFOLD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(ORTHOUNFOLD_INSTALL "Add the install and package rules" ${PROJECT_IS_TOP_LEVEL})
option(ORTHOUNFOLD_UNITY "Compile each folder as one unit, which takes half the time" ON)
option(ORTHOUNFOLD_WERROR "Treat the strict warnings on the source as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if((ORTHOUNFOLD_PROGRAM OR ORTHOUNFOLD_PYTHON) AND NOT ORTHOUNFOLD_DRAW)
  message(FATAL_ERROR "ORTHOUNFOLD_PROGRAM and ORTHOUNFOLD_PYTHON need ORTHOUNFOLD_DRAW")
endif()
if((ORTHOUNFOLD_TESTS OR ORTHOUNFOLD_BENCHMARKS) AND NOT ORTHOUNFOLD_PROGRAM)
  message(FATAL_ERROR "The tests and the benchmarks need ORTHOUNFOLD_PROGRAM")
endif()

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

# A folder's files then see each other's private names, as they do in scripts/lint.
function(orthounfold_unite_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ORTHOUNFOLD_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

function(orthounfold_strict target)
  orthounfold_unite_folders(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wshadow -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wdouble-promotion -Wimplicit-fallthrough
    -Wno-missing-field-initializers $<$<BOOL:${ORTHOUNFOLD_WERROR}>:-Werror>)
  # In a unit, GCC takes each source file for a header.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports these inside std::string and boost::multiprecision, wrongly.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-array-bounds -Wno-stringop-overread
      -Wno-stringop-overflow)
  endif()
endfunction()

# orthounfold_part(NAME [WITH_CGAL] SOURCES ... USES ...): a static library that the programs share.
function(orthounfold_part name)
  cmake_parse_arguments(PARSE_ARGV 1 part "WITH_CGAL" "" "SOURCES;USES")
  add_library(orthounfold_${name} STATIC ${part_SOURCES})
  add_library(orthounfold::${name} ALIAS orthounfold_${name})
  set_target_properties(orthounfold_${name} PROPERTIES EXPORT_NAME ${name})
  list(TRANSFORM part_USES PREPEND orthounfold_)
  target_link_libraries(orthounfold_${name} PUBLIC ${part_USES} PRIVATE fmt::fmt)
  orthounfold_strict(orthounfold_${name})
  if(NOT part_WITH_CGAL)
    orthounfold_use_precompiled(orthounfold_${name})
  endif()
endfunction()

find_package(fmt 8 REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
if(ORTHOUNFOLD_TESTS OR ORTHOUNFOLD_BENCHMARKS)
  set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
  set(CGAL_DATA_DIR "unused")
  find_package(CGAL 5.4 REQUIRED)
endif()

include(cmake/precompiled.cmake)
add_subdirectory(lib)
add_subdirectory(generators)

add_library(orthounfold_all INTERFACE)
add_library(orthounfold::orthounfold ALIAS orthounfold_all)
set_target_properties(orthounfold_all PROPERTIES EXPORT_NAME orthounfold)
target_link_libraries(orthounfold_all INTERFACE
  orthounfold_unfold orthounfold_verify orthounfold_io orthounfold_generators)

add_subdirectory(study)

if(ORTHOUNFOLD_TESTS)
  enable_testing()
endif()
if(ORTHOUNFOLD_PROGRAM)
  add_subdirectory(proptest)
  add_subdirectory(bench)
  add_subdirectory(cli)
endif()
if(ORTHOUNFOLD_PYTHON)
  add_subdirectory(python)
endif()
if(ORTHOUNFOLD_FUZZERS)
  add_subdirectory(proptest/fuzz)
endif()
if(ORTHOUNFOLD_INSTALL)
  include(cmake/install.cmake)
endif()
