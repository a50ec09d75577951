find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(orthounfold ${sources})
target_compile_definitions(orthounfold PRIVATE ORTHOUNFOLD_VERSION="${PROJECT_VERSION}")
target_link_libraries(orthounfold PRIVATE
  orthounfold::study orthounfold::draw CLI11::CLI11 fmt::fmt)
orthounfold_strict(orthounfold)
