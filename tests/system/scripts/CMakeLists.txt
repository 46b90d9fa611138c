add_test(NAME scripts COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_test.sh)
add_test(NAME property-task COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/property_test.sh
                                    $<TARGET_FILE:test-properties>)
