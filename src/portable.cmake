# Sets portable_sources. These folders touch no file and no outside library but fmt and Boost, so
# they also compile to WebAssembly.
set(patterns base model document trace figure read worksheet narration marking methods exercise api)
list(TRANSFORM patterns REPLACE ".+" "${CMAKE_CURRENT_LIST_DIR}/\\0/*.cpp")
file(GLOB_RECURSE portable_sources CONFIGURE_DEPENDS ${patterns})
# A fused multiply-add rounds differently, and a seed must give the same simulation everywhere.
add_compile_options(-ffp-contract=off)
