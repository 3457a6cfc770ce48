# The library is static, so a program that links it needs its dependencies too.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(yaml-cpp)
find_dependency(EXPAT)
find_dependency(Iconv)
find_dependency(PkgConfig)
pkg_check_modules(libzip REQUIRED QUIET IMPORTED_TARGET libzip)
include(${CMAKE_CURRENT_LIST_DIR}/cpmtraceTargets.cmake)
