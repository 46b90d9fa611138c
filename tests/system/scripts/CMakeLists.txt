add_test(NAME scripts COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_test.sh)
add_test(NAME property-task COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/property_test.sh
                                    $<TARGET_FILE:test-properties>)
add_test(NAME task-folders COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/folders_test.sh ${PROJECT_BINARY_DIR})
