# Compiles each folder of a target's sources as one unit. Most of a small file's compile time goes
# on the standard headers, so this makes the build and clang-tidy several times as quick. In return,
# a private name must be unique in its unit. -DCMAKE_UNITY_BUILD=OFF compiles file by file.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()

# Each unit also pays some seconds for the templates that all use, so these kindred folders share one.
set(cpmtrace_shared_units
    "methods/flow|methods/flow/rules|methods/fulkerson|methods/jewell|methods/kobayashi"
    "methods/greedy|methods/nodes|methods/planning"
    "methods/resources|methods/scheduling|methods/levelling"
    "methods|methods/kinds|methods/invention"
    "figure|figure/arrows|figure/nodes"
    "document|document/drawing"
    "exercise|exercise/grading|exercise/platforms"
    "narration|trace"
    "marking|methods/critical_path"
    "read/schedulers|read/workbook|worksheet"
    "model|api")

function(cpmtrace_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    foreach(unit IN LISTS cpmtrace_shared_units)
      if(folder MATCHES "(^src/|^[.][.]/)(${unit})$")
        string(REGEX REPLACE "[|].*" "" folder "src/${unit}")
      endif()
    endforeach()
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
