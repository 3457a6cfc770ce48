# cpmtrace_embed(<target> NAME <function> BASE <folder> FILES <file>...)
#
# Compiles files into a target, byte for byte, with CMake alone. It defines
#
#   std::span<const cpmtrace::EmbeddedFile> cpmtrace::<function>();
#
# which you declare yourself (see base/embedded_file.hpp). Each file is named by its path from BASE.
# At build time this same file runs as a script and writes the source.

if(CMAKE_SCRIPT_MODE_FILE)
  set(arrays "")
  set(entries "")
  set(count 0)
  string(REPEAT "[0-9a-f]" 48 row)
  foreach(path IN LISTS FILES)
    file(READ "${path}" hex HEX)
    string(REGEX REPLACE "(${row})" "\\1\n" hex "${hex}")
    string(REGEX REPLACE "([0-9a-f][0-9a-f])" "'\\\\x\\1'," bytes "${hex}")
    file(RELATIVE_PATH name "${BASE}" "${path}")
    string(APPEND arrays "const char kFile${count}[] = {\n${bytes}0};\n")
    string(APPEND entries "    {\"${name}\", {kFile${count}, sizeof kFile${count} - 1}},\n")
    math(EXPR count "${count} + 1")
  endforeach()
  file(
    WRITE "${OUTPUT}"
    "// Written by embed.cmake.\n#include \"base/embedded_file.hpp\"\n\n"
    "namespace cpmtrace {\nnamespace {\n${arrays}const EmbeddedFile kFiles[] = {\n${entries}};\n}\n\n"
    "std::span<const EmbeddedFile> ${NAME}() { return kFiles; }\n}\n")
  return()
endif()

function(cpmtrace_embed target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME;BASE" "FILES")
  get_filename_component(base "${arg_BASE}" ABSOLUTE)
  set(paths "")
  foreach(file IN LISTS arg_FILES)
    get_filename_component(path "${file}" ABSOLUTE BASE_DIR "${base}")
    list(APPEND paths "${path}")
  endforeach()
  set(output "${CMAKE_CURRENT_BINARY_DIR}/embedded/${target}_${arg_NAME}.cpp")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DNAME=${arg_NAME}" "-DBASE=${base}" "-DFILES=${paths}"
            "-DOUTPUT=${output}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    DEPENDS ${paths} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    COMMENT "Embedding ${arg_NAME}"
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
endfunction()
