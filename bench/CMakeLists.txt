if(NOT ORTHOUNFOLD_BENCHMARKS)
  return()
endif()

find_package(benchmark REQUIRED)
file(GLOB goals CONFIGURE_DEPENDS goals/*.cpp)
# With the allocator of the program, so that what is timed in memory is what the commands run.
add_executable(bench-goals ${goals} ${PROJECT_SOURCE_DIR}/cli/allocator.cpp)
add_executable(bench-stages stages.cpp ${PROJECT_SOURCE_DIR}/cli/allocator.cpp)
foreach(program bench-goals bench-stages)
  target_link_libraries(${program} PRIVATE
    orthounfold::study orthounfold::oracles benchmark::benchmark fmt::fmt)
  orthounfold_strict(${program})
endforeach()

add_dependencies(bench-goals orthounfold)
target_compile_definitions(bench-goals PRIVATE ORTHOUNFOLD_PROGRAM="$<TARGET_FILE:orthounfold>"
  ORTHOUNFOLD_EXPECTED="${PROJECT_SOURCE_DIR}/proptest/data/expected")
