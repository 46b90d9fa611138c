congest_test(study congest_cli)
add_test(NAME study-maker COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/maker_test.sh ${CMAKE_COMMAND}
                                  -G ${CMAKE_GENERATOR} -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM})
