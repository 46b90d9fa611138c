# The command line as a second archive, for programs with algorithms of their own.
add_library(congest_apsp_program STATIC $<TARGET_OBJECTS:congest_verify> $<TARGET_OBJECTS:congest_report>
                                        $<TARGET_OBJECTS:congest_study> $<TARGET_OBJECTS:congest_cli>)
add_library(congest_apsp::program ALIAS congest_apsp_program)
set_target_properties(
  congest_apsp_program PROPERTIES EXPORT_NAME program LINKER_LANGUAGE CXX
                                  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_link_libraries(congest_apsp_program PUBLIC congest_apsp_library
                                           PRIVATE fmt::fmt ZLIB::ZLIB Threads::Threads)
