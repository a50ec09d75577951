file(GLOB sources CONFIGURE_DEPENDS *.cpp)
orthounfold_part(generators SOURCES ${sources} USES solid)
target_include_directories(orthounfold_generators PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
