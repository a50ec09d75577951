# The harness is installed, so it has only what a user's Unfolder needs.
file(GLOB sources CONFIGURE_DEPENDS *.cpp campaign/*.cpp failures/*.cpp record/*.cpp)
orthounfold_part(harness SOURCES ${sources} USES all)
target_include_directories(orthounfold_harness PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

if(ORTHOUNFOLD_PROGRAM)
  file(GLOB sources CONFIGURE_DEPENDS hunt/*.cpp outside/*.cpp sweep/*.cpp plot/*.cpp)
  orthounfold_part(study SOURCES ${sources} USES harness)
endif()
