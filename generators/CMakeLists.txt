file(GLOB sources CONFIGURE_DEPENDS *.cpp)
orthounfold_part(generators SOURCES ${sources} USES solid)
target_include_directories(orthounfold_generators PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
# The test of the recipes links a table of its own in place of this one.
set_source_files_properties(table.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
