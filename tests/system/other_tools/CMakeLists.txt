# Each is skipped unless Debian's packages of the tools are installed.
foreach(test IN ITEMS certified generated)
  add_test(NAME other-tools-${test} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${test}_test.sh
                                            $<TARGET_FILE_DIR:congest-apsp>)
  set_tests_properties(other-tools-${test} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
