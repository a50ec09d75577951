find_package(CLI11 2.1 REQUIRED)

# As objects, so that the test of docs/contributing/adding.md can link them with other tables.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(orthounfold_commands OBJECT ${sources})
target_compile_definitions(orthounfold_commands PRIVATE ORTHOUNFOLD_VERSION="${PROJECT_VERSION}")
target_link_libraries(orthounfold_commands PUBLIC
  orthounfold::study orthounfold::draw CLI11::CLI11 fmt::fmt)
orthounfold_strict(orthounfold_commands)
orthounfold_use_precompiled(orthounfold_commands)

add_executable(orthounfold)
target_link_libraries(orthounfold PRIVATE orthounfold_commands)
