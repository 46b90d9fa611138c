add_test(NAME scripts COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_test.sh)
