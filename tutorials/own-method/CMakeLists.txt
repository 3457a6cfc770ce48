cmake_minimum_required(VERSION 3.22)
project(own_method LANGUAGES CXX)

find_package(cpmtrace 0.1 REQUIRED)
add_executable(mytrace bellman_ford.cpp)
target_link_libraries(mytrace PRIVATE cpmtrace::cpmtrace)
