file(GLOB sources CONFIGURE_DEPENDS sweep/*.cpp plot/*.cpp)
orthounfold_part(sweep SOURCES ${sources} USES all)

if(NOT ORTHOUNFOLD_BENCHMARKS)
  return()
endif()

find_package(benchmark REQUIRED)
foreach(name stages goals)
  add_executable(bench-${name} ${name}.cpp)
  target_link_libraries(bench-${name} PRIVATE
    orthounfold::sweep orthounfold::oracle benchmark::benchmark fmt::fmt)
  orthounfold_strict(bench-${name})
endforeach()
add_dependencies(bench-goals orthounfold)
target_compile_definitions(bench-goals PRIVATE ORTHOUNFOLD_PROGRAM="$<TARGET_FILE:orthounfold>")
