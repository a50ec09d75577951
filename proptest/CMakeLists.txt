if(ORTHOUNFOLD_TESTS OR ORTHOUNFOLD_BENCHMARKS)
  file(GLOB sources CONFIGURE_DEPENDS oracles/*.cpp)
  orthounfold_part(oracles WITH_CGAL SOURCES ${sources} USES generators)
  target_link_libraries(orthounfold_oracles PRIVATE CGAL::CGAL)
endif()
if(NOT ORTHOUNFOLD_TESTS)
  return()
endif()

option(ORTHOUNFOLD_SLOW_TESTS "Build and run the tests that are too slow for the sanitizers" ON)
option(ORTHOUNFOLD_ALL_TESTS "Add the tests that spend minutes in the compiler, and that of the benchmarks" OFF)
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
include(GoogleTest)

# orthounfold_tests(NAME LIBRARY...): a program from the sources in the folder NAME.
function(orthounfold_tests name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name} ${sources})
  orthounfold_unite_folders(${name})
  target_compile_features(${name} PRIVATE cxx_std_20)
  # The library does the heavy work, so the tests are built for a short compilation.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(${name} PRIVATE fmt::fmt ${ARGN})
  set(filter "*")
  if(NOT ORTHOUNFOLD_SLOW_TESTS)
    set(filter "-Slow*")
  endif()
  gtest_discover_tests(${name} TEST_FILTER ${filter} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    NO_PRETTY_VALUES PROPERTIES LABELS ${name})
endfunction()

orthounfold_tests(properties orthounfold::study orthounfold::oracles GTest::gtest rapidcheck)
target_compile_definitions(properties PRIVATE
  ORTHOUNFOLD_PROPERTIES="$<TARGET_FILE:properties>"
  ORTHOUNFOLD_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
  ORTHOUNFOLD_COUNTEREXAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/counterexamples")

orthounfold_tests(examples orthounfold::study orthounfold::oracles orthounfold::draw GTest::gtest_main
  nlohmann_json::nlohmann_json PkgConfig::orthounfold_cairo)
orthounfold_tests(threads orthounfold::study GTest::gtest_main nlohmann_json::nlohmann_json)
foreach(program examples threads)
  add_dependencies(${program} orthounfold)
  target_compile_definitions(${program} PRIVATE
    ORTHOUNFOLD_PROGRAM="$<TARGET_FILE:orthounfold>" ORTHOUNFOLD_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
endforeach()

if(NOT ORTHOUNFOLD_SLOW_TESTS)
  return()
endif()

# The program as it is after both recipes of docs/contributing/adding.md. Its copies of the two tables take the
# place of those in the libraries.
set(extended ${CMAKE_CURRENT_BINARY_DIR}/extended)
set(edited lib/orthounfold/table/table.cpp generators/table.cpp)
set(added lib/orthounfold/route/mine.cpp generators/stairs.cpp)
list(TRANSFORM edited PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE originals)
list(APPEND added ${edited})
list(TRANSFORM added PREPEND ${extended}/)
add_custom_command(OUTPUT ${added}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/recipes_test.sh follow ${PROJECT_SOURCE_DIR} ${extended}
  DEPENDS recipes_test.sh ${originals} ${PROJECT_SOURCE_DIR}/docs/contributing/adding.md
    ${PROJECT_SOURCE_DIR}/generators/shapes.hpp ${PROJECT_SOURCE_DIR}/lib/orthounfold/route/routing.hpp)
add_executable(orthounfold-extended ${added})
target_include_directories(orthounfold-extended BEFORE PRIVATE ${extended} ${extended}/lib)
target_link_libraries(orthounfold-extended PRIVATE orthounfold_commands)
add_test(NAME Recipes.AddARouterAndAFamily
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/recipes_test.sh check $<TARGET_FILE:orthounfold-extended>)

# Debian's Selenium belongs to its own Python, which need not be the first on the path.
find_program(ORTHOUNFOLD_BROWSER_PYTHON python3 HINTS /usr/bin DOC "A Python that has Selenium")
add_test(NAME WebPage.WorksInChromium
  COMMAND ${ORTHOUNFOLD_BROWSER_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/browser/page_test.py
    $<TARGET_FILE:orthounfold> ${CMAKE_CURRENT_SOURCE_DIR}/data)
set_tests_properties(WebPage.WorksInChromium PROPERTIES COST 90)

add_test(NAME Campaign.ResumesUnderGnuParallel
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/parallel_test.sh $<TARGET_FILE:orthounfold>)

if(NOT ORTHOUNFOLD_ALL_TESTS)
  return()
endif()

orthounfold_tests(boolean orthounfold::solid CGAL::CGAL GTest::gtest_main)
target_compile_options(boolean PRIVATE -O0)

if(ORTHOUNFOLD_BENCHMARKS)
  add_test(NAME Benchmarks.CoverEveryAlgorithm
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/stages_test.sh $<TARGET_FILE:bench-stages> $<TARGET_FILE:orthounfold>)
endif()
if(ORTHOUNFOLD_INSTALL)
  foreach(way installed released fetched)
    add_test(NAME Package.${way}
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package_test.sh ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(Package.${way} PROPERTIES COST 100)
  endforeach()
endif()
