cmake_minimum_required(VERSION 3.22)
project(client CXX)

find_package(orthounfold 0.1 REQUIRED)
add_compile_options(-Werror=switch)

add_executable(client client.cpp)
target_link_libraries(client PRIVATE orthounfold::orthounfold orthounfold::draw)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR "unused")
find_package(CGAL REQUIRED)
add_executable(client_a0d4f21 client_a0d4f21.cpp)
target_link_libraries(client_a0d4f21 PRIVATE orthounfold::harness orthounfold::draw CGAL::CGAL)

add_executable(client_cb44134 client_cb44134.cpp)
target_link_libraries(client_cb44134 PRIVATE orthounfold::harness orthounfold::draw)
