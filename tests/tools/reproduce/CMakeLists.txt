find_program(PYTHON_PROGRAM python3)
if(PYTHON_PROGRAM)
  add_test(NAME reproduce COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/reproduce_test.sh
                                  $<TARGET_FILE:congest-apsp>)
endif()
