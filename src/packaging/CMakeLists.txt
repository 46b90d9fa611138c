# The manual page and the completion come from the program's own list of commands and flags.
add_executable(describe-commands describe_commands.cpp)
target_link_libraries(describe-commands PRIVATE congest_cli fmt::fmt)
set(manual ${CMAKE_CURRENT_BINARY_DIR}/congest-apsp.1)
set(completion ${CMAKE_CURRENT_BINARY_DIR}/congest-apsp.bash)
add_custom_command(
  OUTPUT ${manual}.gz ${completion}
  COMMAND describe-commands manual > congest-apsp.1
  COMMAND gzip -9nf congest-apsp.1
  COMMAND describe-commands completion > congest-apsp.bash
  DEPENDS describe-commands
  VERBATIM)
add_custom_target(installable ALL DEPENDS congest-apsp congest_apsp_program ${manual}.gz ${completion})

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
install(TARGETS congest-apsp COMPONENT program)
install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ${completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME congest-apsp COMPONENT program)

set(config ${CMAKE_INSTALL_LIBDIR}/cmake/congest_apsp)
write_basic_package_version_file(congest_apsp-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS congest_apsp_library congest_apsp_program EXPORT congest_apsp-targets COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/src/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/congest_apsp
        COMPONENT library FILES_MATCHING PATTERN *.hpp PATTERN *.inc
        REGEX "/src/(packaging|report|study|verify)$" EXCLUDE)
install(EXPORT congest_apsp-targets NAMESPACE congest_apsp:: DESTINATION ${config} COMPONENT library)
install(FILES congest_apsp-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/congest_apsp-config-version.cmake
        DESTINATION ${config} COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME congest-apsp)
set(CPACK_PACKAGE_CONTACT "The congest-apsp maintainers")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME congest-apsp)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS gnuplot-nox)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "The command line program.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libcongest-apsp-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libfmt-dev, libexpat1-dev, libutf8proc-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The simulator and the algorithms as a C++20 library.")
include(CPack)
