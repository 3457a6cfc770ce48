find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(CLI11 REQUIRED)
# Debian's CMake package for libzip insists on its command-line tools.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

include(portable.cmake)
file(GLOB_RECURSE system_sources CONFIGURE_DEPENDS system/*.cpp)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/main[.]cpp$")

set(other_sources ${portable_sources} ${system_sources} ${cli_sources})

# Takes the sources that match out of `other_sources`, to be compiled at a level of their own.
function(compile_apart target level)
  list(JOIN ARGN "|" patterns)
  set(sources ${other_sources})
  list(FILTER sources INCLUDE REGEX "/src/(${patterns})[^/]*$")
  list(REMOVE_ITEM other_sources ${sources})
  set(other_sources ${other_sources} PARENT_SCOPE)
  add_library(${target} OBJECT ${sources})
  cpmtrace_compile_by_folder(${target} ${sources})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE Boost::headers fmt::fmt)
endfunction()

# Only the way from a large file to its answer, and the long searches, are fully optimised. Elsewhere
# that would do little but slow the build, and least of all in what runs once on a class-sized problem.
compile_apart(cpmtrace_busy -O2 base/ model/ api/ read/ read/cells/ read/table/ methods/flow/tuned/
              methods/pert/sampler methods/pert/simulation methods/resources/search)
compile_apart(cpmtrace_idle -Og cli/ exercise/ exercise/grading/ exercise/platforms/ methods/flow/marking/
              methods/greedy/ methods/nodes/ methods/planning/ methods/pert/ methods/resources/
              methods/scheduling/ methods/levelling/ methods/ methods/kinds/ methods/invention/)

add_library(cpmtrace STATIC $<TARGET_OBJECTS:cpmtrace_busy> ${other_sources}
                            $<TARGET_OBJECTS:cpmtrace_idle>)
cpmtrace_compile_by_folder(cpmtrace ${other_sources})
target_compile_options(cpmtrace PRIVATE $<$<CONFIG:Release>:-O1>)
# CLI11 is slow to compile, so its one user does not hold up the rest of the folder.
set_source_files_properties(cli/program.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(cpmtrace_idle PRIVATE CPMTRACE_VERSION="${PROJECT_VERSION}")
target_link_libraries(cpmtrace_idle PRIVATE CLI11::CLI11)
add_library(cpmtrace::cpmtrace ALIAS cpmtrace)
target_compile_features(cpmtrace PUBLIC cxx_std_20)
target_include_directories(cpmtrace PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(
  cpmtrace PRIVATE $<BUILD_INTERFACE:Boost::headers> fmt::fmt EXPAT::EXPAT Iconv::Iconv PkgConfig::libzip
                   $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)

# Every folder would otherwise parse these again.
target_precompile_headers(cpmtrace_busy PRIVATE <algorithm> <functional> <map> <memory> <optional> <set>
                          <sstream> <variant> <vector> <fmt/format.h>)
target_precompile_headers(cpmtrace_idle REUSE_FROM cpmtrace_busy)
target_precompile_headers(cpmtrace REUSE_FROM cpmtrace_busy)

include(embed.cmake)
file(GLOB assets CONFIGURE_DEPENDS document/assets/*)
cpmtrace_embed(cpmtrace NAME html_assets BASE document/assets FILES ${assets})

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tutorials/examples/*.yaml)
cpmtrace_embed(cpmtrace NAME example_files BASE ${PROJECT_SOURCE_DIR}/tutorials/examples
               FILES ${examples})

add_executable(cpmtrace_program cli/main.cpp)
set_target_properties(cpmtrace_program PROPERTIES UNITY_BUILD OFF)
target_link_libraries(cpmtrace_program PRIVATE cpmtrace)
set_target_properties(cpmtrace_program PROPERTIES OUTPUT_NAME cpmtrace
                                                  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_executable(write_man_page cli/man/main.cpp)
target_link_libraries(write_man_page PRIVATE cpmtrace fmt::fmt)
target_compile_definitions(write_man_page PRIVATE CPMTRACE_VERSION="${PROJECT_VERSION}")
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/cpmtrace.1 DEPENDS write_man_page
                   COMMAND write_man_page ${PROJECT_BINARY_DIR}/cpmtrace.1)
add_custom_target(man_page ALL DEPENDS ${PROJECT_BINARY_DIR}/cpmtrace.1)
