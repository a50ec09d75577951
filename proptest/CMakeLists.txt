find_package(TBB REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS campaign/*.cpp)
orthounfold_part(campaign SOURCES ${sources} USES all)
target_link_libraries(orthounfold_campaign PRIVATE TBB::tbb)

if(ORTHOUNFOLD_TESTS OR ORTHOUNFOLD_BENCHMARKS)
  orthounfold_part(oracle SOURCES oracle.cpp USES generators)
  target_link_libraries(orthounfold_oracle PRIVATE CGAL::CGAL)
endif()
if(NOT ORTHOUNFOLD_TESTS)
  return()
endif()

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# orthounfold_tests(NAME): a program from the sources in the folder NAME.
function(orthounfold_tests name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name} ${sources})
  target_compile_features(${name} PRIVATE cxx_std_20)
  target_link_libraries(${name} PRIVATE
    orthounfold::campaign orthounfold::sweep orthounfold::oracle fmt::fmt ${ARGN})
endfunction()

orthounfold_tests(properties GTest::gtest rapidcheck)
target_compile_definitions(properties PRIVATE
  ORTHOUNFOLD_PROPERTIES="$<TARGET_FILE:properties>"
  ORTHOUNFOLD_COUNTEREXAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/counterexamples")

orthounfold_tests(examples GTest::gtest_main orthounfold::draw)
add_dependencies(examples orthounfold)
target_compile_definitions(examples PRIVATE
  ORTHOUNFOLD_PROGRAM="$<TARGET_FILE:orthounfold>" ORTHOUNFOLD_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

include(GoogleTest)
foreach(program properties examples)
  gtest_discover_tests(${program} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${program})
endforeach()

add_test(NAME Campaign.ResumesUnderGnuParallel
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/parallel_test.sh $<TARGET_FILE:orthounfold>)
add_test(NAME Campaign.AllPolycubesOfSize8 COMMAND orthounfold campaign polycubes --size 8 --json)
set_tests_properties(Campaign.AllPolycubesOfSize8 PROPERTIES PROCESSORS 2
  PASS_REGULAR_EXPRESSION "\"shapes\": 162913, \"spheres\": 123442, [^\n]* \"counted_only\": 0, \"failures\": 0")
if(ORTHOUNFOLD_INSTALL)
  foreach(way installed fetched)
    add_test(NAME Package.${way}
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package_test.sh ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  endforeach()
endif()
