# The core as WebAssembly. This is a project of its own, which `make lab` configures with emcmake.
cmake_minimum_required(VERSION 3.22)
project(cpmtrace_lab LANGUAGES CXX)

if(NOT EMSCRIPTEN)
  message(FATAL_ERROR "Configure this folder with emcmake, or run `make lab` at the top.")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE MinSizeRel CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
get_filename_component(core .. ABSOLUTE)

# The host's include folder also holds its C library, so only these two are taken from it.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
foreach(header fmt/format.h boost/multiprecision/cpp_int.hpp)
  string(REGEX REPLACE "/.*" "" library ${header})
  find_path(${library}_headers ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${library}_headers}/${library} ${PROJECT_BINARY_DIR}/include/${library} SYMBOLIC)
endforeach()

include(../portable.cmake)
file(GLOB sources CONFIGURE_DEPENDS bridge/*.cpp)
list(APPEND sources ${portable_sources})

# fmt's own functions, compiled once.
file(CONFIGURE OUTPUT fmt.cpp CONTENT [[
#include <fmt/format-inl.h>
namespace fmt::detail {
template char decimal_point_impl(locale_ref);
template thousands_sep_result<char> thousands_sep_impl(locale_ref);
#if FMT_VERSION < 110100
template void vformat_to(buffer<char>&, string_view, format_args, locale_ref);
#endif
}
]])

# The one function that the core asks of the page: see bridge/exports.cpp.
file(CONFIGURE OUTPUT imports.js CONTENT [[
mergeInto(LibraryManager.library, {lab_ask_host: function() { Module["answer"](); }});
]])

include(../../tools/compile_by_folder.cmake)
add_executable(core ${sources} ${PROJECT_BINARY_DIR}/fmt.cpp)
cpmtrace_compile_by_folder(core ${sources})
target_include_directories(core PRIVATE ${core})
target_include_directories(core SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
# With -Os Emscripten inlines nothing, not even std::min, unless it is told to.
target_compile_options(core PRIVATE -fwasm-exceptions -finline-functions)
# Linking at -O1 leaves out Binaryen's optimiser, which takes long and saves only 0.3 MB.
target_link_options(
  core PRIVATE -O1 -Wl,--strip-all -fwasm-exceptions --no-entry -sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0 -sWASM_BIGINT
  -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm
  -sEXPORTED_FUNCTIONS=_lab_inbox,_lab_call,_lab_outbox,_lab_outbox_size
  --js-library=${PROJECT_BINARY_DIR}/imports.js)

include(../embed.cmake)
file(GLOB assets CONFIGURE_DEPENDS ${core}/document/assets/*)
cpmtrace_embed(core NAME html_assets BASE ${core}/document/assets FILES ${assets})
