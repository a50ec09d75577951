cmake_minimum_required(VERSION 3.22)
project(client CXX)

find_package(orthounfold 0.1 REQUIRED)
add_executable(client client.cpp)
target_link_libraries(client PRIVATE orthounfold::orthounfold orthounfold::draw)
target_compile_options(client PRIVATE -Werror=switch)
