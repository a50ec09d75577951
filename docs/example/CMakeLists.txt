cmake_minimum_required(VERSION 3.22)
project(example CXX)

if(ORTHOUNFOLD_URL)
  include(FetchContent)
  FetchContent_Declare(orthounfold GIT_REPOSITORY ${ORTHOUNFOLD_URL} GIT_TAG main)
  FetchContent_MakeAvailable(orthounfold)
else()
  find_package(orthounfold REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE orthounfold::orthounfold)

add_executable(own_unfolder own_unfolder.cpp)
target_link_libraries(own_unfolder PRIVATE orthounfold::harness)
