# What `cmake --install` and CPack deliver: the program, the lab, the manual, and the library.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/cpmtrace)
install(TARGETS cpmtrace_program)
install(TARGETS cpmtrace EXPORT cpmtraceTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY src/cpmtrace TYPE INCLUDE)
install(EXPORT cpmtraceTargets NAMESPACE cpmtrace:: DESTINATION ${package_folder})
write_basic_package_version_file(cpmtraceConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES tools/cpmtraceConfig.cmake ${PROJECT_BINARY_DIR}/cpmtraceConfigVersion.cmake
        DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/cpmtrace.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
# `make lab` builds it, and `exercise --lab` looks for it here.
install(FILES ${PROJECT_BINARY_DIR}/cpmtrace-lab.html DESTINATION share/cpmtrace OPTIONAL)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs tutorials TYPE DOC REGEX "[Dd]oxy" EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The cpmtrace maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Solves project networks exactly, explains each step, sets exercises and marks hand computations.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "texlive-latex-recommended, texlive-pictures, lmodern, libfmt-dev, libyaml-cpp-dev, libexpat1-dev, libzip-dev, pkg-config")
include(CPack)
