cmake_minimum_required(VERSION 3.22)
project(
  cpmtrace
  VERSION 0.1.0
  DESCRIPTION "Critical paths, crashing and divisible activities, with every step shown"
  LANGUAGES CXX)

option(CPMTRACE_BUILD_TESTS "Build the tests (needs Catch2, GLPK and Python)" OFF)
option(CPMTRACE_WERROR "Treat compiler warnings as errors" OFF)
option(CPMTRACE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

# As a subproject, the build type is the parent's to choose.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Designated initialisers leave members to their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports these inside std::string and std::optional when it optimises (bugs 105329, 80635).
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC's collector would otherwise run several times in each unit. This is in kB.
  add_compile_options(--param=ggc-min-heapsize=700000)
endif()
if(CPMTRACE_WERROR)
  add_compile_options(-Werror)
endif()
if(CPMTRACE_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(tools/compile_by_folder.cmake)
add_subdirectory(src)
include(tools/packaging.cmake)

if(CPMTRACE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
